package periodica.fleet;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import periodica.estimation.LifeRecord;
import periodica.estimation.lifedata.ObservedLife;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;

/**
 * Finds the age of the unit in each stay of a part. A unit is new when it is installed, unless its row gives an age, or
 * unless the part's units are followed by serial number. A followed unit keeps its age until it is overhauled.
 */
final class Ages {
    /** As a share of the age. A unit may fail in a month without use, but no record can enter at the age of its failure. */
    private static final double LATEST_ENTRY = 0.999999;

    /** An age that is carried over several stays collects the errors of their monthly utilisation. */
    private static final int SLACKS_OF_A_CARRIED_AGE = 3;

    private final History history;
    private final Basis basis;
    private final DataQualityWarnings doubts;
    private final IdentityHashMap<Stay, AgedStay> ofReturningUnits = new IdentityHashMap<>();
    private final boolean removalAgesRestart;
    private final boolean installedAgesRestart;

    /**
     * What the ages of all parts have in common.
     *
     * @param meanCyclesPerHour stands in where an aircraft's own cycles are not known
     */
    record Basis(
            Fleet fleet,
            Clock clock,
            boolean newAtStart,
            @Nullable Double meanCyclesPerHour) {}

    /** The age at which a stay starts, with the flights per hour up to that age if they are known. */
    private record Start(double age, @Nullable Double cyclesPerHour) {
        static final Start NEW = new Start(0, null);
    }

    Ages(History history, Basis basis, DataQualityWarnings doubts) {
        this.history = history;
        this.basis = basis;
        this.doubts = doubts;
        removalAgesRestart = agesRestart(stay -> stay.removal() != null);
        installedAgesRestart = agesRestart(stay -> stay.removal() == null);
        if (removalAgesRestart || installedAgesRestart) {
            doubts.add(
                    history.followsUnits() ? Doubt.AGES_SINCE_INSTALLATION : Doubt.SERIALS_RECUR,
                    history.part().name());
        }
        if (history.followsUnits()) {
            history.returningUnits().forEach(this::follow);
        }
    }

    AgedStay of(Stay stay) {
        AgedStay followed = ofReturningUnits.isEmpty() ? null : ofReturningUnits.get(stay);
        return followed != null ? followed : aged(stay, firstStart(stay));
    }

    /** Returns whether the age in a row leaves much of the use at its position to no unit, so that a removal may be missing. */
    boolean leavesUseUnaccounted(Stay stay) {
        Double age = ObjectUtils.firstNonNull(stay.statedAge(), stay.useSinceInstalled(basis.clock()));
        return age != null && age - stay.use(basis.clock()) < -stay.aircraft().slack(basis.clock());
    }

    private void follow(List<Stay> stays) {
        AgedStay previous = null;
        for (Stay stay : stays) {
            Start start = previous == null ? firstStart(stay) : startAfter(previous, stay);
            AgedStay aged = aged(stay, start);
            double tolerance = SLACKS_OF_A_CARRIED_AGE * stay.aircraft().slack(basis.clock());
            if (previous != null
                    && start != null
                    && aged.source() == AgedStay.Source.ROW
                    && Math.abs(aged.life().record().entry() - start.age()) > tolerance) {
                doubts.add(Doubt.AGES_DISAGREE, history.part().name(), Objects.requireNonNull(stay.origin()));
            }
            ofReturningUnits.put(stay, aged);
            previous = aged;
        }
    }

    /** For a unit that has no earlier stay, or that is not followed. Returns null if its age is not known. */
    private @Nullable Start firstStart(Stay stay) {
        boolean isNew = history.followsUnits()
                ? basis.newAtStart() && (stay.before() == null || stay.serial() != null)
                : basis.newAtStart() || stay.before() != null;
        return isNew ? Start.NEW : null;
    }

