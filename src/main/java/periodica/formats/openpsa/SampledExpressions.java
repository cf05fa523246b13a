package periodica.formats.openpsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Workers;
import periodica.safety.tree.Deviate;
import periodica.safety.tree.SampledChance;

/**
 * Turns the expressions of a valid model into a list of steps, which compute their values in a block of samples. Each
 * element is computed once, so a parameter has one value in each sample. What depends on no deviate is computed in advance.
 */
final class SampledExpressions {

    private static final int DEEPEST = 300;

    private final Names parameters;
    private final Expressions atMeans;
    private final IdentityHashMap<Element, Value> compiled = new IdentityHashMap<>();
    private final Map<String, Deviate> deviates = new LinkedHashMap<>();
    private final List<Value> values = new ArrayList<>();

    /** The owners of the expressions in which a sampled value was set to the limit of its range. */
    private final Set<String> limited = new ConcurrentSkipListSet<>();

    /** The deviates that stand in a denominator, or under a negative power. */
    private final BitSet inverse = new BitSet();

    private int depth;

    /**
     * A constant, a deviate, or a function of earlier values.
     *
     * @param inputs the numbers of the deviates that it depends on
     * @param function null for a deviate. It returns NaN if its arguments make no sense.
     */
    record Value(
            int row,
            BitSet inputs,
            int[] arguments,
            @Nullable ToDoubleFunction<double[]> function) {

        boolean isConstant() {
            return inputs.isEmpty();
        }

        private double constant() {
            return Objects.requireNonNull(function).applyAsDouble(new double[0]);
        }
    }

    SampledExpressions(Names parameters, Expressions atMeans) {
        this.parameters = parameters;
        this.atMeans = atMeans;
    }

    /** Returns the deviates that were met so far, by their names and in the order of their numbers. */
    Map<String, Deviate> deviates() {
        return deviates;
    }

    boolean isInverse(int deviate) {
        return inverse.get(deviate);
    }

    Set<String> limited() {
        return limited;
    }

    Value of(WrittenExpression written) {
        Budget.checkpoint();
        WrittenExpression expression = written.behindParameters(parameters);
        Value value = compiled.get(expression.element());
        if (value == null) {
            if (++depth > DEEPEST) {
                throw expression
                        .element()
                        .invalid("Expressions and parameters are nested more than " + DEEPEST
                                + " levels deep, or form a loop, so they cannot be sampled.");
            }
            value = compile(expression);
            depth--;
            compiled.put(expression.element(), value);
        }
        return value;
    }

    private List<Value> argumentsOf(WrittenExpression expression) {
        List<Value> arguments = new ArrayList<>();
        for (int i = 0; i < expression.element().children().size(); i++) {
            arguments.add(of(expression.part(i)));
        }
        return arguments;
    }

    Value function(List<Value> arguments, ToDoubleFunction<double[]> function) {
        BitSet inputs = new BitSet();
        arguments.forEach(argument -> inputs.or(argument.inputs));
        if (inputs.isEmpty()) {
            double constant = function.applyAsDouble(
                    arguments.stream().mapToDouble(Value::constant).toArray());
            return add(inputs, new int[0], none -> constant);
        }
        return add(inputs, arguments.stream().mapToInt(Value::row).toArray(), function);
    }

    /** Returns a value within a range, and notes if it had to be changed for that. */
    double within(double value, double highest, String owner) {
        if (value < 0 || value > highest) {
            limited.add(owner);
            return value < 0 ? 0 : highest;
        }
        return value;
    }

    /** Returns a function for one thread. It takes the draws of the deviates, and returns all values by their rows. */
    UnaryOperator<double[][]> evaluator() {
        double[][] rows = new double[values.size()][SampledChance.BLOCK];
        values.stream().filter(Value::isConstant).forEach(value -> Arrays.fill(rows[value.row], value.constant()));
        List<Value> changing =
                values.stream().filter(value -> !value.isConstant()).toList();
        return draws -> {
            for (Value value : changing) {
                if (value.function == null) {
                    rows[value.row] = draws[value.inputs.length() - 1];
                } else {
                    evaluate(value.function, value.arguments, rows, rows[value.row]);
                }
            }
            return rows;
        };
    }

    private static void evaluate(
            ToDoubleFunction<double[]> function, int[] arguments, double[][] rows, double[] result) {
        double[] x = new double[arguments.length];
        for (int sample = 0; sample < result.length; sample++) {
            for (int i = 0; i < x.length; i++) {
                x[i] = rows[arguments[i]][sample];
            }
            result[sample] = function.applyAsDouble(x);
        }
    }

    private Value compile(WrittenExpression expression) {
        String tag = expression.element().tag();
        return switch (tag) {
            case "float", "int", "bool", "system-mission-time" -> function(List.of(), none -> mean(expression));
            case "ite" -> choice(expression.part(0), expression.part(1), () -> checked(expression.part(2)));
            case "switch" -> cases(expression, 0);
            case "histogram" -> histogram(expression);
            default -> tag.endsWith("-deviate") ? deviate(expression) : operator(expression);
        };
    }

