package periodica.formats.openpsa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import periodica.safety.tree.Deviate;
import periodica.safety.tree.Unavailability;

/** The format's operators, failure models and deviates as functions of numbers. A deviate stands for its mean. */
final class Functions {
    private static final int MANY = Integer.MAX_VALUE;
    private static final Map<String, Operator> ALL = new HashMap<>();

    /** A function of so many arguments. */
    record Operator(int fewest, int most, Domain domain, ToDoubleFunction<double[]> function) {}

    /** The arguments that make sense for a function, as a test and in words. */
    record Domain(Predicate<double[]> test, String rule) {
        static final Domain ANY = new Domain(x -> true, "");
        static final Domain AMOUNTS =
                new Domain(x -> Arrays.stream(x).allMatch(value -> value >= 0), "the arguments must not be negative");

        Domain and(Predicate<double[]> also, String words) {
            return new Domain(test.and(also), rule + ", and " + words);
        }
    }

    static {
        Map.<String, DoubleUnaryOperator>of(
                        "neg",
                        x -> -x,
                        "abs",
                        Math::abs,
                        "exp",
                        Math::exp,
                        "log",
                        Math::log,
                        "log10",
                        Math::log10,
                        "sqrt",
                        Math::sqrt,
                        "ceil",
                        Math::ceil,
                        "floor",
                        Math::floor,
                        "not",
                        x -> truth(x == 0))
                .forEach(Functions::unary);
        Map.<String, DoubleUnaryOperator>of(
                        "sin",
                        Math::sin,
                        "cos",
                        Math::cos,
                        "tan",
                        Math::tan,
                        "asin",
                        Math::asin,
                        "acos",
                        Math::acos,
                        "atan",
                        Math::atan,
                        "sinh",
                        Math::sinh,
                        "cosh",
                        Math::cosh,
                        "tanh",
                        Math::tanh)
                .forEach(Functions::unary);
        Map.<String, DoubleBinaryOperator>of(
                        "pow",
                        Math::pow,
                        "mod",
                        (a, b) -> a % b,
                        "eq",
                        (a, b) -> truth(a == b),
                        "df",
                        (a, b) -> truth(a != b),
                        "lt",
                        (a, b) -> truth(a < b),
                        "gt",
                        (a, b) -> truth(a > b),
                        "leq",
                        (a, b) -> truth(a <= b),
                        "geq",
                        (a, b) -> truth(a >= b))
                .forEach((name, function) -> define(name, 2, 2, x -> function.applyAsDouble(x[0], x[1])));
        Map.<String, DoubleBinaryOperator>of(
                        "add",
                        Double::sum,
                        "sub",
                        (a, b) -> a - b,
                        "mul",
                        (a, b) -> a * b,
                        "div",
                        (a, b) -> a / b,
                        "min",
                        Math::min,
                        "max",
                        Math::max,
                        "and",
                        (a, b) -> truth(a != 0 && b != 0),
                        "or",
                        (a, b) -> truth(a != 0 || b != 0))
                .forEach((name, function) -> define(name, 1, MANY, x -> reduce(x, function)));
        define("pi", 0, 0, x -> Math.PI);
        define("mean", 1, MANY, x -> Arrays.stream(x).average().orElseThrow());
        Domain positive = new Domain(x -> x[0] > 0 && x[1] > 0, "both parameters must be positive");
        define(
                "uniform-deviate",
                2,
                2,
                new Domain(x -> x[0] <= x[1], "the lower limit must come first"),
                x -> (x[0] + x[1]) / 2);
        define("normal-deviate", 2, 2, new Domain(x -> x[1] >= 0, "sigma must not be negative"), x -> x[0]);
        define(
                "lognormal-deviate",
                2,
                3,
                new Domain(
                        x -> x.length == 2 ? x[1] >= 0 : x[0] >= 0 && x[1] >= 1 && x[2] > 0 && x[2] <= 1,
                        "sigma and the mean must not be negative, the error factor must be at least 1, and its"
                                + " confidence level must be between 0 and 1"),
                x -> x.length == 3 ? x[0] : Math.exp(x[0] + x[1] * x[1] / 2));
        define("gamma-deviate", 2, 2, positive, x -> x[0] * x[1]);
        define("beta-deviate", 2, 2, positive, x -> x[0] / (x[0] + x[1]));
        define("exponential", 2, 2, Domain.AMOUNTS, x -> -Math.expm1(-hazard(x)));
        define(
                "Weibull",
                4,
                4,
                Domain.AMOUNTS.and(positive.test(), "the scale and the shape must be positive"),
                x -> -Math.expm1(-hazard(x)));
        define(
                "GLM",
                4,
                4,
                Domain.AMOUNTS.and(x -> x[0] <= 1, "the probability of failure on demand must not be greater than 1"),
                x -> Unavailability.repairable(x[0], x[1], x[2], x[3]));
        define(
                "periodic-test",
                4,
                5,
                Domain.AMOUNTS.and(x -> x[x.length - 3] > 0, "the test interval must be positive"),
                x -> x.length == 4
                        ? Unavailability.periodicallyTested(x[0], Double.POSITIVE_INFINITY, x[1], x[2], x[3])
                        : Unavailability.periodicallyTested(x[0], x[1], x[2], x[3], x[4]));
    }

    private Functions() {}

    static @Nullable Operator named(String tag) {
        return ALL.get(tag);
    }

    /** Returns the distribution of a deviate with valid arguments, or null if it always has its mean. */
    static @Nullable Deviate deviate(String tag, double[] x, double mean) {
        return switch (tag) {
            case "uniform-deviate" -> x[0] < x[1] ? new Deviate.Uniform(x[0], x[1]) : null;
            case "normal-deviate" -> x[1] > 0 ? new Deviate.Normal(x[0], x[1]) : null;
            case "gamma-deviate" -> new Deviate.Gamma(x[0], x[1]);
            case "beta-deviate" -> new Deviate.Beta(x[0], x[1]);
            default -> {
                Deviate.Lognormal law = x.length == 2
                        ? new Deviate.Lognormal(mean, x[1])
                        : Deviate.Lognormal.withErrorFactor(mean, x[1], x[2]);
                yield mean > 0 && law.sigma() > 0 ? law : null;
            }
        };
    }

    /** Takes the arguments of an exponential (rate, time) or of a Weibull distribution (scale, shape, shift, time). */
    static double hazard(double[] x) {
        return x.length == 2 ? x[0] * x[1] : Math.pow(Math.max(0, x[3] - x[2]) / x[0], x[1]);
    }

    /** A stream would take most of the time of a sample. */
    private static double reduce(double[] arguments, DoubleBinaryOperator function) {
        double result = arguments[0];
        for (int i = 1; i < arguments.length; i++) {
            result = function.applyAsDouble(result, arguments[i]);
        }
        return result;
    }

    private static double truth(boolean value) {
        return value ? 1 : 0;
    }

    private static void unary(String name, DoubleUnaryOperator function) {
        define(name, 1, 1, x -> function.applyAsDouble(x[0]));
    }

    private static void define(String name, int fewest, int most, ToDoubleFunction<double[]> function) {
        define(name, fewest, most, Domain.ANY, function);
    }

    private static void define(String name, int fewest, int most, Domain domain, ToDoubleFunction<double[]> function) {
        ALL.put(name, new Operator(fewest, most, domain, function));
    }
}
