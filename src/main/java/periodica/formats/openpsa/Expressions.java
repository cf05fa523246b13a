package periodica.formats.openpsa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import periodica.core.Budget;
import periodica.core.Words;
import periodica.safety.tree.Chance;

/** Evaluates expressions at the mission time. A faulty one is reported once, and is NaN from then on. */
final class Expressions {
    private static final int DEEPEST = 150;

    private static final int LONGEST_NUMBER = 400;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final Names parameters;
    private final double missionTime;
    private final Map<String, Double> values = new HashMap<>();
    private final Set<String> inProgress = new LinkedHashSet<>();
    private final ImportWarnings caveats;
    private int depth;

    /** How often the mission time has been used, by itself or through one of the {@link #timed} parameters. */
    private long usesOfTime;

    private final Set<String> timed = new HashSet<>();

    Expressions(Names parameters, double missionTime, ImportWarnings caveats) {
        this.parameters = parameters;
        this.missionTime = missionTime;
        this.caveats = caveats;
    }

    boolean usedMissionTime() {
        return usesOfTime > 0;
    }

    /** Evaluates an expression that must be a probability. */
    Chance chance(Element expression, Names.Scope scope) {
        double value = value(expression, scope);
        if (!(value >= 0 && value <= 1)) {
            if (!Double.isNaN(value)) {
                expression.fault(
                        "A probability must be between 0 and 1, but this value is " + Words.number(value) + ".");
            }
            return Chance.given(0);
        }
        return switch (expression.tag()) {
            case "exponential", "Weibull" ->
                Chance.atHazard(
                        Functions.hazard(arguments(expression, scope)),
                        expression.tag().equals("exponential"));
            case "parameter" ->
                parameters
                        .find(expression.required("name"), scope)
                        .map(parameter -> chance(parameter.element().children().get(0), parameter.scope()))
                        .orElseThrow();
            default -> Chance.given(value);
        };
    }

    /** Returns an event whose probability is a sound expression, apart from the mission time. */
    WrittenEvent written(String name, WrittenExpression expression) {
        if (!dependsOnTime(expression.element(), expression.scope())) {
            return new WrittenEvent(
                    name, null, chance(expression.element(), expression.scope()).of());
        }
        WrittenExpression law = expression.behindParameters(parameters);
        List<Element> arguments = law.element().children();
        boolean constantRate = law.element().tag().equals("exponential")
                && !dependsOnTime(arguments.get(0), law.scope())
                && law.part(1).behindParameters(parameters).element().tag().equals("system-mission-time");
        return new WrittenEvent(name, constantRate ? value(arguments.get(0), law.scope()) : null, null);
    }

    private boolean dependsOnTime(Element expression, Names.Scope scope) {
        long usesBefore = usesOfTime;
        value(expression, scope);
        return usesOfTime > usesBefore;
    }

    double value(Element expression, Names.Scope scope) {
        Budget.checkpoint();
        if (depth == DEEPEST) {
            return faulty(expression, "Expressions and parameters are nested more than " + DEEPEST + " levels deep.");
        }
        depth++;
        caveats.note(expression);
        List<Element> parts = expression.children();
        double value = switch (expression.tag()) {
            case "float", "int" -> number(expression);
            case "bool" -> expression.truthValue() ? 1 : 0;
            case "system-mission-time" -> missionTime();
            case "parameter" ->
                parameters
                        .find(expression.required("name"), scope)
                        .map(this::value)
                        .orElseGet(() -> faulty(
                                expression,
                                "The parameter " + Words.quote(expression.required("name")) + " is not defined."));
            case "ite" ->
                parts.size() == 3
                        ? value(parts.get(value(parts.get(0), scope) != 0 ? 1 : 2), scope)
                        : faulty(expression, "The element <ite> needs exactly three arguments.");
            case "switch" -> firstCase(expression, scope);
            case "histogram" -> histogramMean(expression, scope);
            default -> apply(expression, scope);
        };
        depth--;
        return value;
    }

