package periodica.safety.exposure;

import java.util.List;
import periodica.core.Budget;
import periodica.numerics.Vectors;
import periodica.safety.diagram.TopEvent;

/**
 * A top event's mean probability per flight hour over the {@link ServiceLife} of a new aircraft, as a function of the
 * interval between the checks of one chosen event. It follows from the definition: the mean over all flights, divided
 * by the flight time.
 *
 * <p>The top is evaluated in every flight until the other events repeat. If that is too much work for a large tree, it
 * is interpolated within each {@link SmoothRun}.
 */
public final class ServiceLifeAverage {
    /** The relative error that interpolation may cause. Its tolerance is a tenth of this. */
    private static final double INTERPOLATION_ERROR = 1e-3;

    /** Up to so many evaluations of a diagram's node, every flight is evaluated. */
    private static final double MAX_EXACT_WORK = 1e8;

    private final ServiceLife life;
    private final int chosen;
    private final boolean dependsOnChosen;
    private final ConditionalTop top;
    private final PeriodicSequence birnbaum;
    private final double meanWithout;
    private double lastInterval = Double.NaN;
    private double lastFigure;

    public ServiceLifeAverage(ServiceLife life, int gate, TopEvent compiled, int chosen) {
        this(life, gate, compiled, chosen, Dispatch.FULL_UP);
    }

    public ServiceLifeAverage(ServiceLife life, int gate, TopEvent compiled, int chosen, Dispatch dispatch) {
        this(life, chosen, life.tree().under(gate)[chosen], evaluate(life, gate, compiled, chosen, dispatch));
    }

    private ServiceLifeAverage(ServiceLife life, int chosen, boolean dependsOnChosen, ConditionalTop top) {
        this.life = life;
        this.chosen = chosen;
        this.dependsOnChosen = dependsOnChosen;
        this.top = top;
        this.birnbaum = new PeriodicSequence(Vectors.plus(top.given(), -1, top.without()), top.flights());
        this.meanWithout = new PeriodicSequence(top.without(), top.flights()).mean(life.flights());
    }

    /** Returns the weighted mean of this and another dispatch state, which has a share of the flights. */
    public ServiceLifeAverage mixedWith(ServiceLifeAverage other, double share) {
        return new ServiceLifeAverage(life, chosen, dependsOnChosen, top.mixedWith(other.top, share));
    }

    /** Returns the relative error that the figure of a top may have beyond rounding. */
    public static double error(TopEvent top, int flights) {
        return isTooMuchWork(top, flights) ? INTERPOLATION_ERROR : 0;
    }

    public double atOwnInterval() {
        return perFlightHour(life.ownInterval(chosen));
    }

    /** Takes the chosen event's interval in flights. */
    public double perFlightHour(double interval) {
        double withinLife = dependsOnChosen ? Math.min(interval, life.flights()) : 1;
        if (withinLife != lastInterval) {
            Budget.checkpoint();
            double added = dependsOnChosen ? addedByChosen(withinLife) : 0;
            lastFigure = Math.max(0, meanWithout + added) / life.flightHours();
            lastInterval = withinLife;
        }
        return lastFigure;
    }

    /** Returns an upper bound of the figure, which holds at this interval and at every shorter one. */
    public double upperBound(double interval) {
        double increment = life.tree().events().get(chosen).highestIncrement(life.flightHours());
        return top.highestMean(life.highestChanceBound(chosen, interval), increment, life.flights())
                / life.flightHours();
    }

    /** Returns the number of flights for which it keeps the top's probability. */
    public int flightsKept() {
        return top.flights();
    }

    private double addedByChosen(double interval) {
        PeriodicSequence chances = life.at(chosen, interval);
        double added = PeriodicSequence.meanProduct(List.of(birnbaum, chances), life.flights());
        double[] factors = top.perIncrement();
        return factors == null
                ? added
                : added
                        + PeriodicSequence.meanProduct(
                                List.of(
                                        new PeriodicSequence(factors, factors.length),
                                        chances.increments(life.flownSinceCheck(interval))),
                                life.flights());
    }

    private static ConditionalTop evaluate(ServiceLife life, int gate, TopEvent top, int chosen, Dispatch dispatch) {
        boolean[] under = life.tree().under(gate);
        List<Exposure> exposures = life.exposures(event -> under[event] && event != chosen);
        long cycle = exposures.stream().mapToLong(Exposure::flights).reduce(1, AveragingPeriod::commonCycle);
        int count = (int) Math.min(life.flights(), cycle);
        ConditionalTop.Problem problem = new ConditionalTop.Problem(top, exposures, chosen, dispatch);
        return isTooMuchWork(top, count)
                ? ConditionalTop.interpolated(problem, count, INTERPOLATION_ERROR / 10)
                : ConditionalTop.of(problem, count);
    }

    private static boolean isTooMuchWork(TopEvent top, int flights) {
        return (double) top.size() * flights > MAX_EXACT_WORK;
    }
}
