package periodica.fleet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NameMatcher;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;

/** Sorts the removals of one part from one aircraft, which come by date, into those of each position. */
final class Positions {
    private Positions() {}

    /** Goes by the positions' names. Returns nothing if several are fitted, and some removal does not name its own. */
    static Optional<List<List<RemovalEntry>>> byName(List<RemovalEntry> removals, int quantity) {
        if (removals.size() <= 1) {
            return Optional.of(removals.isEmpty() ? List.of() : List.of(removals));
        }
        Map<String, List<RemovalEntry>> named = new LinkedHashMap<>();
        boolean allNamed = true;
        for (RemovalEntry removal : removals) {
            if (removal.position() == null) {
                allNamed = false;
            } else {
                named.computeIfAbsent(NameMatcher.key(removal.position()), first -> new ArrayList<>())
                        .add(removal);
            }
        }
        if (Math.max(quantity, named.size()) == 1) {
            return Optional.of(List.of(removals));
        }
        return allNamed ? Optional.of(List.copyOf(named.values())) : Optional.empty();
    }

    /** Goes by the serial numbers, if each removal gives that of both units, and none gives its position or its date of installation. */
    static Optional<List<List<RemovalEntry>>> bySerial(List<RemovalEntry> removals, int quantity) {
        if (removals.stream()
                .anyMatch(removal -> removal.serial() == null
                        || removal.serialOn() == null
                        || removal.position() != null
                        || removal.installed() != null)) {
            return Optional.empty();
        }
        List<List<RemovalEntry>> positions = new ArrayList<>();
        Map<String, List<RemovalEntry>> byUnit = new HashMap<>();
        for (List<RemovalEntry> day : byDay(removals)) {
            // Units can change places within a day, so the units installed on that day are kept apart.
            Map<String, List<RemovalEntry>> byUnitOfDay = new HashMap<>();
            for (RemovalEntry removal : day) {
                String removed = NameMatcher.key(Objects.requireNonNull(removal.serial()));
                List<RemovalEntry> position = byUnit.remove(removed);
                boolean mayBeMoved = removal.reason() == RemovalEntry.Reason.CONVENIENCE && positions.size() < quantity;
                if (position == null && !mayBeMoved) {
                    position = byUnitOfDay.remove(removed);
                }
                if (position == null) {
                    position = new ArrayList<>();
                    positions.add(position);
                }
                position.add(removal);
                byUnitOfDay.put(NameMatcher.key(Objects.requireNonNull(removal.serialOn())), position);
            }
            byUnit.putAll(byUnitOfDay);
        }
        return positions.size() <= quantity ? Optional.of(positions) : Optional.empty();
    }

    /** Returns the removals of one position, with those of each day in the order that their serial numbers show. */
    static List<RemovalEntry> inOrderOfSerials(List<RemovalEntry> removals) {
        boolean hasSameDay = IntStream.range(1, removals.size())
                .anyMatch(i -> removals.get(i).date().equals(removals.get(i - 1).date()));
        return hasSameDay ? byDay(removals).stream().flatMap(List::stream).toList() : removals;
    }

    /** Reverses the removals of a day if their serial numbers show that the latest was listed first. */
    private static Collection<List<RemovalEntry>> byDay(List<RemovalEntry> removals) {
        Collection<List<RemovalEntry>> days = removals.stream()
                .collect(Collectors.groupingBy(RemovalEntry::date, LinkedHashMap::new, Collectors.toList()))
                .values();
        for (List<RemovalEntry> day : days) {
            int linksBackwards = 0;
            for (int i = 1; i < day.size(); i++) {
                linksBackwards += day.get(i).wasReplacedBy(day.get(i - 1)) ? 1 : 0;
                linksBackwards -= day.get(i - 1).wasReplacedBy(day.get(i)) ? 1 : 0;
            }
            if (linksBackwards > 0) {
                Collections.reverse(day);
            }
        }
        return days;
    }

    /** Goes by when the units were fitted, if no removal names its position and all have a date for that, or all an age. */
    static Optional<List<List<RemovalEntry>>> byInstallation(
            List<RemovalEntry> removals, int quantity, Aircraft aircraft, @Nullable Clock clock) {
        if (removals.stream().anyMatch(removal -> removal.position() != null)) {
            return Optional.empty();
        }
        if (removals.stream().allMatch(removal -> removal.installed() != null)) {
            return chained(
                    removals,
                    quantity,
                    removal -> aircraft.reading(Objects.requireNonNull(removal.installed()), Clock.DAYS),
                    removal -> aircraft.reading(removal.date(), Clock.DAYS),
                    0);
        }
        if (clock != null && removals.stream().allMatch(removal -> removal.age() != null)) {
            return chained(
                    removals,
                    quantity,
                    removal -> aircraft.reading(removal.date(), clock) - Objects.requireNonNull(removal.age()),
                    removal -> aircraft.reading(removal.date(), clock),
                    aircraft.slack(clock));
        }
        return Optional.empty();
    }

    /**
     * Puts each unit where the last removal was nearest to its installation. A position with no removal yet counts as
     * emptied when the records start. Returns nothing if more units were on at once than the quantity.
     */
    private static Optional<List<List<RemovalEntry>>> chained(
            List<RemovalEntry> removals,
            int quantity,
            ToDoubleFunction<RemovalEntry> on,
            ToDoubleFunction<RemovalEntry> off,
            double slack) {
        List<List<RemovalEntry>> positions = new ArrayList<>();
        for (RemovalEntry removal : removals) {
            Budget.checkpoint();
            double fitted = on.applyAsDouble(removal);
            List<RemovalEntry> nearest = null;
            double least = positions.size() < quantity ? Math.max(0, fitted) : Double.POSITIVE_INFINITY;
            for (List<RemovalEntry> position : positions) {
                double gap = fitted - off.applyAsDouble(position.get(position.size() - 1));
                if (gap >= -slack && Math.abs(gap) < least) {
                    nearest = position;
                    least = Math.abs(gap);
                }
            }
            if (nearest != null) {
                nearest.add(removal);
            } else if (positions.size() < quantity) {
                positions.add(new ArrayList<>(List.of(removal)));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(positions);
    }
}