    double value(Names.Definition parameter) {
        Double known = values.get(parameter.id());
        if (known != null) {
            usesOfTime += timed.contains(parameter.id()) ? 1 : 0;
            return known;
        }
        if (!inProgress.add(parameter.id())) {
            return faulty(
                    parameter.element(),
                    "The definitions of these parameters refer to each other in a loop: "
                            + Words.list(inProgress.stream()
                                    .dropWhile(id -> !id.equals(parameter.id()))
                                    .toList()) + ".");
        }
        caveats.note(parameter.element());
        long usesBefore = usesOfTime;
        double value = parameter
                .element()
                .only("expression")
                .map(body -> value(body, parameter.scope()))
                .orElse(Double.NaN);
        inProgress.remove(parameter.id());
        values.put(parameter.id(), value);
        if (usesOfTime > usesBefore) {
            timed.add(parameter.id());
        }
        return value;
    }

    private double missionTime() {
        usesOfTime++;
        return missionTime;
    }

    private double apply(Element expression, Names.Scope scope) {
        Functions.Operator operator = Functions.named(expression.tag());
        int count = expression.children().size();
        if (operator == null) {
            expression.unsupported();
            return Double.NaN;
        }
        if (count < operator.fewest() || count > operator.most()) {
            return faulty(
                    expression,
                    "The element <" + expression.tag() + "> is not supported with " + Words.count(count, "argument")
                            + ".");
        }
        double[] arguments = arguments(expression, scope);
        if (Arrays.stream(arguments).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        if (!operator.domain().test().test(arguments)) {
            return faulty(
                    expression,
                    "In <" + expression.tag() + ">, " + operator.domain().rule() + ".");
        }
        double value = operator.function().applyAsDouble(arguments);
        return Double.isFinite(value)
                ? value
                : faulty(
                        expression,
                        "The element <" + expression.tag() + "> does not give a finite value for these arguments.");
    }

    private double firstCase(Element choice, Names.Scope scope) {
        for (Element option : choice.children()) {
            if (!option.tag().equals("case")) {
                return value(option, scope);
            }
            if (option.children().size() != 2) {
                return faulty(option, "The element <case> needs a condition and a value.");
            }
            if (value(option.children().get(0), scope) != 0) {
                return value(option.children().get(1), scope);
            }
        }
        return faulty(choice, "The element <switch> needs a default value.");
    }

    /** Weighs each bin's value by its width, as the specification does. */
    private double histogramMean(Element histogram, Names.Scope scope) {
        List<Element> parts = histogram.children();
        if (parts.size() < 2
                || !parts.stream()
                        .skip(1)
                        .allMatch(
                                bin -> bin.tag().equals("bin") && bin.children().size() == 2)) {
            return faulty(
                    histogram,
                    "The element <histogram> needs a lower bound, followed by bins that each have an upper"
                            + " bound and a value.");
        }
        double lowest = value(parts.get(0), scope);
        double bound = lowest;
        double area = 0;
        for (Element bin : parts.subList(1, parts.size())) {
            double[] pair = arguments(bin, scope);
            if (pair[0] <= bound || pair[1] < 0) {
                return faulty(
                        bin, "In <histogram>, the bounds must increase, and the value of a bin must not be negative.");
            }
            area += (pair[0] - bound) * pair[1];
            bound = pair[0];
        }
        return Double.isInfinite(area) || Double.isInfinite(bound - lowest)
                ? faulty(
                        histogram,
                        "The mean of this <histogram> cannot be computed, because its numbers are too large.")
                : area / (bound - lowest);
    }

    private double[] arguments(Element expression, Names.Scope scope) {
        double[] arguments = new double[expression.children().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = value(expression.children().get(i), scope);
        }
        return arguments;
    }

    private static double number(Element constant) {
        String text = constant.required("value");
        double value = text.length() < LONGEST_NUMBER && NUMBER.matcher(text).matches()
                ? Double.parseDouble(text)
                : Double.NaN;
        return Double.isFinite(value) && constant.children().isEmpty()
                ? value
                : faulty(constant, "The value " + Words.quote(text) + " is not a plain number.");
    }

    private static double faulty(Element element, String detail) {
        element.fault(detail);
        return Double.NaN;
    }
}
