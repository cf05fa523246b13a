package periodica.fleet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.fleet.DataQualityWarnings.Doubt;
import periodica.fleet.log.FleetLog;
import periodica.fleet.log.Origin;
import periodica.fleet.log.PartEntry;
import periodica.fleet.log.RemovalEntry;
import periodica.fleet.log.UtilisationEntry;

/** An operator's aircraft and parts, from records that agree with each other. */
public final class Fleet {
    public static final List<Assumption> ASSUMPTIONS = List.of(
            new Assumption(
                    "completeRemovals",
                    "The list of removals is assumed to contain every removal of its parts, in all months that"
                            + " the utilisation covers."),
            new Assumption(
                    "hoursFlown",
                    "The utilisation is assumed to give the hours flown in each month, even if it is a grid"
                            + " that does not state its unit."),
            new Assumption(
                    "fleetAlike",
                    "It is assumed that every aircraft carries the full quantity of each part at all times,"
                            + " and that each unit operates whenever its aircraft does. If some aircraft do not carry a"
                            + " part, the rate of that part is too low and its life is too long."),
            new Assumption(
                    "noFaultFoundIsSound",
                    "An unscheduled removal is counted as a failure unless the finding is no fault found, in"
                            + " which case the unit is assumed to have been working. If faults are intermittent, the"
                            + " life is overestimated."));

    private static final long BYTES_PER_AIRCRAFT_MONTH = 32;

    private final Map<String, Aircraft> aircraft = new LinkedHashMap<>();
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final NameMatcher aircraftNames = new NameMatcher(List.of());
    private final NameMatcher partNames;
    private final DataQualityWarnings doubts = new DataQualityWarnings();
    private final YearMonth first;
    private final YearMonth last;
    private final FleetLog log;
    private final Map<String, Integer> missingRemovals = new HashMap<>();
    private Coverage coverage = Coverage.COMPLETE;

    private Fleet(FleetLog given, Collection<String> namedParts, @Nullable YearMonth keptMonth) {
        log = given.upToLastUse(keptMonth);
        first = log.firstMonth();
        last = log.lastMonth();
        if (last.isBefore(given.lastMonth())) {
            doubts.add(Doubt.MONTHS_NOT_FLOWN, null, () -> last.plusMonths(1) + " to " + given.lastMonth());
        }
        partNames = new NameMatcher(
                Stream.concat(log.parts().stream().map(PartEntry::name), new NameMatcher(namedParts).alike().stream())
                        .toList());
    }

    /**
     * Throws all faults of the records together.
     *
     * @param namedParts parts that the request lists elsewhere, which stay different even if they are spelt alike
     * @param keptMonth a month that stays in the records even if no aircraft has flown in it or after it
     */
    public static Fleet of(FleetLog log, Collection<String> namedParts, @Nullable YearMonth keptMonth) {
        Fleet fleet = new Fleet(log, namedParts, keptMonth);
        Faults faults = new Faults();
        faults.during(() -> {
            fleet.addAircraft(faults);
            fleet.addParts(faults);
        });
        faults.throwIfAny();
        fleet.coverage = Coverage.of(fleet, fleet.doubts);
        return fleet;
    }

    public YearMonth first() {
        return first;
    }

    public YearMonth last() {
        return last;
    }

    /** Returns about how much memory its records hold. */
    public long bytes() {
        return log.bytes();
    }

    /** Returns the listed parts, and then those that only the removals name. */
    public List<Part> parts() {
        return List.copyOf(parts.values());
    }

    /** Returns the parts of some names, or refuses a name with a fault at the {@code place} that gave it. */
    public List<Part> parts(List<String> names, Function<String, Fault> place) {
        NameMatcher known = new NameMatcher(parts.keySet());
        return names.stream()
                .map(known::of)
                .distinct()
                .map(name -> Optional.ofNullable(parts.get(name))
                        .orElseThrow(() -> new InvalidInputException(place.apply("There is no part named "
                                + Words.quote(name) + "." + Words.suggest(name, parts.keySet())))))
                .toList();
    }

    /** Returns the listed parts that are spelt like another, and must not be taken for it. */
    public List<String> partsAlike() {
        return partNames.alike();
    }

    public List<Warning> warnings() {
        return warnings(part -> false);
    }

