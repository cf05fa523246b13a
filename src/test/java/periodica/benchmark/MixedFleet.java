package periodica.benchmark;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import periodica.testing.Api;

/**
 * The tables of a large synthetic operator. Each aircraft type has 30 aircraft and its own 500 parts, and every position is in the
 * list of installed units. Serial numbers go round through the shop, half of the parts have workscopes, and a tenth are in families.
 */
final class MixedFleet {
    private static final int AIRCRAFT_PER_TYPE = 30;
    private static final int PARTS_PER_TYPE = 500;
    private static final int REMOVALS_PER_PART = 100;
    private static final int MONTHS = 120;
    private static final YearMonth START = YearMonth.of(2016, 1);
    private static final List<LocalDate> DAYS =
            START.atDay(1).datesUntil(START.plusMonths(MONTHS).atDay(1)).toList();
    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/yyyy");

    private final Random random = new Random(1);
    private final StringBuilder aircraft = new StringBuilder("A/C,Type,Base\n");
    private final StringBuilder flown = new StringBuilder("A/C,Month,FH,FC\n");
    private final StringBuilder parts = new StringBuilder("P/N,A/C type,Family,ATA,QPA,TAT\n");
    private final StringBuilder installed = new StringBuilder("A/C,P/N,Pos,S/N,Age\n");
    private final List<String> removals = new ArrayList<>();

    /** For each aircraft, its hours up to the end of each day. */
    private final List<double[]> hours = new ArrayList<>();

    private int serials;

    /** {@code offset} is its age less the hours of its aircraft while it is installed, and its age while it is on the shelf. */
    private record Unit(String partNumber, int serial, double offset) {}

    private MixedFleet() {}

    static byte[] tables(int types) {
        MixedFleet fleet = new MixedFleet();
        IntStream.range(0, types * AIRCRAFT_PER_TYPE).forEach(fleet::addAircraft);
        IntStream.range(0, types * PARTS_PER_TYPE)
                .filter(part -> part % 20 != 1)
                .forEach(fleet::addPart);
        Collections.shuffle(fleet.removals, fleet.random);
        String removals = "Removal date,A/C,P/N,S/N,Pos,Type,NFF,Age,Workscope\n" + String.join("", fleet.removals);
        return Api.multipart(
                "removals",
                removals,
                "utilisation",
                fleet.flown,
                "parts",
                fleet.parts,
                "aircraft",
                fleet.aircraft,
                "installed",
                fleet.installed);
    }

    private void addAircraft(int index) {
        aircraft.append("XX-%03d,T%d,B%d\n".formatted(index, index / AIRCRAFT_PER_TYPE, index % 4));
        double[] upTo = new double[DAYS.size()];
        int monthly = 0;
        for (int d = 0; d < upTo.length; d++) {
            LocalDate day = DAYS.get(d);
            if (day.getDayOfMonth() == 1) {
                monthly = random.nextInt(180, 340);
                flown.append(
                        "XX-%03d,%s,%d,%d\n".formatted(index, YearMonth.from(day), monthly, random.nextInt(60, 160)));
            }
            upTo[d] = (d == 0 ? 0 : upTo[d - 1]) + (double) monthly / day.lengthOfMonth();
        }
        hours.add(upTo);
    }

    private void addPart(int part) {
        int type = part / PARTS_PER_TYPE;
        int quantity = 1 + part / 2 % 4;
        List<String> numbers = IntStream.range(part, part + (part % 20 == 0 ? 2 : 1))
                .mapToObj("PN-%05d"::formatted)
                .toList();
        numbers.forEach(number -> parts.append("%s,T%d,%s,%d,%d,45\n"
                .formatted(number, type, numbers.size() > 1 ? "F" + part : "", 21 + part % 50, quantity)));
        Unit[] positions = new Unit[AIRCRAFT_PER_TYPE * quantity];
        Arrays.setAll(positions, place -> new Unit(numbers.get(0), serials++, random.nextInt(20_000)));
        Unit spare = new Unit(numbers.get(0), serials++, 0);
        for (int day : random.ints(0, DAYS.size())
                .distinct()
                .limit((long) REMOVALS_PER_PART * numbers.size())
                .sorted()
                .toArray()) {
            int place = random.nextInt(positions.length);
            int on = type * AIRCRAFT_PER_TYPE + place / quantity;
            Unit off = positions[place];
            double age = off.offset() + hours.get(on)[day];
            boolean noFault = random.nextInt(8) == 0;
            boolean repaired = part % 2 == 0 && age < 10_000;
            removals.add("%s,XX-%03d,%s,S%07d,%d,UNSCH,%s,%.0f,%s\n"
                    .formatted(
                            DAYS.get(day).format(DAY_FIRST),
                            on,
                            off.partNumber(),
                            off.serial(),
                            1 + place % quantity,
                            noFault ? "Y" : "N",
                            age,
                            noFault || part % 2 == 1 ? "" : repaired ? "repair" : "overhaul"));
            positions[place] = new Unit(
                    numbers.get(numbers.size() * day / DAYS.size()),
                    spare.serial(),
                    spare.offset() - hours.get(on)[day]);
            spare = new Unit(off.partNumber(), off.serial(), noFault || repaired ? age : 0);
        }
        for (int place = 0; place < positions.length; place++) {
            int on = type * AIRCRAFT_PER_TYPE + place / quantity;
            Unit unit = positions[place];
            installed.append("XX-%03d,%s,%d,S%07d,%.0f\n"
                    .formatted(
                            on,
                            unit.partNumber(),
                            1 + place % quantity,
                            unit.serial(),
                            unit.offset() + hours.get(on)[DAYS.size() - 1]));
        }
    }
}
