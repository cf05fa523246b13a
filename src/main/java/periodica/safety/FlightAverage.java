package periodica.safety;

import static org.apache.commons.math3.util.ArithmeticUtils.gcd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.life.LifeLaw;
import periodica.numerics.Decimals;
import periodica.safety.diagram.TopEvent;
import periodica.safety.exposure.AveragingPeriod;
import periodica.safety.exposure.ConditionalTop;
import periodica.safety.exposure.Dispatch;
import periodica.safety.exposure.Exposure;
import periodica.safety.exposure.Exposures;
import periodica.safety.exposure.RepresentativeFlights;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.exposure.ServiceLifeAverage;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * A top event's probability per flight, averaged over the flights of the checks' common cycle, as a function of the
 * number of flights between the checks of one chosen latent event. Divided by the flight time, this is the standard
 * average probability per flight hour of safety assessments under 25.1309.
 *
 * <p>The top's probability is linear in that event's probability. So the top is evaluated only with the event certain
 * and with it impossible, through one cycle of the other checks. Two cycles pair each flight of one cycle equally often
 * with each flight of the other that has the same remainder by their greatest common divisor. So the flights of the
 * common cycle are never listed. This way of computing the average is our own method.
 */
public final class FlightAverage {
    /** The most flights between two checks, and in a cycle or a service life. */
    public static final int MOST_FLIGHTS = 2_000_000;

    private final Exposures exposures;
    private final int event;
    private final boolean dependsOnEvent;
    private final boolean wholeCycle;

    private final boolean coherent;
    private final boolean risesWithInterval;
    private final ConditionalTop conditional;
    private final ServiceLifeAverage inService;

    /** {@code event} is the chosen one, which may be any if the top depends on no hidden event. */
    public FlightAverage(FaultTree tree, int gate, TopEvent top, int event, double flightHours, double serviceHours) {
        this(
                new Exposures(tree, flightHours),
                new ServiceLifeAverage(new ServiceLife(tree, flightHours, serviceHours), gate, top, event),
                gate,
                top,
                event,
                serviceHours,
                Dispatch.FULL_UP);
    }

    @Internal
    public FlightAverage(
            Exposures exposures,
            ServiceLifeAverage inService,
            int gate,
            TopEvent top,
            int event,
            double serviceHours,
            Dispatch dispatch) {
        FaultTree tree = exposures.tree();
        boolean[] under = tree.under(gate);
        this.exposures = exposures;
        this.event = event;
        this.dependsOnEvent = under[event];
        List<Exposure> others = others(under);
        long cycle = others.stream().mapToLong(Exposure::flights).reduce(1, AveragingPeriod::commonCycle);
        double life = AveragingPeriod.serviceFlights(serviceHours, exposures.flightHours());
        this.wholeCycle = AveragingPeriod.of(cycle, life, top, tree) == AveragingPeriod.COMMON_CYCLE;
        if (!wholeCycle && life > MOST_FLIGHTS) {
            throw new NotComputableException(
                    "The common cycle of the checks (the period after which they all fall due together again)"
                            + " and the service life are both longer than the limit of " + MOST_FLIGHTS
                            + " flights. Give a shorter `serviceLifeHours`, or use check intervals that are multiples of"
                            + " each other.");
        }
        this.coherent = top.isCoherent();
        this.conditional = ConditionalTop.of(
                new ConditionalTop.Problem(top, others, event, dispatch), (int) (wholeCycle ? cycle : life));
        this.inService = inService;
        this.risesWithInterval = risesWithInterval();
    }

    private FlightAverage(FlightAverage one, FlightAverage other, double share) {
        this.exposures = one.exposures;
        this.event = one.event;
        this.dependsOnEvent = one.dependsOnEvent;
        this.wholeCycle = one.wholeCycle;
        this.coherent = one.coherent;
        this.conditional = one.conditional.mixedWith(other.conditional, share);
        this.inService = one.inService.mixedWith(other.inService, share);
        this.risesWithInterval = risesWithInterval();
    }

    /** Returns the weighted mean of this and another dispatch state of the same top, which has a share of the flights. */
    @Internal
    public FlightAverage mixedWith(FlightAverage other, double share) {
        return new FlightAverage(this, other, share);
    }

    /** Returns 1 for an ordinary event, which is repaired before each flight. */
    public static int flightsBetweenChecks(Event event, double flightHours) {
        int flights = event.inspectionInterval() == null ? 1 : wholeFlights(event.inspectionInterval(), flightHours);
        if (flights > MOST_FLIGHTS) {
            throw new NotComputableException("The check interval of the event " + Words.quote(event.name())
                    + " is longer than the limit of " + MOST_FLIGHTS
                    + " flights. For an event that is never checked, give the service life as its interval.");
        }
        return flights;
    }

