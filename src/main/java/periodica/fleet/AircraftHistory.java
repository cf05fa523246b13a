package periodica.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.NameMatcher;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.fleet.log.InstalledEntry;
import periodica.fleet.log.Origin;
import periodica.fleet.log.RemovalEntry;
import periodica.fleet.log.UnitEntry;

/** The stays of one part on one aircraft. It finds the position of each removal and of each installed unit. */
final class AircraftHistory {
    private final Part part;
    private final Aircraft aircraft;
    private final int quantity;
    private final List<Position> positions = new ArrayList<>();
    private @Nullable Fault obstacle;

    /** One position, with its removals in the order of their dates, and the unit that is installed at the end. */
    private static final class Position {
        final List<RemovalEntry> removals;
        final boolean isPlaced;

        @Nullable
        String name;

        @Nullable
        InstalledEntry installed;

        Position(List<RemovalEntry> removals, boolean isPlaced) {
            this.removals = removals;
            this.isPlaced = isPlaced;
            for (int i = 0; i < removals.size() && name == null; i++) {
                name = removals.get(i).position();
            }
        }

        void install(InstalledEntry unit) {
            installed = unit;
            name = name == null ? unit.position() : name;
        }

        RemovalEntry lastRemoval() {
            return removals.get(removals.size() - 1);
        }
    }

    AircraftHistory(Part part, Aircraft aircraft) {
        this.part = part;
        this.aircraft = aircraft;
        this.quantity = part.quantityOn(aircraft).units();
    }

    /** Returns why its stays cannot be used for lives, or for the hours of a part number; null if they can. */
    @Nullable
    Fault obstacle() {
        return obstacle;
    }

    /** Takes all removals in the order of their dates. {@code clock} is that of their ages; null if that is not known. */
    void addRemovals(List<RemovalEntry> removals, @Nullable Clock clock, DataQualityWarnings doubts) {
        Optional<List<List<RemovalEntry>>> named =
                Positions.byName(removals, quantity).or(() -> Positions.bySerial(removals, quantity));
        Optional<List<List<RemovalEntry>>> found =
                named.or(() -> Positions.byInstallation(removals, quantity, aircraft, clock));
        if (found.isEmpty()) {
            removals.forEach(removal -> positions.add(new Position(List.of(removal), false)));
            obstacle = unnamed(removals, "which unit was removed", "each removal");
            return;
        }
        found.get().forEach(each -> positions.add(new Position(Positions.inOrderOfSerials(each), named.isPresent())));
        if (positions.size() > quantity) {
            Origin surplus = positions.get(quantity).removals.get(0).origin();
            doubts.add(Doubt.MORE_POSITIONS_THAN_FITTED, part.name(), surplus);
            // Two spellings of one position would part its removals, and so lengthen its lives.
            obstacle = part.quantityOn(aircraft).given() ? tooManyPositions(surplus, "its removals from") : null;
        }
    }

    /** Takes all installed units, after the removals. */
    void addInstalled(List<InstalledEntry> units, @Nullable Clock clock, Faults faults) {
        int allowed = Math.max(quantity, positions.size());
        List<InstalledEntry> left = placeByName(units, faults);
        List<Position> open = left.isEmpty()
                ? List.of()
                : positions.stream().filter(each -> each.installed == null).toList();
        for (Position position : open) {
            Budget.checkpoint();
            List<InstalledEntry> candidates = left.stream()
                    .filter(unit -> allowed == 1 || position.name == null || unit.position() == null)
                    .toList();
            boolean isOnlyPlace = open.size() == 1 && positions.size() >= quantity;
            Optional<InstalledEntry> found = isOnlyPlace
                    ? candidates.stream().findFirst()
                    : installedAfter(position.lastRemoval(), candidates, clock);
            if (found.isPresent()) {
                position.install(found.get());
                left.remove(found.get());
            } else if (!candidates.isEmpty() && obstacle == null) {
                obstacle = unnamed(
                        Stream.concat(position.removals.stream(), candidates.stream())
                                .toList(),
                        "which of the installed units replaced a removed unit",
                        "each removal and each installed unit");
            }
        }
        for (InstalledEntry unit : left) {
            Position added = new Position(List.of(), obstacle == null);
            added.install(unit);
            positions.add(added);
        }
        if (part.quantityOn(aircraft).given() && units.size() > quantity) {
            faults.add(units.get(quantity)
                    .origin()
                    .fault(
                            null,
                            quantityIs() + ", but the aircraft " + Words.quote(aircraft.name()) + " has " + units.size()
                                    + " installed units: here and in "
                                    + units.get(0).origin().name() + (units.size() > 2 ? ", among others" : "")
                                    + ". Correct the quantity, or delete the units that are not installed."));
        } else if (part.quantityOn(aircraft).given() && obstacle == null && positions.size() > quantity) {
            faults.add(tooManyPositions(left.get(0).origin(), "its removals and installed units on"));
        }
    }

