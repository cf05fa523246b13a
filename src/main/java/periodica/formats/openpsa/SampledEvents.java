package periodica.formats.openpsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.openpsa.SampledExpressions.Value;
import periodica.safety.tree.CommonCauseGroup;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.SampledChance;
import periodica.safety.tree.UncertainEvents;
import periodica.safety.tree.UncertainInput;

/** The basic events under one top event whose probabilities depend on the deviates of an Open-PSA model. */
final class SampledEvents implements UncertainEvents {

    private final FaultTree tree;
    private final boolean[] under;
    private final Names parameters;
    private final SampledExpressions expressions;
    private final List<Sampled> events = new ArrayList<>();

    /**
     * An event whose probability is uncertain.
     *
     * @param value its probability, or its failure rate
     * @param time null if the value is a probability
     * @param share null unless it is a common cause
     */
    private record Sampled(
            int number,
            WrittenExpression expression,
            Value value,
            @Nullable Value time,
            @Nullable Value share) {

        IntStream inputs() {
            return Stream.of(value, time, share)
                    .filter(Objects::nonNull)
                    .flatMapToInt(each -> each.inputs().stream())
                    .distinct();
        }
    }

    SampledEvents(FaultTree tree, int top, Names parameters, Expressions atMeans) {
        this.tree = tree;
        this.under = tree.under(top);
        this.parameters = parameters;
        this.expressions = new SampledExpressions(parameters, atMeans);
    }

    /** Takes an event as it was written. The members of a common-cause group are left to {@link #addGroup}. */
    void addEvent(String name, WrittenExpression probability) {
        int node = tree.node(name);
        if (node < tree.events().size() && under[node]) {
            add(node, probability, null);
        }
    }

    void addGroup(CommonCauseGroup group, WrittenExpression probability, List<WrittenExpression> factors) {
        Map<Integer, Value> shareByLevel = new HashMap<>();
        for (List<String> struck : group.shares().keySet()) {
            int node = tree.node(CommonCauseGroup.eventName(struck));
            if (under[node]) {
                add(
                        node,
                        probability,
                        shareByLevel.computeIfAbsent(struck.size(), level -> share(group, factors, level)));
            }
        }
    }

    @Override
    public List<UncertainInput> inputs() {
        int[] counts = new int[expressions.deviates().size()];
        events.stream().flatMapToInt(Sampled::inputs).forEach(input -> counts[input]++);
        List<UncertainInput> inputs = new ArrayList<>();
        expressions
                .deviates()
                .forEach((name, deviate) -> inputs.add(new UncertainInput(
                        name, deviate, Math.max(1, counts[inputs.size()]), expressions.isInverse(inputs.size()))));
        return inputs;
    }

    @Override
    public Consumer<double[][]> writer(IntFunction<SampledChance> chances) {
        UnaryOperator<double[][]> evaluator = expressions.evaluator();
        return draws -> {
            double[][] rows = evaluator.apply(draws);
            events.forEach(event -> write(event, rows, chances.apply(event.number)));
        };
    }

    @Override
    public List<Warning> warnings() {
        return WarningCode.SAMPLES_LIMITED
                .about(
                        List.copyOf(expressions.limited()),
                        names ->
                                "In some samples, a rate or a time was negative, or a probability was not between 0 and 1. Each such value was set to the nearest possible one. This concerns "
                                        + names + ".")
                .stream()
                .toList();
    }

    private Value share(CommonCauseGroup group, List<WrittenExpression> factors, int level) {
        return expressions.function(factors.stream().map(expressions::of).toList(), x -> {
            List<Double> drawn = Arrays.stream(x)
                    .mapToObj(factor -> expressions.within(factor, 1, group.name()))
                    .toList();
            return drawn.contains(Double.NaN)
                    ? Double.NaN
                    : new CommonCauseGroup(group.name(), group.kind(), group.members(), drawn).share(level);
        });
    }

    /** The exponential distribution is by far the most common one, so it is computed directly from its rate and its time. */
    private void add(int number, WrittenExpression probability, @Nullable Value share) {
        WrittenExpression law = probability.behindParameters(parameters);
        Sampled event = law.element().tag().equals("exponential")
                ? new Sampled(number, probability, expressions.of(law.part(0)), expressions.of(law.part(1)), share)
                : new Sampled(number, probability, expressions.of(law), null, share);
        if (event.inputs().findAny().isPresent()) {
            events.add(event);
        }
    }

    private void write(Sampled event, double[][] rows, SampledChance chances) {
        String owner = event.expression.owner();
        double[] values = rows[event.value.row()];
        double[] times = event.time == null ? null : rows[event.time.row()];
        double[] shares = event.share == null ? null : rows[event.share.row()];
        for (int sample = 0; sample < values.length; sample++) {
            if (times == null) {
                chances.set(sample, expressions.within(values[sample], 1, owner));
            } else {
                chances.setHazard(
                        sample,
                        expressions.within(values[sample], Double.MAX_VALUE, owner)
                                * expressions.within(times[sample], Double.MAX_VALUE, owner));
            }
            if (shares != null) {
                chances.keepShare(sample, shares[sample]);
            }
            if (Double.isNaN(chances.of()[sample])) {
                throw event.expression
                        .element()
                        .invalid(
                                "The probability of " + Words.quote(owner)
                                        + " is not defined in some samples, because a deviate can take a value that its expression does not allow. Use a deviate with a narrower range.");
            }
        }
    }
}
