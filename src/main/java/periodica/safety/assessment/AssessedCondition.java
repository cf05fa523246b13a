package periodica.safety.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import periodica.safety.FlightAverage;
import periodica.safety.Hazard;
import periodica.safety.dispatch.DispatchFigures;
import periodica.safety.dispatch.DispatchFigures.Averages;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.exposure.Dispatch;
import periodica.safety.exposure.EventProbabilities;
import periodica.safety.exposure.Exposures;
import periodica.safety.exposure.RepresentativeFlights;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.exposure.ServiceLifeAverage;
import periodica.safety.uncertainty.SampledCondition;

/** One failure condition of an {@link Assessment} at one timing of its checks, averaged in each of its dispatch states from one decision diagram. */
final class AssessedCondition {

    private static final int BYTES_PER_FLIGHT = 32;
    private static final int BYTES_PER_NAME = 8;

    private final Assessment.Compiled logic;
    private final String when;
    private final EventProbabilities events;
    private final boolean[] under;

    /** The events that the two averages set apart, and the whole flights between the checks of the first. */
    private final int chosen;

    private final int chosenInService;
    private final int flights;
    private final IntervalRequirement requirement;
    private final Assessment.Finding finding;

    AssessedCondition(Assessment.Compiled logic, CheckTimings.Timing timing) {
        this.when = timing.when();
        this.events = timing.events();
        Assessment.Question question = logic.question();
        Assessment.Terms terms = logic.terms();
        ServiceLife life = events.life();
        this.logic = logic;

        this.under = life.tree().under(question.gate());
        this.chosen = Objects.requireNonNullElseGet(terms.solveFor(), this::longestCycle);
        life.prepare(under);
        this.chosenInService = Objects.requireNonNullElseGet(terms.solveFor(), () -> life.slowestToRepeat(under));
        this.flights = under[chosen] ? events.longRun().of(chosen).betweenChecks() : 1;

        FlightAverage fullUp = average(Dispatch.FULL_UP);
        List<Averages> deferred = new ArrayList<>();
        FlightAverage weighted = withDeferrals(fullUp, deferred::add);
        DispatchFigures dispatch = new DispatchFigures(logic.states(), atOwnInterval(fullUp), deferred);
        RiskByInterval risks = new RiskByInterval(logic.pairs(), events.longRun(), life, chosen);
        SpecificRisk risk = risks.at(flights, life.ownInterval(chosen), terms.riskLimits());
        this.requirement = requirement(weighted, fullUp, risks, timing.variation());
        this.finding = new Assessment.Finding(
                dispatch,
                requirement.hazard().hasNoBarredFailure()
                        && dispatch.meets(question.situation(), question.norm())
                        && terms.allows(risk),
                logic.singleFailures(),
                fullUp.flights(flights),
                risk,
                events.young().partsUnder(under),
                new UnmarkedConditions(logic, events.longRun()).names(),
                typicalFlights(fullUp, question.gate(), flights),
                List.of());
    }

    Assessment.Compiled logic() {
        return logic;
    }

    EventProbabilities events() {
        return events;
    }

    Assessment.Finding finding() {
        return finding;
    }

    IntervalRequirement requirement() {
        return requirement;
    }

    Assessment.LessLate asLessLate() {
        return new Assessment.LessLate(when, finding);
    }

    SampledCondition.Timing forSampling() {
        return new SampledCondition.Timing(events, finding.dispatch(), finding.averagedFlights());
    }

    /** Returns the memory that the finding and the requirement keep. */
    long bytesKept() {
        List<DispatchState> states = logic.states().deferred();
        long flightsKept =
                (states.isEmpty() ? 1L : 2L) * requirement.hazard().average().flightsKept();
        long names = logic.singleFailures().size()
                + states.stream()
                        .mapToLong(state -> state.singleFailures().size())
                        .sum();
        return BYTES_PER_FLIGHT * flightsKept + BYTES_PER_NAME * names;
    }

    /** Returns the mean of all states if an interval is solved for, since nothing else needs it. Only one state's tables are in memory at a time, and its figures go to {@code results}. */
    private FlightAverage withDeferrals(FlightAverage fullUp, Consumer<Averages> results) {
        FlightAverage mean = fullUp;
        double weight = 1;
        for (DispatchState state : logic.states().deferred()) {
            FlightAverage average = average(state.dispatch());
            results.accept(atOwnInterval(average));
            weight += state.weight();
            mean = logic.terms().solveFor() == null ? mean : mean.mixedWith(average, state.weight() / weight);
        }
        return mean;
    }

    private FlightAverage average(Dispatch dispatch) {
        int gate = logic.question().gate();
        ServiceLifeAverage inService =
                new ServiceLifeAverage(events.life(), gate, logic.top(), chosenInService, dispatch);
        return new FlightAverage(
                events.longRun(),
                inService,
                gate,
                logic.top(),
                chosen,
                logic.terms().serviceHours(),
                dispatch);
    }

    private Averages atOwnInterval(FlightAverage average) {
        return new Averages(average.perFlightHour(flights), average.inService().atOwnInterval());
    }

    private IntervalRequirement requirement(
            FlightAverage average, FlightAverage fullUp, RiskByInterval risks, double variation) {
        Assessment.Question question = logic.question();
        Assessment.Terms terms = logic.terms();
        boolean mayDispatch = logic.states().barredFor(question.situation()).isEmpty();
        boolean testsFullUp = logic.mayBeLowerThanFullUp();
        DoublePredicate keepsOtherRules = interval -> mayDispatch
                && (!testsFullUp || IntervalRequirement.isWithin(question.norm(), fullUp, interval))
                && (terms.binding() == null
                        || terms.allows(
                                risks.at(IntervalRequirement.wholeFlights(interval), interval, terms.riskLimits())));
        return new IntervalRequirement(
                new Hazard(
                        question.situation(), question.norm(), average, logic.singleFailures(), keepsOtherRules::test),
                keepsOtherRules,
                variation);
    }

    /** It is static, so that the finding does not keep the decision diagram in memory. */
    private static Supplier<RepresentativeFlights> typicalFlights(FlightAverage average, int gate, int flights) {
        return () -> average.typicalFlights(gate, flights);
    }

    /** Setting the longest cycle apart shortens the common cycle of the others the most. */
    private int longestCycle() {
        Exposures exposures = events.longRun();
        return IntStream.range(0, exposures.tree().events().size())
                .boxed()
                .max(Comparator.comparingInt(
                        event -> under[event] ? exposures.of(event).flights() : 0))
                .orElseThrow();
    }
}
