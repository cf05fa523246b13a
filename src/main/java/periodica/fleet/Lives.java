package periodica.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Budget;
import periodica.core.Faults;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.LifeRecord;
import periodica.estimation.lifedata.ObservedLife;
import periodica.fleet.DataQualityWarnings.Doubt;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;

/**
 * Finds the lives of a fleet's units, those of the survivors too. At each position a life runs from one removal to the next,
 * and the last to the end of the aircraft's utilisation.
 */
public final class Lives {
    private static final Assumption NEW_WHEN_FITTED = new Assumption(
            "newWhenFitted",
            "Each removed unit is assumed to have been replaced on the same day by a unit that was as"
                    + " good as new, unless the age or installation date in a row shows otherwise.");

    private static final Assumption FAILURES_NOTICED = new Assumption(
            "failuresNoticed",
            "Each unit is assumed to have worked until its removal, or until the end of the"
                    + " utilisation. If its failure can stay hidden until a check, the life is overestimated.");

    private static final Assumption EVEN_USE = new Assumption(
            "evenUse",
            "The utilisation of each month is assumed to be spread evenly over its days, so a life of"
                    + " a few weeks or less is only approximate.");

    private static final Assumption NEW_AT_START = new Assumption(
            "newAtStart", "Every unit is assumed to have been new at the start of its aircraft's utilisation records.");

    /** As a share of the age. A unit may fail in a month without use, but no record can enter at the age of its failure. */
    private static final double LATEST_ENTRY = 0.999999;

    /** As a record, in the answer and as JSON. */
    private static final long BYTES_PER_LIFE = 300;

    private final Fleet fleet;
    private final Clock clock;
    private final boolean newAtStart;
    private final @Nullable Double meanCyclesPerHour;
    private final Faults faults = new Faults();
    private final DataQualityWarnings doubts = new DataQualityWarnings();
    private final Map<String, OfPart> byPart = new LinkedHashMap<>();

    /** The lives of one part. */
    public static final class OfPart {
        private final List<ObservedLife> observed = new ArrayList<>();
        private final SortedMap<Double, Long> inService = new TreeMap<>();
        private List<LifeRecord> records = List.of();
        private boolean mayLackRemovals;
        private long inServiceOfUnknownAge;

        /** Returns the lives whose ages are known. */
        public List<LifeRecord> records() {
            return records;
        }

        /** Returns all lives, with what a plan needs to know of each. */
        public List<ObservedLife> observed() {
            return observed;
        }

        /** Returns whether the lives may be too long, because the removals do not seem to cover all the utilisation. */
        public boolean mayLackRemovals() {
            return mayLackRemovals;
        }

        /** Returns how many units of each age are on the aircraft that are still in the fleet. */
        public SortedMap<Double, Long> inService() {
            return inService;
        }

        /** Returns how many lives were left out, since they began before the records. */
        public long unknownStart() {
            return observed.stream()
                    .filter(life -> !life.ageKnown())
                    .mapToLong(life -> life.record().count())
                    .sum();
        }

        public long inServiceOfUnknownAge() {
            return inServiceOfUnknownAge;
        }
    }

    private Lives(Fleet fleet, Clock clock, boolean newAtStart) {
        this.fleet = fleet;
        this.clock = clock;
        this.newAtStart = newAtStart;
        this.meanCyclesPerHour = fleet.cyclesPerHour();
    }

    /** {@code newAtStart} says that every unit was new when its aircraft's utilisation starts. */
    public static Lives of(Fleet fleet, List<Part> parts, Clock clock, boolean newAtStart) {
        Lives lives = new Lives(fleet, clock, newAtStart);
        UtilisationChecks checks = new UtilisationChecks(lives.faults, lives.doubts);
        fleet.aircraft().forEach(aircraft -> checks.checkForLives(aircraft, clock));
        lives.faults.during(() -> {
            long count = 0;
            for (Part part : parts) {
                OfPart found = lives.follow(part);
                lives.byPart.put(part.name(), found);
                count += found.observed.size();
                Budget.need(fleet.bytes() + BYTES_PER_LIFE * count);
            }
        });
        lives.faults.throwIfAny();
        return lives;
    }

