package periodica.safety.constraints;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.safety.diagram.Expansion;
import periodica.safety.diagram.TopEvent;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.exposure.AveragingPeriod;
import periodica.safety.exposure.ConditionalTop;

/**
 * The figure of {@link periodica.safety.FlightAverage} or {@link periodica.safety.exposure.ServiceLifeAverage}, per
 * flight, as a series that is quick to sum for many schedules. The top's probability is a polynomial in the events'
 * probabilities, so its mean is a sum of the means of products of a few probabilities. The largest terms usually show
 * on which side of the safety objective the figure lies. This is our own method.
 */
final class AverageSeries {
    /** A {@link SurrogateConstraint} leaves out the last terms that add up to this share of the safety objective. */
    private static final double MINOR = 1e-4;

    /** Allows for the rounding of the sums, here and in the assessment, as a share of the terms' sizes. */
    static final double ROUNDING = 1e-10;

    /** The relative error of a figure that is only shown, and decides nothing. */
    private static final double TOLERANCE = 1e-6;

    private final ExposureTables tables;
    private final TaskCoverage coverage;
    private final boolean rising;
    private final double limit;

    /** How far the assessment's own figure may be from the sum, as a share of the terms' sizes. */
    private final double margin;

    private final TopPolynomial polynomial;
    private final List<Expansion.Monomial> terms;
    private final int[][] variables;
    private final int[][] events;

    /** From each term on, the most that the rest can add or take away. */
    private final double[] rest;

    /** How many terms come before the {@link #MINOR} ones. */
    private final int major;

    private final Map<AveragingPeriod, SurrogateConstraint> loads = new EnumMap<>(AveragingPeriod.class);

    /**
     * A series holds only for schedules under which no event is likelier than in its polynomial.
     *
     * @param included the dispatch states that it sums
     */
    AverageSeries(
            TopPolynomial polynomial, Predicate<DispatchState> included, ExposureTables tables, TaskCoverage coverage) {
        TopEvent top = polynomial.logic().top();
        this.tables = tables;
        this.coverage = coverage;
        this.rising = top.isCoherent() && !polynomial.logic().states().mayHoldBefore();
        this.limit = polynomial.limit();
        this.margin = ROUNDING
                + tables.error(top)
                + (polynomial.logic().states().deferred().isEmpty() ? 0 : ConditionalTop.DEFERRED_ERROR);
        this.polynomial = polynomial;
        Expansion expansion = polynomial.expand(included);
        this.terms = expansion.terms();
        this.variables =
                terms.stream().map(term -> term.events().stream().toArray()).toArray(int[][]::new);
        this.events = Stream.of(variables)
                .map(each -> Arrays.stream(each).map(polynomial::eventOf).toArray())
                .toArray(int[][]::new);
        this.rest = new double[terms.size() + 1];
        rest[terms.size()] = expansion.error();
        for (int t = terms.size() - 1; t >= 0; t--) {
            rest[t] = rest[t + 1] + terms.get(t).size();
        }
        this.major = (int) IntStream.range(0, terms.size())
                .filter(t -> rest[t] > MINOR * limit)
                .count();
    }

    /** Returns whether the average meets the safety objective; null if it is too near to tell. */
    @Nullable
    Boolean keepsNorm(IntUnaryOperator schedule, AveragingPeriod horizon) {
        double sum = 0;
        double sizes = 0;
        for (int t = 0; Math.abs(sum - limit) <= rest[t] + margin * sizes; t++) {
            if (t == terms.size()) {
                return null;
            }
            double term = atLeast(t, schedule, horizon);
            sum += term;
            sizes += Math.abs(term);
        }
        return sum < limit;
    }

    /** Returns the average; null if the terms that were dropped could pass its {@link #TOLERANCE}. */
    @Nullable
    Double sum(IntUnaryOperator schedule, AveragingPeriod horizon) {
        double sum = IntStream.range(0, terms.size())
                .mapToDouble(t -> atLeast(t, schedule, horizon))
                .sum();
        return rest[terms.size()] <= TOLERANCE * sum ? sum : null;
    }

    SurrogateConstraint load(AveragingPeriod horizon) {
        return loads.computeIfAbsent(horizon, this::ofMajorTerms);
    }

    private SurrogateConstraint ofMajorTerms(AveragingPeriod horizon) {
        return SurrogateConstraint.of(
                limit + rest[major] + ROUNDING * rest[0] + 2 * margin * limit,
                rising,
                IntStream.range(0, major)
                        .mapToObj(t -> new SurrogateConstraint.Term(
                                coverage.of(events[t]), byTask -> atLeast(t, coverage.schedule(byTask), horizon)))
                        .toList());
    }

    /** Returns the events of each term of its {@link #load}, the largest first. */
    Stream<int[]> majorTerms() {
        return Arrays.stream(events, 0, major);
    }

    /** Returns a term's mean, or a bound below it while some of its events are open. */
    private double atLeast(int term, IntUnaryOperator schedule, AveragingPeriod horizon) {
        double coefficient = terms.get(term).coefficient();
        boolean open = false;
        for (int event : events[term]) {
            open |= schedule.applyAsInt(event) == SurrogateConstraint.OPEN;
        }
        if (!open) {
            return coefficient * tables.meanProduct(variables[term], schedule, horizon);
        }
        double bound = Math.min(0, coefficient);
        for (int i = 0; bound < 0 && i < events[term].length; i++) {
            int event = events[term][i];
            int interval = schedule.applyAsInt(event);
            double highest = polynomial.highest(variables[term][i]);
            bound *=
                    interval == SurrogateConstraint.OPEN ? highest : Math.min(highest, tables.highest(event, interval));
        }
        return bound;
    }
}