    private @Nullable Start startAfter(AgedStay previous, Stay stay) {
        RemovalEntry removal = previous.stay().removal();
        if (removal == null || HistoryChecks.overlap(previous.stay(), stay)) {
            return null;
        }
        if (removal.workscope() == RemovalEntry.Workscope.OVERHAUL) {
            return Start.NEW;
        }
        if (!removal.keepsAge() && stay.statedAge() == null) {
            doubts.add(Doubt.WORKSCOPE_MISSING, history.part().name(), removal.origin());
        }
        if (!removal.keepsAge() || !previous.isAgeKnown()) {
            return null;
        }
        ObservedLife life = previous.life();
        boolean hasCycles = life.cyclesPerHour() != null && previous.age() > 0;
        return new Start(previous.age(), hasCycles ? life.cyclesAt(previous.age()) / previous.age() : null);
    }

    private AgedStay aged(Stay stay, @Nullable Start start) {
        Clock clock = basis.clock();
        double watched = stay.use(clock);
        boolean restarts = stay.removal() == null ? installedAgesRestart : removalAgesRestart;
        Double stated = stay.statedAge();
        Double inRow = stated != null ? stated : stay.useSinceInstalled(clock);
        if (inRow != null && (!history.followsUnits() || (stated != null && !restarts))) {
            double carried = start == null ? 0 : Math.min(start.age(), inRow - watched);
            return aged(
                    stay,
                    inRow,
                    Math.max(carried, lateEntry(stay, inRow, watched)),
                    start == null ? AgedStay.Source.ONLY_ROW : AgedStay.Source.ROW,
                    start);
        }
        double sinceInstalled = inRow == null ? watched : inRow;
        return start == null
                ? aged(stay, sinceInstalled, 0, AgedStay.Source.UNKNOWN, null)
                : aged(
                        stay,
                        start.age() + sinceInstalled,
                        start.age() + lateEntry(stay, sinceInstalled, watched),
                        AgedStay.Source.HISTORY,
                        start);
    }

    /**
     * A unit that is older than the use over which it was watched enters late: had it failed before, the records would not
     * have it. If it was installed within the records, a small excess is only the month's uneven use.
     */
    private double lateEntry(Stay stay, double age, double watched) {
        double excess = age - watched;
        boolean installedSince = basis.newAtStart() || stay.before() != null;
        return excess > (installedSince ? stay.aircraft().slack(basis.clock()) : 0) ? excess : 0;
    }

    private AgedStay aged(Stay stay, double age, double entry, AgedStay.Source source, @Nullable Start start) {
        RemovalEntry removal = stay.removal();
        Aircraft aircraft = stay.aircraft();
        Double cyclesPerHour = aircraft.cyclesPerHour(stay.from(), stay.to());
        ObservedLife.Ending ending = removal == null
                ? ObservedLife.Ending.STILL_FITTED
                : removal.mayHideFailure()
                        ? ObservedLife.Ending.FAULT_AT_SCHEDULED_REMOVAL
                        : ObservedLife.Ending.AS_RECORDED;
        ObservedLife life = new ObservedLife(
                LifeRecord.of(age, stay.endsInFailure(), stay.count(), null, Math.min(entry, age * LATEST_ENTRY)),
                ending,
                source != AgedStay.Source.UNKNOWN,
                basis.fleet().coverageOf(aircraft.type()).share() * Math.min(stay.use(basis.clock()), age),
                cyclesPerHour == null ? basis.meanCyclesPerHour() : cyclesPerHour,
                start == null ? null : start.cyclesPerHour());
        return new AgedStay(stay, life, source);
    }

    /** Returns whether the ages in some rows mostly start from zero when a unit comes back without an overhaul, as a time since installation does. */
    private boolean agesRestart(Predicate<Stay> among) {
        int balance = 0;
        for (List<Stay> stays : history.returningUnits()) {
            for (int i = 1; i < stays.size(); i++) {
                Stay stay = stays.get(i);
                RemovalEntry removal = stays.get(i - 1).removal();
                Double age = among.test(stay) ? stay.statedAge() : null;
                double earlierUse = stays.get(i - 1).use(basis.clock());
                if (age != null
                        && removal != null
                        && removal.keepsAge()
                        && earlierUse
                                > SLACKS_OF_A_CARRIED_AGE * stay.aircraft().slack(basis.clock())) {
                    balance += age - stay.use(basis.clock()) < earlierUse / 2 ? 1 : -1;
                }
            }
        }
        return balance > 0;
    }
}
