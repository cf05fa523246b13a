package periodica.safety.exposure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Workers;
import periodica.safety.diagram.RepeatedEvaluation;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.Chance;

/**
 * A top event's probability in each of some flights, with one chosen event certain and with it impossible. By the
 * Shannon decomposition, the top is linear in that event's probability. So these two values give the top's probability
 * at any interval between the event's checks. It is a step of {@link periodica.safety.FlightAverage} and
 * {@link ServiceLifeAverage}.
 *
 * <p>With a deferred failure, the probability that the deferral makes the top true before the flight is subtracted. That
 * probability is linear in the chosen event's probability at the start of the flight, which is the one at the end less
 * the {@linkplain Exposure#increments increment}. A third table therefore has the factor of the increment.
 *
 * @param perIncrement null if nothing is subtracted
 */
public record ConditionalTop(double[] given, double[] without, double @Nullable [] perIncrement) {

    /** The relative error that interpolation may cause in a state with deferrals. Its tolerance is a hundredth of this. */
    public static final double DEFERRED_ERROR = 1e-7;

    /** Up to so many evaluations of a diagram's node in all states with deferrals, every flight is evaluated. */
    private static final double MAX_DEFERRED_WORK = 1e7;

    private static final int FLIGHTS_PER_THREAD = 1024;
    private static final int RUNS_PER_THREAD = 16;
    private static final Chance CERTAIN = Chance.given(1);
    private static final Chance IMPOSSIBLE = Chance.given(0);

    /** What is evaluated. The chosen event's own exposure is not used. */
    public record Problem(TopEvent top, List<Exposure> exposures, int chosen, Dispatch dispatch) {}

    /** The top's probability in one flight, with the chosen event certain and with it impossible. */
    private record Branches(Chance given, Chance without) {}

    /** Evaluates the top in the first {@code count} flights. Many states with deferrals are interpolated. */
    public static ConditionalTop of(Problem problem, int count) {
        if ((double) problem.top.size() * count * problem.dispatch.states() > MAX_DEFERRED_WORK) {
            return interpolated(problem, count, DEFERRED_ERROR / 100);
        }
        ConditionalTop result = empty(problem, count);
        Workers.forRanges(
                count,
                FLIGHTS_PER_THREAD,
                (from, to) -> IntStream.range(from, to).forEach(result.evaluator(problem)));
        return result;
    }

    /** Does the same from a few flights of each smooth run, and tests each run against a relative tolerance. */
    static ConditionalTop interpolated(Problem problem, int count, double tolerance) {
        List<Exposure> varying = problem.exposures.stream()
                .filter(each -> each.flights() > 1)
                .distinct()
                .toList();
        Budget.need(Double.BYTES
                * varying.stream()
                        .mapToLong(each -> Math.min(count, each.flights()))
                        .sum());
        List<SmoothRun> runs = SmoothRun.divide(
                varying.stream()
                        .map(each ->
                                PeriodicSequence.of(flight -> each.at(flight).of(), Math.min(count, each.flights())))
                        .toList(),
                count);
        ConditionalTop result = empty(problem, count);
        List<double[]> tables = Stream.of(result.given, result.without, result.perIncrement)
                .filter(Objects::nonNull)
                .toList();
        Workers.forRanges(runs.size(), RUNS_PER_THREAD, (from, to) -> {
            IntConsumer evaluator = result.evaluator(problem);
            runs.subList(from, to).forEach(run -> run.fill(evaluator, tables, tolerance));
        });
        return result;
    }

    public int flights() {
        return given.length;
    }

    /** Returns the weighted mean of this and another dispatch state, which has a share of the flights. */
    public ConditionalTop mixedWith(ConditionalTop other, double share) {
        return new ConditionalTop(
                mixed(given, other.given, share),
                mixed(without, other.without, share),
                perIncrement == null && other.perIncrement == null
                        ? null
                        : mixed(perIncrement, other.perIncrement, share));
    }

