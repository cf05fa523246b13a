package periodica.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.NameMatcher;
import periodica.fleet.log.Clock;
import periodica.fleet.log.InstalledEntry;
import periodica.fleet.log.RemovalEntry;
import periodica.fleet.log.UnitEntry;

/** Which unit was in which position of a part, and when. Rates, lives and plans are all read from these stays. */
public final class History {
    private static final Comparator<Stay> IN_TIME = Comparator.comparing(Stay::to)
            .thenComparing(HistoryChecks::start)
            .thenComparing(stay -> stay.removal() == null);

    private final Part part;
    private final boolean followsUnits;

    /** Only for the aircraft that some row of the part names. */
    private final Map<Aircraft, List<Stay>> byAircraft = new LinkedHashMap<>();

    private final Map<Aircraft, List<InstalledEntry>> installed;
    private final Map<Aircraft, Fault> obstacles = new HashMap<>();
    private final List<List<Stay>> returningUnits;
    private final int missingRemovals;

    /** {@code clock} is that of the ages in the rows; null if it is not known. */
    History(
            Part part,
            AircraftRegister aircraft,
            NameMatcher partNames,
            @Nullable Clock clock,
            Faults faults,
            DataQualityWarnings doubts) {
        this.part = part;
        this.followsUnits = needsFollowing(part);
        Map<Aircraft, List<RemovalEntry>> removals = byAircraft(part.removals(), aircraft);
        installed = byAircraft(part.installed(), aircraft);
        installed.keySet().forEach(each -> removals.putIfAbsent(each, List.of()));
        HistoryChecks checks = new HistoryChecks(part, followsUnits, faults, doubts);
        removals.forEach((on, removed) -> {
            AircraftHistory history = new AircraftHistory(part, on);
            history.addRemovals(removed, clock, doubts);
            if (installed.containsKey(on)) {
                history.addInstalled(installed.get(on), clock, faults);
            }
            List<Stay> stays = history.stays(partNames);
            stays.forEach(stay -> checks.checkSuccession(stay, partNames));
            byAircraft.put(on, stays);
            Optional.ofNullable(history.obstacle()).ifPresent(fault -> obstacles.put(on, fault));
        });
        returningUnits = units(
                stay -> followsUnits
                        ? stay.serial()
                        : stay.row() == null ? null : stay.row().serial(),
                2);
        returningUnits.forEach(checks::checkUnit);
        missingRemovals = checks.missingRemovals();
    }

    public Part part() {
        return part;
    }

    /** Returns whether its units are followed by serial number, and so keep their age from one stay to the next. */
    boolean followsUnits() {
        return followsUnits;
    }

    /** Returns whether failed units were repaired without an overhaul. */
    public boolean showsRepairs() {
        return part.removals().stream()
                .anyMatch(removal -> removal.isFailure() && removal.workscope() == RemovalEntry.Workscope.REPAIR);
    }

    /** Returns the stays on an aircraft, position by position. */
    List<Stay> on(Aircraft aircraft) {
        List<Stay> stays = byAircraft.get(aircraft);
        if (stays != null) {
            return stays;
        }
        int quantity = part.quantityOn(aircraft).units();
        return quantity == 0 ? List.of() : List.of(AircraftHistory.unmentioned(part, aircraft, quantity));
    }

    /** Returns how many units on an aircraft are in the list of installed units. */
    int listedUnitsOn(Aircraft aircraft) {
        return installed.getOrDefault(aircraft, List.of()).size();
    }

    /** Returns why the stays on an aircraft are not known, if the rows do not show their positions. */
    Optional<Fault> obstacleOn(Aircraft aircraft) {
        return Optional.ofNullable(obstacles.get(aircraft));
    }

    /** Returns the stays of each unit that has more than one, in their order. */
    List<List<Stay>> returningUnits() {
        return returningUnits;
    }

    /** Returns the stays of each unit whose serial number any row gives, in their order. */
    List<List<Stay>> units() {
        return units(Stay::serial, 1);
    }

    /** Returns how many of its removals seem to be missing, by its serial numbers and part numbers. */
    int missingRemovals() {
        return missingRemovals;
    }

    /** Returns an aircraft on which the part number of some stay that began before a day is not known. */
    Optional<Aircraft> withUnknownPartNumber(Collection<Aircraft> among, LocalDate end) {
        return among.stream()
                .filter(aircraft ->
                        part.numbersOn(aircraft).size() > 1 && aircraft.eve().isBefore(end))
                .filter(aircraft -> obstacles.containsKey(aircraft)
                        || on(aircraft).stream()
                                .anyMatch(stay -> stay.partNumber() == null
                                        && stay.from().isBefore(end)
                                        && stay.from().isBefore(stay.to())))
                .findFirst();
    }

    /** Returns what a list of installed units would have said at the end of an earlier day. */
    Stream<InstalledEntry> installedOn(LocalDate day, Clock clock) {
        return byAircraft.entrySet().stream()
                .filter(each -> !part.installed().isEmpty()
                        && each.getKey().eve().isBefore(day)
                        && !obstacles.containsKey(each.getKey()))
                .flatMap(each -> each.getValue().stream())
                .filter(stay -> !stay.from().isAfter(day)
                        && (stay.removal() == null || stay.to().isAfter(day)))
                .map(stay -> stay.asInstalledOn(day, clock))
                .filter(Objects::nonNull);
    }

    /** Without serial numbers, a list that has only overhauls says no more than that each unit was as good as new. */
    private static boolean needsFollowing(Part part) {
        return part.removals().stream().anyMatch(removal -> removal.workscope() == RemovalEntry.Workscope.REPAIR)
                || (part.removals().stream().anyMatch(removal -> removal.workscope() != null)
                        && part.removals().stream().anyMatch(removal -> removal.serial() != null));
    }

    private static <T extends UnitEntry> Map<Aircraft, List<T>> byAircraft(List<T> rows, AircraftRegister aircraft) {
        return rows.stream().collect(Collectors.groupingBy(aircraft::of, LinkedHashMap::new, Collectors.toList()));
    }

    private List<List<Stay>> units(Function<Stay, @Nullable String> serialOf, int fewestStays) {
        Map<String, List<Stay>> bySerial = new LinkedHashMap<>();
        for (List<Stay> stays : byAircraft.values()) {
            for (Stay stay : stays) {
                String serial = serialOf.apply(stay);
                if (serial != null) {
                    bySerial.computeIfAbsent(NameMatcher.key(serial), first -> new ArrayList<>(1))
                            .add(stay);
                }
            }
        }
        List<List<Stay>> units = new ArrayList<>();
        for (List<Stay> stays : bySerial.values()) {
            if (stays.size() >= fewestStays) {
                stays.sort(IN_TIME);
                unitsAmong(stays).stream()
                        .filter(unit -> unit.size() >= fewestStays)
                        .forEach(units::add);
            }
        }
        return units;
    }

    /** A modified unit keeps its serial number. But two part numbers can also have the same one, which shows when their stays overlap. */
    private static Collection<List<Stay>> unitsAmong(List<Stay> stays) {
        boolean areSeveral = IntStream.range(1, stays.size())
                .anyMatch(i -> HistoryChecks.overlap(stays.get(i - 1), stays.get(i))
                        && !Objects.equals(
                                stays.get(i - 1).partNumber(), stays.get(i).partNumber()));
        return areSeveral
                ? stays.stream()
                        .collect(Collectors.groupingBy(
                                stay -> String.valueOf(stay.partNumber()), LinkedHashMap::new, Collectors.toList()))
                        .values()
                : List.of(stays);
    }
}
