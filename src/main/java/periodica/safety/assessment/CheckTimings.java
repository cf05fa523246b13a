package periodica.safety.assessment;

import java.util.List;
import java.util.Optional;
import periodica.safety.exposure.EventProbabilities;
import periodica.safety.tree.FaultTree;

/**
 * The ways of using the permitted variation that an {@link Assessment} tries. The first has every check as late as it may be.
 * The second has every check on time, because a longer interval can lower a probability, as for a part with early failures.
 * The third has the checks {@linkplain CheckAlignment brought together}.
 */
final class CheckTimings {

    private final FaultTree scheduled;
    private final Assessment.Terms terms;
    private final EventProbabilities late;
    private final EventProbabilities onTime;

    /** {@code when} says when the checks are done, as the end of a sentence. */
    record Timing(String when, double variation, EventProbabilities events) {}

    CheckTimings(FaultTree scheduled, Assessment.Terms terms) {
        this.scheduled = scheduled;
        this.terms = terms;
        this.late = eventsOf(terms.late(scheduled));
        this.onTime = terms.variation() == 0 ? late : eventsOf(scheduled);
    }

    /** Returns the tree with the full variation. */
    FaultTree lateTree() {
        return late.life().tree();
    }

    /** Returns the timings in which all checks are late by the same share. Without a variation, there is only one. */
    List<Timing> uniform() {
        Timing full = new Timing("with the full variation", terms.variation(), late);
        return terms.variation() == 0
                ? List.of(full)
                : List.of(full, new Timing("if no check or replacement is late", 0, onTime));
    }

    /** Returns the timing that brings the checks of a failure condition together, unless that is the first one. */
    Optional<Timing> together(Assessment.Compiled logic) {
        return Optional.of(CheckAlignment.of(logic, scheduled, terms))
                .filter(alignment -> !alignment.isAllLate())
                .map(alignment -> new Timing(
                        "if the variation is used to bring its checks together (in flight hours, "
                                + alignment.describe() + ")",
                        0,
                        eventsOf(alignment.applyTo(scheduled, terms))));
    }

    private EventProbabilities eventsOf(FaultTree tree) {
        return EventProbabilities.of(tree, terms.flightHours(), terms.serviceHours());
    }
}