    private Value operator(WrittenExpression expression) {
        Functions.Operator operator =
                Objects.requireNonNull(Functions.named(expression.element().tag()));
        boolean startsWithProbability = expression.element().tag().equals("GLM");
        List<Value> arguments = argumentsOf(expression);
        denominators(expression.element().tag(), arguments).forEach(value -> inverse.or(value.inputs));
        return function(arguments, x -> {
            if (!operator.domain().test().test(x)) {
                // Only the failure models have a domain here, and none of their arguments can be negative.
                Arrays.setAll(
                        x,
                        i -> within(x[i], i == 0 && startsWithProbability ? 1 : Double.MAX_VALUE, expression.owner()));
                if (!operator.domain().test().test(x)) {
                    return Double.NaN;
                }
            }
            return operator.function().applyAsDouble(x);
        });
    }

    private static List<Value> denominators(String tag, List<Value> arguments) {
        return switch (tag) {
            case "div" -> arguments.subList(1, arguments.size());
            case "Weibull" -> arguments.subList(0, 1);
            case "pow" ->
                arguments.subList(
                        0, arguments.get(1).isConstant() && arguments.get(1).constant() < 0 ? 1 : 0);
            default -> List.of();
        };
    }

    private Value cases(WrittenExpression choice, int first) {
        WrittenExpression option = choice.part(first);
        if (!option.element().tag().equals("case")) {
            return checked(option);
        }
        if (option.element().children().size() != 2 || first > DEEPEST) {
            throw option.element()
                    .invalid("To be sampled, a <switch> can have at most " + DEEPEST
                            + " cases, each with a condition and a value.");
        }
        return choice(option.part(0), option.part(1), () -> {
            if (first + 1 == choice.element().children().size()) {
                throw choice.element().invalid("The element <switch> needs a default value.");
            }
            return cases(choice, first + 1);
        });
    }

    private Value choice(WrittenExpression condition, WrittenExpression then, Supplier<Value> otherwise) {
        Value holds = checked(condition);
        if (holds.isConstant()) {
            return holds.constant() != 0 ? checked(then) : otherwise.get();
        }
        return function(
                List.of(holds, checked(then), otherwise.get()), x -> Double.isNaN(x[0]) ? x[0] : x[x[0] != 0 ? 1 : 2]);
    }

    /** A branch that is not taken at the means has not been checked yet. */
    private Value checked(WrittenExpression branch) {
        mean(branch);
        branch.element().source().faults().throwIfAny();
        return of(branch);
    }

    /** A point is drawn uniformly between the bounds, and the bin in which it lies gives the value, as the format specifies. */
    private Value histogram(WrittenExpression histogram) {
        int bins = histogram.element().children().size() - 1;
        double[] bounds = new double[bins + 1];
        Arrays.setAll(
                bounds,
                i -> constant(i == 0 ? histogram.part(0) : histogram.part(i).part(0), histogram));
        List<Value> arguments =
                new ArrayList<>(List.of(input(histogram, new Deviate.Uniform(bounds[0], bounds[bins]))));
        IntStream.rangeClosed(1, bins)
                .forEach(bin -> arguments.add(of(histogram.part(bin).part(1))));
        return function(arguments, x -> {
            int found = Arrays.binarySearch(bounds, 1, bins, x[0]);
            return x[found < 0 ? -found - 1 : found];
        });
    }

    private Value deviate(WrittenExpression expression) {
        Element element = expression.element();
        double[] x = IntStream.range(0, element.children().size())
                .mapToDouble(i -> constant(expression.part(i), expression))
                .toArray();
        if (x.length == 3 && (x[2] <= 0.5 || x[2] == 1)) {
            throw element.invalid(
                    "To be sampled, a <lognormal-deviate> needs a confidence level above 0.5 and below 1, such as 0.95.");
        }
        double mean = mean(expression);
        Deviate deviate = Functions.deviate(element.tag(), x, mean);
        return deviate == null ? function(List.of(), none -> mean) : input(expression, deviate);
    }

    private double constant(WrittenExpression argument, WrittenExpression deviate) {
        Value value = of(argument);
        if (!value.isConstant()) {
            throw deviate.element()
                    .invalid("This <" + deviate.element().tag()
                            + "> cannot be sampled, because its own parameters depend on another deviate.");
        }
        return value.constant();
    }

    private Value input(WrittenExpression expression, Deviate deviate) {
        BitSet own = new BitSet();
        own.set(deviates.size());
        String name = expression.owner();
        for (int count = 2; deviates.containsKey(name); count++) {
            name = expression.owner() + " (deviate " + count + ")";
        }
        deviates.put(name, deviate);
        return add(own, new int[0], null);
    }

    private double mean(WrittenExpression expression) {
        return atMeans.value(expression.element(), expression.scope());
    }

    private Value add(BitSet inputs, int[] arguments, @Nullable ToDoubleFunction<double[]> function) {
        values.add(new Value(values.size(), inputs, arguments, function));
        Budget.need(values.size()
                * (Workers.CORES * (long) Double.BYTES * SampledChance.BLOCK + deviates.size() / Byte.SIZE));
        return values.get(values.size() - 1);
    }
}