    public Map<String, OfPart> byPart() {
        return byPart;
    }

    /** Returns the fleet's warnings too. {@code isHidden} tells, by name, the parts whose scheduled removals can be failures. */
    public List<Warning> warnings(Predicate<String> isHidden) {
        List<Warning> warnings = new ArrayList<>(fleet.warnings(isHidden));
        warnings.addAll(doubts.warnings());
        long leftOut = byPart.values().stream().mapToLong(OfPart::unknownStart).sum();
        if (leftOut > 0) {
            warnings.add(WarningCode.UNKNOWN_START
                    .warning(
                            "Some units were already installed, at an unknown age, when the records start. Their lives ("
                                    + leftOut
                                    + " in total) were left out of the lives that are used for fitting. If every unit was new at"
                                    + " the start of its aircraft's utilisation, set `newAtStart=true`. Units that were never removed are left out too. If your removals have ages, that makes a fit pessimistic.")
                    .withParameter("newAtStart"));
        }
        return warnings;
    }

    /** Returns the fleet's assumptions too. */
    public List<Assumption> assumptions() {
        List<Assumption> assumptions = new ArrayList<>(Fleet.ASSUMPTIONS);
        assumptions.addAll(List.of(NEW_WHEN_FITTED, FAILURES_NOTICED));
        if (clock != Clock.DAYS) {
            assumptions.add(EVEN_USE);
        }
        if (newAtStart) {
            assumptions.add(NEW_AT_START);
        }
        assumptions.add(new Assumption(
                "recordedPeriod",
                "The lives come from the records of the months from " + fleet.first() + " to " + fleet.last()
                        + ". These months are assumed to be representative."));
        return assumptions;
    }

    private OfPart follow(Part part) {
        OfPart lives = new OfPart();
        Map<Aircraft, List<RemovalEntry>> removals = fleet.byAircraft(part);
        for (Aircraft aircraft : fleet.aircraft()) {
            List<List<RemovalEntry>> positions = positions(part, aircraft, removals.getOrDefault(aircraft, List.of()));
            positions.forEach(position -> follow(position, aircraft, lives));
            int untouched = Math.max(0, part.quantity() - positions.size());
            if (untouched > 0) {
                addSurvivors(aircraft, aircraft.eve(), newAtStart, untouched, lives);
            }
        }
        IntStream.range(0, fleet.missingRemovals(part)).forEach(missing -> addMissingRemoval(lives));
        lives.records = ObservedLife.records(lives.observed);
        lives.mayLackRemovals = fleet.coverage().doubts(fleet, part, lives.records, newAtStart);
        return lives;
    }

    private List<List<RemovalEntry>> positions(Part part, Aircraft aircraft, List<RemovalEntry> removals) {
        if (removals.isEmpty()) {
            return List.of();
        }
        List<List<RemovalEntry>> positions = Positions.byName(removals, part.quantity())
                .or(() -> Positions.byInstallation(removals, part.quantity(), aircraft, clock))
                .orElse(List.of());
        if (positions.isEmpty()) {
            RemovalEntry unnamed = removals.stream()
                    .filter(removal -> removal.position() == null)
                    .findFirst()
                    .orElseThrow();
            faults.add(unnamed.origin()
                    .fault(
                            "position",
                            "The aircraft " + Words.quote(aircraft.name()) + " carries several units of the part "
                                    + Words.quote(part.name())
                                    + ", and the records do not show which unit was removed. Give the `position` of each"
                                    + " removal. To analyse only the other parts, name them in `onlyParts`."));
        } else if (part.givenQuantity() != null && positions.size() > part.quantity()) {
            // Two spellings of one position would part its removals, and so lengthen its lives.
            faults.add(positions
                    .get(part.quantity())
                    .get(0)
                    .origin()
                    .fault(
                            "position",
                            "The part " + Words.quote(part.name()) + " has a quantity of " + part.quantity()
                                    + " per aircraft, but its removals from the aircraft "
                                    + Words.quote(aircraft.name()) + " name more positions than that: "
                                    + Words.list(positions.stream()
                                            .map(position -> String.valueOf(
                                                    position.get(0).position()))
                                            .toList())
                                    + ". Correct the quantity, or always spell each position in the same way."));
        }
        return positions;
    }

