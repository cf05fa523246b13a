package periodica.operator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulates the units of one part day by day, as they go from aircraft to shop to shelf. A unit comes off at the end of a day. */
final class ComponentHistory {
    private static final double ROGUE_RATE = 1.0 / 400;

    private final Component part;
    private final Random random;
    private final List<Unit> shelf = new ArrayList<>();
    private final List<TrueStay> stays = new ArrayList<>();
    private int unitCount;

    enum End {
        FAILURE,
        NO_FAULT_FOUND,
        ROBBERY,
        INSTALLED
    }

    /** What really happened in one position. {@code workscope} and {@code shop} are empty if the unit was not worked on. */
    record TrueStay(
            Component part,
            Airframe aircraft,
            int position,
            String partNumber,
            String serial,
            double entry,
            double age,
            LocalDate day,
            End end,
            String workscope,
            String shop,
            String partOn,
            String serialOn) {}

    private static final class Unit {
        String serial;
        double age;
        boolean isRogue;
        boolean isModified;
        String shop = "";
        LocalDate backOn = LocalDate.MIN;
    }

    private static final class Position {
        Airframe aircraft;
        int number;
        Unit unit;
        double entry;
    }

    private ComponentHistory(Component part, Random random) {
        this.part = part;
        this.random = random;
    }

    static List<TrueStay> of(Component part, List<Airframe> fleet, Random random) {
        ComponentHistory history = new ComponentHistory(part, random);
        List<Position> positions = history.firstUnits(fleet);
        LocalDate first = fleet.stream()
                .map(each -> each.first().atDay(1))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        LocalDate last = fleet.stream()
                .map(Airframe::lastDay)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        first.datesUntil(last.plusDays(1))
                .forEach(day -> positions.stream()
                        .filter(each -> each.aircraft.fliesOn(day))
                        .forEach(each -> history.fly(each, day)));
        for (Position each : positions) {
            history.stays.add(new TrueStay(
                    part,
                    each.aircraft,
                    each.number,
                    part.partNumber(each.unit.isModified),
                    each.unit.serial,
                    each.entry,
                    each.unit.age,
                    each.aircraft.lastDay(),
                    End.INSTALLED,
                    "",
                    "",
                    "",
                    ""));
        }
        return history.stays;
    }

    private List<Position> firstUnits(List<Airframe> fleet) {
        List<Position> positions = new ArrayList<>();
        for (Airframe aircraft : fleet) {
            for (int number = 1; number <= part.quantities.getOrDefault(aircraft.type(), 0); number++) {
                Position position = new Position();
                position.aircraft = aircraft;
                position.number = number;
                position.unit = newUnit();
                position.unit.age = ageAfter(aircraft.hoursBefore());
                position.entry = position.unit.age;
                positions.add(position);
            }
        }
        random.ints(0, positions.size())
                .distinct()
                .limit(part.rogues)
                .forEach(i -> positions.get(i).unit.isRogue = true);
        return positions;
    }

    /** Returns the age of the unit in a position that has been in use for some hours. */
    private double ageAfter(double hours) {
        double age = 0;
        for (double left = hours; ; ) {
            double failure = part.scale
                    * StrictMath.pow(hazardUpTo(age) - StrictMath.log(1 - random.nextDouble()), 1 / part.shape);
            if (failure - age > left) {
                return age + left;
            }
            left -= failure - age;
            age = failure < part.overhaulAge ? failure : 0;
        }
    }

    private void fly(Position position, LocalDate day) {
        Unit unit = position.unit;
        double hours = position.aircraft.hoursOn(day);
        double failure = (hazardUpTo(unit.age + hours) - hazardUpTo(unit.age))
                * part.hazardAtBase.getOrDefault(position.aircraft.base(), 1.0)
                * part.hazardAfterShop.getOrDefault(unit.shop, 1.0)
                * (unit.isModified ? part.modifiedHazard : 1);
        double noFault = hours * (unit.isRogue ? ROGUE_RATE : part.noFaultRate);
        unit.age += hours;
        double draw = random.nextDouble();
        if (draw < failure) {
            replace(position, day, End.FAILURE);
        } else if (draw < failure + noFault) {
            replace(position, day, End.NO_FAULT_FOUND);
        } else if (draw < failure + noFault + hours * part.robberyRate) {
            replace(position, day, End.ROBBERY);
        }
    }

    private void replace(Position position, LocalDate day, End end) {
        Unit off = position.unit;
        double age = off.age;
        String workscope = "";
        String shop = "";
        if (end == End.FAILURE) {
            boolean isRepaired = age < part.overhaulAge;
            List<String> shops = part.hazardAfterShop.keySet().stream().sorted().toList();
            workscope = part.overhaulAge == 0 ? "" : isRepaired ? "repair" : "overhaul";
            shop = shops.isEmpty() ? "" : shops.get(random.nextInt(shops.size()));
            off.age = isRepaired ? age : 0;
            off.shop = shop;
        }
        Unit on = shelf.stream()
                .filter(unit -> !unit.backOn.isAfter(day))
                .findFirst()
                .orElseGet(this::newUnit);
        shelf.remove(on);
        on.isModified |= !day.isBefore(part.modifiedFrom.getOrDefault(position.aircraft.base(), LocalDate.MAX));
        stays.add(new TrueStay(
                part,
                position.aircraft,
                position.number,
                part.partNumber(off.isModified),
                off.serial,
                position.entry,
                age,
                day,
                end,
                workscope,
                shop,
                part.partNumber(on.isModified),
                on.serial));
        off.backOn = day.plusDays(end == End.ROBBERY ? 1 : part.turnaroundDays);
        shelf.add(off);
        position.unit = on;
        position.entry = on.age;
    }

    private Unit newUnit() {
        Unit unit = new Unit();
        String initials = Stream.of(part.name.split("[ -]"))
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        unit.serial = initials.toUpperCase(Locale.ROOT) + (101 + unitCount++);
        return unit;
    }

    private double hazardUpTo(double age) {
        return StrictMath.pow(age / part.scale, part.shape);
    }
}
