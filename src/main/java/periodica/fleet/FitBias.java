package periodica.fleet;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import periodica.estimation.lifedata.ObservedLife;
import periodica.fleet.log.RemovalEntry;

/**
 * Finds where the gaps in a part's records would bias a fit to its lives. These checks are our own method.
 *
 * <p>Some stays have an age only if their own row gives it. If the rows of the survivors give it more often than those of
 * the failures, or the reverse, the stays of known age are no fair sample.
 */
final class FitBias {
    private final Subject subject;
    private final List<AgedStay> stays;
    private final boolean hidden;

    /** A bias is accepted if it changes the number of failures by less than half of its standard deviation. */
    private final double tolerance;

    /** How many more failures the stays with an age in their rows would have in a fair sample. Negative if they have too many. */
    private final double failuresLacking;

    /** {@code hidden} says that a failure of the part is found only at a check. */
    FitBias(Subject subject, List<AgedStay> stays, boolean hidden) {
        this.subject = subject;
        this.stays = stays;
        this.hidden = hidden;
        Tally stated = new Tally();
        Tally unknown = new Tally();
        long fittedFailures = 0;
        for (AgedStay each : stays) {
            if (each.source() == AgedStay.Source.ONLY_ROW) {
                stated.add(each);
            } else if (!each.isAgeKnown()) {
                unknown.add(each);
            }
            fittedFailures += each.isAgeKnown() && each.life().isFailure(hidden) ? 1 : 0;
        }
        tolerance = Math.sqrt((double) fittedFailures) / 2;
        failuresLacking = stated.use == 0
                ? 0
                : (stated.failures + unknown.failures) * stated.use / (stated.use + unknown.use) - stated.failures;
    }

    private final class Tally {
        double use;
        double failures;

        void add(AgedStay stay) {
            use += stay.stay().count() * stay.life().watched();
            failures += stay.life().isFailure(hidden) ? 1 : 0;
        }
    }

    /** Returns a stay's life for a fit. Where the ages in the rows would make the fit optimistic, all stays that depend on them are left out. */
    ObservedLife fairLife(AgedStay stay) {
        return stay.source() == AgedStay.Source.ONLY_ROW && favoursSurvivors()
                ? stay.life().withUnknownAge()
                : stay.life();
    }

    /** Returns whether too many failures were left out because their units cannot be followed. */
    boolean lacksFailedUnits() {
        return subject.history().followsUnits()
                && stays.stream()
                                .filter(each -> isAnonymous(each) && each.life().isFailure(hidden))
                                .count()
                        > tolerance;
    }

    void addDoubts(DataQualityWarnings doubts) {
        boolean followed = subject.history().followsUnits();
        boolean usedUnitsFitted = !followed
                && stays.stream()
                        .anyMatch(each -> each.source() == AgedStay.Source.ROW
                                && each.life().record().entry() > 0);
        if (favoursSurvivors()) {
            doubts.add(Doubt.REMOVAL_AGES_MISSING, subject.name());
        } else if (usedUnitsFitted && anyTakenAsNew(true)) {
            doubts.add(Doubt.REMOVED_UNITS_TAKEN_AS_NEW, subject.name());
        }
        if (failuresLacking < -tolerance || (usedUnitsFitted && anyTakenAsNew(false))) {
            doubts.add(Doubt.SURVIVOR_AGES_MISSING, subject.name());
        }
        if (followed) {
            stays.stream()
                    .filter(FitBias::isAnonymous)
                    .map(each -> each.stay().origin())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(origin -> doubts.add(Doubt.SERIALS_MISSING, subject.name(), origin));
        } else if (subject.part().removals().stream().noneMatch(removal -> removal.age() != null)) {
            if (serialsRecur()) {
                doubts.add(Doubt.SERIALS_RECUR, subject.name());
            } else if (subject.part().removals().stream()
                    .anyMatch(removal -> removal.reason() == RemovalEntry.Reason.CONVENIENCE)) {
                doubts.add(Doubt.ROBBED_UNITS_TAKEN_AS_NEW, subject.name());
            }
        }
    }

    private boolean favoursSurvivors() {
        return failuresLacking > tolerance && !subject.part().installed().isEmpty();
    }

    private boolean anyTakenAsNew(boolean removed) {
        return stays.stream()
                .anyMatch(each -> each.source() == AgedStay.Source.HISTORY
                        && each.stay().before() != null
                        && (each.stay().removal() != null) == removed);
    }

    private boolean serialsRecur() {
        return subject.history().returningUnits().stream()
                .anyMatch(unit -> IntStream.range(1, unit.size())
                        .anyMatch(i -> !HistoryChecks.overlap(unit.get(i - 1), unit.get(i))));
    }

    private static boolean isAnonymous(AgedStay stay) {
        return !stay.isAgeKnown() && stay.stay().serial() == null;
    }
}