    /** {@code isHidden} tells, by name, the parts whose faults at scheduled removals are counted as failures. */
    List<Warning> warnings(Predicate<String> isHidden) {
        DataQualityWarnings uncounted = new DataQualityWarnings();
        parts.values().stream()
                .filter(part -> !isHidden.test(part.name()))
                .forEach(part -> part.removals().stream()
                        .filter(removal ->
                                !removal.unscheduled() && removal.finding() == RemovalEntry.Finding.CONFIRMED)
                        .forEach(removal ->
                                uncounted.add(Doubt.FAULT_AT_SCHEDULED_REMOVAL, part.name(), removal.origin())));
        return Stream.of(
                        aircraftNames.warning("aircraft").stream(),
                        partNames.warning("parts").stream(),
                        doubts.warnings().stream(),
                        uncounted.warnings().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** Refuses cycles that are running totals, for a caller that will use them. */
    public void checkCycles() {
        Faults faults = new Faults();
        aircraft().stream().filter(Aircraft::hasCycles).forEach(new UtilisationChecks(faults, doubts)::checkCycles);
        faults.throwIfAny();
    }

    /** Returns the cycles per hour of the months that have both; null if there are none. */
    @Nullable
    Double cyclesPerHour() {
        double hours = 0;
        double cycles = 0;
        for (UtilisationEntry entry : log.utilisation()) {
            if (entry.cycles() != null && entry.cycles() > 0) {
                hours += entry.hours();
                cycles += entry.cycles();
            }
        }
        return hours > 0 ? cycles / hours : null;
    }

    Coverage coverage() {
        return coverage;
    }

    /** Returns how many of a part's removals seem to be missing, by its serial numbers. */
    int missingRemovals(Part part) {
        return missingRemovals.getOrDefault(part.name(), 0);
    }

    List<RemovalEntry> removals() {
        return log.removals();
    }

    Collection<Aircraft> aircraft() {
        return aircraft.values();
    }

    Aircraft aircraftOf(RemovalEntry removal) {
        return Objects.requireNonNull(aircraft.get(aircraftNames.of(removal.aircraft())));
    }

    /** Returns how many months a removal came after the fleet's first. */
    int monthOf(RemovalEntry removal) {
        return Aircraft.monthsBetween(first, YearMonth.from(removal.date()));
    }

    Map<Aircraft, List<RemovalEntry>> byAircraft(Part part) {
        return part.removals().stream()
                .collect(Collectors.groupingBy(this::aircraftOf, LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns the hours of all aircraft in each month. */
    double[] hoursUpTo(YearMonth end) {
        double[] hours = new double[Aircraft.monthsBetween(first, end) + 1];
        for (Aircraft each : aircraft()) {
            double[] own = each.hoursIn(first, hours.length);
            Arrays.setAll(hours, m -> hours[m] + own[m]);
        }
        return hours;
    }

    private void addAircraft(Faults faults) {
        Map<String, List<UtilisationEntry>> byName = log.utilisation().stream()
                .collect(Collectors.groupingBy(
                        entry -> aircraftNames.of(entry.aircraft()), LinkedHashMap::new, Collectors.toList()));
        Budget.need(log.bytes() + BYTES_PER_AIRCRAFT_MONTH * byName.size() * Aircraft.monthsBetween(first, last));
        UtilisationChecks checks = new UtilisationChecks(faults, doubts);
        byName.forEach((name, entries) -> {
            Budget.checkpoint();
            Aircraft added = new Aircraft(
                    name,
                    entries.stream()
                            .sorted(Comparator.comparing(UtilisationEntry::month))
                            .toList());
            aircraft.put(name, added);
            checks.check(added, last);
        });
    }

    private void addParts(Faults faults) {
        Map<String, PartEntry> listed = new HashMap<>();
        Map<String, List<RemovalEntry>> removals = new LinkedHashMap<>();
        for (PartEntry entry : log.parts()) {
            String name = partNames.of(entry.name());
            PartEntry earlier = listed.putIfAbsent(name, entry);
            removals.put(name, new ArrayList<>());
            if (earlier != null) {
                faults.add(entry.origin()
                        .fault(
                                null,
                                "The part " + Words.quote(entry.name()) + " is listed twice, here and in "
                                        + earlier.origin().name() + "."));
            }
        }
        for (RemovalEntry removal : log.removals()) {
            objection(removal)
                    .ifPresentOrElse(
                            faults::add,
                            () -> removals.computeIfAbsent(partNames.of(removal.part()), name -> new ArrayList<>())
                                    .add(removal));
        }
        Map<String, Origin> codes = new LinkedHashMap<>();
        log.parts().stream()
                .filter(entry -> entry.ata() != null)
                .forEach(entry -> codes.putIfAbsent(entry.ata(), entry.origin()));
        log.removals().stream()
                .filter(entry -> entry.ata() != null)
                .forEach(entry -> codes.putIfAbsent(entry.ata(), entry.origin()));
        codes.forEach((code, origin) -> {
            if (Part.mayLackItsZero(code)) {
                doubts.add(Doubt.AMBIGUOUS_CHAPTER, code, origin);
            }
        });
        RemovalChecks checks = new RemovalChecks(faults, doubts);
        removals.forEach((name, ofPart) -> {
            Budget.checkpoint();
            Part part = Part.of(name, listed.get(name), ofPart, faults);
            parts.put(name, part);
            missingRemovals.put(name, checks.check(part, byAircraft(part)));
            if (!listed.isEmpty() && !listed.containsKey(name)) {
                doubts.add(Doubt.NOT_IN_PARTS, name, ofPart.get(0).origin());
            }
            if (part.givenQuantity() == null) {
                doubts.add(Doubt.QUANTITY_ASSUMED, name, () -> Words.quote(name));
            }
        });
    }

    /** Returns why a removal cannot have happened, if that is so. */
    private Optional<Fault> objection(RemovalEntry removal) {
        Aircraft from = aircraft.get(aircraftNames.of(removal.aircraft()));
        if (from == null) {
            return Optional.of(removal.origin()
                    .fault(
                            "aircraft",
                            "The aircraft " + Words.quote(removal.aircraft()) + " is not in the utilisation."
                                    + Words.suggest(removal.aircraft(), aircraft.keySet())));
        }
        if (!from.hasUtilisation(YearMonth.from(removal.date()))) {
            return Optional.of(
                    removal.origin()
                            .fault(
                                    "date",
                                    "The aircraft " + Words.quote(from.name()) + " has no utilisation for "
                                            + YearMonth.from(removal.date())
                                            + ". Its utilisation covers the months from " + from.first() + " to "
                                            + from.last()
                                            + ". Correct the date, or add the month (with 0 hours if the aircraft did not fly)."));
        }
        if (removal.installed() != null && removal.date().isBefore(removal.installed())) {
            return Optional.of(removal.origin()
                    .fault(
                            "installed",
                            "The removal date " + removal.date() + " is before the installation date "
                                    + removal.installed() + "."));
        }
        return partNames
                .ambiguity(removal.part())
                .map(detail -> removal.origin().fault("part", detail));
    }
}