    /** Returns the stays by position, and then one for all the units that no row mentions. */
    List<Stay> stays(NameMatcher partNames) {
        List<String> numbers = part.numbersOn(aircraft);
        List<Stay> stays = new ArrayList<>();
        for (Position position : positions) {
            RemovalEntry before = null;
            for (RemovalEntry removal : position.removals) {
                stays.add(stay(position, before, removal, numbers, partNames));
                before = removal;
            }
            stays.add(stay(position, before, position.installed, numbers, partNames));
        }
        if (positions.size() < quantity) {
            stays.add(unmentioned(part, aircraft, quantity - positions.size()));
        }
        return stays;
    }

    /** Returns the one stay of some units that were never removed, and are not in the list of installed units. */
    static Stay unmentioned(Part part, Aircraft aircraft, int count) {
        List<String> numbers = part.numbersOn(aircraft);
        return new Stay(aircraft, null, null, null, numbers.size() == 1 ? numbers.get(0) : null, count, true);
    }

    private Stay stay(
            Position position,
            @Nullable RemovalEntry before,
            @Nullable UnitEntry row,
            List<String> numbers,
            NameMatcher partNames) {
        String stated = row != null ? row.part() : before == null ? null : before.partOn();
        String number = numbers.size() == 1
                ? numbers.get(0)
                : stated == null || !numbers.contains(partNames.of(stated)) ? null : partNames.of(stated);
        return new Stay(aircraft, position.name, before, row, number, 1, position.isPlaced);
    }

    /** Returns the units whose position has no removals under the same name. */
    private List<InstalledEntry> placeByName(List<InstalledEntry> units, Faults faults) {
        Map<String, Position> emptied = new HashMap<>();
        for (Position position : positions) {
            if (position.name != null) {
                emptied.put(NameMatcher.key(position.name), position);
            }
        }
        Map<String, InstalledEntry> taken = new HashMap<>();
        List<InstalledEntry> left = new ArrayList<>();
        for (InstalledEntry unit : units) {
            String key = unit.position() == null ? null : NameMatcher.key(unit.position());
            InstalledEntry other = key == null ? null : taken.putIfAbsent(key, unit);
            Position position = emptied.get(key);
            if (other != null) {
                faults.add(unit.origin()
                        .fault(
                                "position",
                                "Two units of " + Words.quote(part.name()) + " are installed in the position "
                                        + Words.quote(String.valueOf(unit.position())) + " of the aircraft "
                                        + Words.quote(aircraft.name()) + ", here and in "
                                        + other.origin().name() + "."));
            } else if (position != null) {
                position.install(unit);
            } else {
                left.add(unit);
            }
        }
        return left;
    }

    /** Finds the unit that replaced a removed one, by its serial number, or else by its age. */
    private Optional<InstalledEntry> installedAfter(
            RemovalEntry removal, List<InstalledEntry> candidates, @Nullable Clock clock) {
        if (removal.serialOn() != null) {
            return candidates.stream().filter(removal::wasReplacedBy).findFirst();
        }
        if (clock == null) {
            return Optional.empty();
        }
        ToDoubleFunction<InstalledEntry> error = unit -> unit.age() == null
                ? Double.POSITIVE_INFINITY
                : Math.abs(unit.age() - aircraft.useBetween(removal.date(), aircraft.end(), clock));
        return candidates.stream()
                .filter(unit -> error.applyAsDouble(unit) <= aircraft.slack(clock))
                .min(Comparator.comparingDouble(error));
    }

    private Fault unnamed(List<? extends UnitEntry> rows, String unknown, String needed) {
        UnitEntry first =
                rows.stream().filter(row -> row.position() == null).findFirst().orElseThrow();
        return first.origin()
                .fault(
                        "position",
                        "The aircraft " + Words.quote(aircraft.name()) + " carries several units of the part "
                                + Words.quote(part.name())
                                + ", and the records do not show " + unknown + ". Give the `position` of " + needed
                                + ". To analyse only the other parts, name them in `onlyParts`.");
    }

    private Fault tooManyPositions(Origin origin, String rows) {
        return origin.fault(
                "position",
                quantityIs() + ", but " + rows + " the aircraft " + Words.quote(aircraft.name())
                        + " name more positions than that: "
                        + Words.list(positions.stream()
                                .map(position -> String.valueOf(position.name))
                                .toList())
                        + ". Correct the quantity, or always spell each position in the same way.");
    }

    private String quantityIs() {
        return "The part " + Words.quote(part.name()) + " has a quantity of " + quantity + " per aircraft";
    }
}