    private void follow(List<RemovalEntry> position, Aircraft aircraft, OfPart lives) {
        LocalDate since = aircraft.eve();
        boolean fittedSince = newAtStart;
        for (RemovalEntry removal : position) {
            double watched = aircraft.reading(removal.date(), clock) - aircraft.reading(since, clock);
            Double age = statedAge(removal, aircraft);
            if (age != null && age - watched < -aircraft.slack(clock)) {
                doubts.add(Doubt.USE_UNACCOUNTED, removal.part(), removal.origin());
                addMissingRemoval(lives);
            }
            LifeRecord record = age == null
                    ? LifeRecord.of(watched, removal.isFailure(), 1, null, 0)
                    : withStatedAge(removal, age, watched, fittedSince, aircraft.slack(clock));
            lives.observed.add(new ObservedLife(
                    record,
                    removal.mayHideFailure()
                            ? ObservedLife.Ending.FAULT_AT_SCHEDULED_REMOVAL
                            : ObservedLife.Ending.AS_RECORDED,
                    age != null || fittedSince,
                    fleet.coverage().share() * Math.min(watched, record.time()),
                    cyclesPerHour(aircraft, since, removal.date())));
            since = removal.date();
            fittedSince = true;
        }
        addSurvivors(aircraft, since, true, 1, lives);
    }

    /** Returns the age that a row gives, or that follows from its date of installation. Only days are known before the records. */
    private @Nullable Double statedAge(RemovalEntry removal, Aircraft aircraft) {
        LocalDate installed = removal.installed();
        if (removal.age() != null || installed == null || (clock != Clock.DAYS && installed.isBefore(aircraft.eve()))) {
            return removal.age();
        }
        return aircraft.reading(removal.date(), clock) - aircraft.reading(installed, clock);
    }

    /**
     * A unit that is older than the use over which it was {@code watched} enters late: had it failed before, the records
     * would not have it. If it was {@code fittedSince} then, a small excess is only the month's uneven use.
     */
    private static LifeRecord withStatedAge(
            RemovalEntry removal, double age, double watched, boolean fittedSince, double slack) {
        double before = age - watched;
        boolean late = before > (fittedSince ? slack : 0);
        return LifeRecord.of(age, removal.isFailure(), 1, null, late ? Math.min(before, age * LATEST_ENTRY) : 0);
    }

    private void addSurvivors(Aircraft aircraft, LocalDate since, boolean ageKnown, long count, OfPart lives) {
        double age = aircraft.total(clock) - aircraft.reading(since, clock);
        lives.observed.add(new ObservedLife(
                LifeRecord.of(age, false, count, null, 0),
                ObservedLife.Ending.STILL_FITTED,
                ageKnown,
                fleet.coverage().share() * age,
                cyclesPerHour(aircraft, since, aircraft.last().atEndOfMonth())));
        if (isInService(aircraft) && ageKnown) {
            lives.inService.merge(age, count, Long::sum);
        } else if (isInService(aircraft)) {
            lives.inServiceOfUnknownAge += count;
        }
    }

    private void addMissingRemoval(OfPart lives) {
        lives.observed.add(new ObservedLife(
                LifeRecord.of(0, true, 1, null, 0), ObservedLife.Ending.REMOVAL_MISSING, true, 0, meanCyclesPerHour));
    }

    /** Where the aircraft's own cycles are not known, the fleet's mean stands in for them. */
    private @Nullable Double cyclesPerHour(Aircraft aircraft, LocalDate from, LocalDate to) {
        Double own = aircraft.cyclesPerHour(from, to);
        return own == null ? meanCyclesPerHour : own;
    }

    private boolean isInService(Aircraft aircraft) {
        return aircraft.last().equals(fleet.last());
    }
}
