package periodica.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import periodica.fleet.log.RemovalEntry;

/**
 * Some aircraft of a fleet, with all their removals.
 *
 * @param first the first month of the whole fleet
 * @param months the number of months of the whole fleet
 */
record AircraftGroup(Map<Aircraft, List<RemovalEntry>> removals, YearMonth first, int months) {
    /** Sorts the aircraft, and the removals from each, by aircraft type. */
    static Map<String, AircraftGroup> byType(
            AircraftRegister register, List<RemovalEntry> removals, YearMonth first, int months) {
        Map<Aircraft, List<RemovalEntry>> byAircraft = removals.stream().collect(Collectors.groupingBy(register::of));
        Map<String, AircraftGroup> byType = new LinkedHashMap<>();
        for (Aircraft aircraft : register.all()) {
            byType.computeIfAbsent(aircraft.type(), type -> new AircraftGroup(new LinkedHashMap<>(), first, months))
                    .removals
                    .put(aircraft, byAircraft.getOrDefault(aircraft, List.of()));
        }
        return byType;
    }

    Set<Aircraft> aircraft() {
        return removals.keySet();
    }

    List<RemovalEntry> removalsFrom(Aircraft aircraft) {
        return removals.getOrDefault(aircraft, List.of());
    }

    long removalCount() {
        return removals.values().stream().mapToLong(List::size).sum();
    }

    /** Returns the hours of all its aircraft in each month. */
    double[] hours() {
        return Aircraft.hoursOf(aircraft(), first, months);
    }

    RecordGaps gaps() {
        Map<Aircraft, List<LocalDate>> dates = new LinkedHashMap<>();
        removals.forEach((aircraft, own) ->
                dates.put(aircraft, own.stream().map(RemovalEntry::date).toList()));
        return new RecordGaps(dates, first, months);
    }

    /** Returns the index of the first month in which one of its aircraft has records. */
    int start() {
        return aircraft().stream()
                .mapToInt(each -> Aircraft.monthsBetween(first, each.first()))
                .min()
                .orElseThrow();
    }
}