    /** Returns the flights between checks at an interval: at least 1, and one more than {@link #MOST_FLIGHTS} at most. */
    @Internal
    public static int wholeFlights(double hours, double flightHours) {
        return (int) Math.min(MOST_FLIGHTS + 1, Math.max(1, Decimals.timesWithin(hours, flightHours)));
    }

    /** Returns false if the cycle was impractically long, and the average is over the service life. */
    public boolean coversWholeCycle() {
        return wholeCycle;
    }

    /** Returns the number of flights that the average is over. */
    public long flights(int betweenChecks) {
        int own = chosen(betweenChecks).flights();
        return wholeCycle ? conditional.flights() / gcd(conditional.flights(), own) * own : conditional.flights();
    }

    public double perFlightHour(int betweenChecks) {
        Exposure chosen = chosen(betweenChecks);
        return perFlightHour(chosen, classes(chosen));
    }

    /** Returns the flights that {@link #perFlightHour} averages over. */
    @Internal
    public RepresentativeFlights typicalFlights(int gate, int betweenChecks) {
        Exposure chosen = chosen(betweenChecks);
        List<Exposure> all = new ArrayList<>(others(exposures.tree().under(gate)));
        all.set(event, chosen.foldedTo(classes(chosen)));
        return new RepresentativeFlights(conditional.flights(), all);
    }

    /** Returns the average as if the chosen checks were out of step with all others. It rises smoothly with their interval. */
    double perFlightHourOutOfStep(int betweenChecks) {
        Exposure chosen = chosen(betweenChecks);
        return perFlightHour(chosen, wholeCycle ? 1 : chosen.flights());
    }

    /** Returns the average of a new aircraft, which must meet the safety objective too. */
    @Internal
    public ServiceLifeAverage inService() {
        return inService;
    }

    /** Returns the number of flights for which the top's probability is kept in memory. */
    @Internal
    public int flightsKept() {
        return conditional.flights() + inService.flightsKept();
    }

    @Internal
    public boolean dependsOnChosen() {
        return dependsOnEvent;
    }

    @Internal
    public boolean chosenAges() {
        return exposures.tree().events().get(event).ages();
    }

    /** Returns an upper bound of the average, which holds at this interval and at every shorter one. */
    @Internal
    public double upperBound(int betweenChecks) {
        double highest = chosenAges() ? 1 : exposures.at(event, betweenChecks).highest();
        double increment = exposures.tree().events().get(event).highestIncrement(exposures.flightHours());
        return conditional.highestMean(highest, increment, conditional.flights()) / exposures.flightHours();
    }

    /**
     * Returns the greatest common divisor of an interval and the other events' cycle, if {@link #perFlightHourInStep} is
     * known to rise with the interval. Otherwise it returns 0.
     */
    @Internal
    public int commonStep(int betweenChecks) {
        return wholeCycle && risesWithInterval ? gcd(conditional.flights(), betweenChecks) : 0;
    }

    /** Takes a multiple of a {@link #commonStep}, and returns the average as if that were the interval's own step. */
    @Internal
    public double perFlightHourInStep(int betweenChecks, int step) {
        return perFlightHour(chosen(betweenChecks), step);
    }

    /** Returns the flights within the chosen event's replacement age, or null if it has none. */
    @Nullable
    Integer replacementFlights() {
        return exposures.replacementFlights(event);
    }

    private boolean risesWithInterval() {
        LifeLaw law = exposures.tree().events().get(event).occurrence().lifeLaw();
        double odds = law == null ? 0 : Math.expm1(law.cumulativeHazard(exposures.flightHours()));
        return coherent && !chosenAges() && conditional.risesWithChosen(odds);
    }

    private List<Exposure> others(boolean[] under) {
        return exposures.of(other -> under[other] && other != event);
    }

    /** Returns how many remainders there are by which the chosen event's flights meet those of the others. */
    private int classes(Exposure chosen) {
        return wholeCycle ? (int) gcd(conditional.flights(), chosen.flights()) : chosen.flights();
    }

    private Exposure chosen(int betweenChecks) {
        return dependsOnEvent ? exposures.of(event, betweenChecks) : Exposure.NEVER;
    }

    private double perFlightHour(Exposure chosen, int classes) {
        Budget.checkpoint();
        Exposure.Sums sums = chosen.byRemainder(classes);
        double sum = 0;
        for (int flight = 0; flight < conditional.flights(); flight++) {
            sum += conditional.given()[flight] * sums.failed()[flight % classes]
                    + conditional.without()[flight] * sums.sound()[flight % classes];
        }
        double[] factors = conditional.perIncrement();
        if (factors != null) {
            double[] increments = chosen.increments().byRemainder(classes).failed();
            for (int flight = 0; flight < factors.length; flight++) {
                sum += factors[flight] * increments[flight % classes];
            }
        }
        return sum * classes / chosen.flights() / conditional.flights() / exposures.flightHours();
    }
}
