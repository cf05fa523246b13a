package periodica.safety.constraints;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.safety.diagram.TopEvent;
import periodica.safety.exposure.AveragingPeriod;
import periodica.safety.exposure.PeriodicSequence;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.exposure.ServiceLifeAverage;
import periodica.safety.tree.Chance;

/** The tables of the {@link ServiceLifeAverage}. */
final class ServiceLifeTables extends ExposureTables {
    private final ServiceLife life;
    private final CandidateIntervals intervals;

    ServiceLifeTables(ServiceLife life, CandidateIntervals intervals) {
        super(life.flights(), life.tree());
        this.life = life;
        this.intervals = intervals;
    }

    @Override
    @Nullable
    Chance constantChance(int event) {
        return life.constantChance(event);
    }

    /** Solving the renewal equation at every interval would take too long, so a bound stands in for it. */
    @Override
    double highestChanceBound(int event, int[] options) {
        return options.length == 0 ? 0 : life.highestChanceBound(event, inFlights(event, options[options.length - 1]));
    }

    @Override
    AveragingPeriod horizon(TopEvent top, int[] events, IntUnaryOperator schedule) {
        return AveragingPeriod.SERVICE_LIFE;
    }

    @Override
    List<AveragingPeriod> horizons(TopEvent top, int[] events, List<IntUnaryOperator> schedules) {
        return List.of(AveragingPeriod.SERVICE_LIFE);
    }

    @Override
    double error(TopEvent top) {
        return ServiceLifeAverage.error(top, life.flights());
    }

    /** Only the table of an ageing part is worth keeping. */
    @Override
    PeriodicSequence chances(int event, int interval) {
        double flights = inFlights(event, interval);
        return life.tree().events().get(event).ages()
                ? new PeriodicSequence(
                        table(event, interval, 0, () -> life.at(event, flights).values()), life.flights())
                : life.at(event, flights);
    }

    @Override
    IntUnaryOperator flownSinceCheck(int event, int interval) {
        return life.flownSinceCheck(inFlights(event, interval));
    }

    @Override
    double computeHighest(int event, int interval) {
        return chances(event, interval).highest();
    }

    @Override
    double computeMean(int event, int interval) {
        return chances(event, interval).mean(life.flights());
    }

    /** An interval beyond the replacement age is in no programme, but a search may ask for it, and gets the longest. */
    private double inFlights(int event, int interval) {
        double age =
                Objects.requireNonNullElse(life.tree().events().get(event).replacementAge(), Double.POSITIVE_INFINITY);
        return life.interval(Math.min(age + life.flightHours(), intervals.hours(interval)));
    }
}