    /**
     * Returns the highest mean that the top can have over {@code count} flights if the chosen event's probability and
     * its increment stay within bounds.
     */
    public double highestMean(double chanceBound, double incrementBound, int count) {
        double increment = Math.min(chanceBound, incrementBound);
        double[] highest = new double[flights()];
        Arrays.setAll(
                highest,
                i -> without[i]
                        + chanceBound * Math.max(0, given[i] - without[i])
                        + (perIncrement == null ? 0 : increment * Math.max(0, perIncrement[i])));
        return new PeriodicSequence(highest, highest.length).mean(count);
    }

    /**
     * For a top without negation, returns whether its probability rises with that of the chosen event in every flight.
     * At a constant rate, the increment falls by {@code odds} for each unit by which that probability rises.
     */
    public boolean risesWithChosen(double odds) {
        double[] factors = perIncrement;
        return factors == null
                || IntStream.range(0, flights()).allMatch(i -> given[i] - without[i] >= odds * factors[i]);
    }

    private static ConditionalTop empty(Problem problem, int count) {
        return new ConditionalTop(
                new double[count], new double[count], problem.dispatch.mayHoldBefore() ? new double[count] : null);
    }

    private double[] mixed(double @Nullable [] own, double @Nullable [] other, double share) {
        double[] mean = new double[flights()];
        Arrays.setAll(mean, i -> (own == null ? 0 : (1 - share) * own[i]) + (other == null ? 0 : share * other[i]));
        return mean;
    }

    /** Returns a function for one thread, which fills in the tables for a flight. */
    private IntConsumer evaluator(Problem problem) {
        IntFunction<Branches> atEnd = branches(problem, problem.dispatch.failed(), false);
        double[] factors = perIncrement;
        if (factors == null) {
            return flight -> {
                Branches end = atEnd.apply(flight);
                given[flight] = end.given.of();
                without[flight] = end.without.of();
            };
        }
        IntFunction<Branches> atStart = branches(problem, problem.dispatch.failed(), true);
        IntFunction<Branches> fullUpAtStart = branches(problem, problem.dispatch.certain(), true);
        return flight -> {
            Branches end = atEnd.apply(flight);
            Branches start = atStart.apply(flight);
            Branches fullUp = fullUpAtStart.apply(flight);
            given[flight] = end.given.minus(start.given) + fullUp.given.of();
            without[flight] = end.without.minus(start.without) + fullUp.without.of();
            factors[flight] = start.given.minus(start.without) - fullUp.given.minus(fullUp.without);
        };
    }

    /** Evaluates the top at the start or at the end of any flight, with some events failed. */
    private static IntFunction<Branches> branches(Problem problem, int[] failed, boolean atStart) {
        List<Exposure> exposures = problem.exposures;
        int[] varying = IntStream.range(0, exposures.size())
                .filter(event -> exposures.get(event).flights() > 1)
                .toArray();
        List<Chance> first = new ArrayList<>();
        exposures.forEach(each -> first.add(atStart ? IMPOSSIBLE : each.at(0)));
        Arrays.stream(failed).forEach(event -> first.set(event, CERTAIN));
        Chance ifNotChosen = ArrayUtils.contains(failed, problem.chosen) ? CERTAIN : IMPOSSIBLE;
        RepeatedEvaluation evaluation =
                new RepeatedEvaluation(problem.top, first, ArrayUtils.add(varying, problem.chosen));
        if (atStart) {
            // Usually the top cannot be true before a full-up flight, even if every latent failure is present.
            Arrays.stream(ArrayUtils.add(varying, problem.chosen)).forEach(event -> evaluation.set(event, CERTAIN));
            if (evaluation.probability() == 0) {
                return flight -> new Branches(IMPOSSIBLE, IMPOSSIBLE);
            }
        }
        return flight -> {
            Budget.checkpoint();
            for (int event : varying) {
                Exposure exposure = exposures.get(event);
                evaluation.set(event, atStart ? exposure.before(flight) : exposure.at(flight));
            }
            evaluation.set(problem.chosen, CERTAIN);
            Chance given = evaluation.chance();
            evaluation.set(problem.chosen, ifNotChosen);
            return new Branches(given, evaluation.chance());
        };
    }
}
