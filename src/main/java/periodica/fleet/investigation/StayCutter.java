package periodica.fleet.investigation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.fleet.TrackedStay;
import periodica.fleet.investigation.Term.Background;

/** Cuts stays into the cells of an {@link Exposure}, at the end of each calendar quarter and of each band of ages. */
final class StayCutter {
    /** Each band of ages ends at this multiple of the end of the band before. */
    private static final double BAND_RATIO = 1.25;

    /** The first band ends at this share of the mean age at which stays end. */
    private static final double FIRST_BAND = 1.0 / 32;

    private static final int LAST_BAND = 40;

    /** A band of earlier use is as wide as so many bands of age. */
    private static final int BANDS_OF_EARLIER_USE = 3;

    /** A removal after no flying, as on the day of the installation, counts as one after about a day of flying. */
    private static final double HOURS_OF_A_DAY = 8;

    /** A cell, with its share of the copies that the models make. */
    private static final long BYTES_PER_CELL = 400;

    private final List<Groups> groups =
            Stream.generate(Groups::new).limit(Term.COUNT).toList();
    private final List<Exposure.Cell> cells = new ArrayList<>();

    /** The age at which each band ends. The first band is that of the unknown ages. */
    private final double[] bandEnds = new double[LAST_BAND + 1];

    private StayCutter(List<TrackedStay> stays) {
        double meanAge = stays.stream()
                .mapToDouble(stay -> stay.hours() + (stay.age() == null ? 0 : stay.age()))
                .average()
                .orElse(0);
        for (int band = 0; band <= LAST_BAND; band++) {
            bandEnds[band] = band == Groups.UNKNOWN || band == LAST_BAND
                    ? Double.POSITIVE_INFINITY
                    : FIRST_BAND * meanAge * Math.pow(BAND_RATIO, band - 1);
        }
    }

    /** {@code bytes} is the memory that the request already holds. */
    static Exposure cut(List<TrackedStay> stays, long bytes) {
        StayCutter cutter = new StayCutter(stays);
        for (TrackedStay stay : stays) {
            Budget.need(bytes + BYTES_PER_CELL * cutter.cells.size());
            cutter.add(stay);
        }
        return new Exposure(cutter.cells, cutter.groups);
    }

    /** Returns a number that is proportional to the square root of the ages in a band. */
    static double score(Term term, int band) {
        return Math.pow(BAND_RATIO, band * (term == Background.AGE ? 1 : BANDS_OF_EARLIER_USE) / 2.0);
    }

    private void add(TrackedStay stay) {
        int[] numbers = new int[Term.COUNT];
        set(numbers, Factor.AIRCRAFT, stay.aircraft().name());
        set(numbers, Factor.TYPE, stay.aircraft().typeIfAny());
        set(numbers, Factor.PART_NUMBER, stay.partNumber());
        setSpelling(numbers, Factor.BASE, stay.aircraft().base());
        setSpelling(numbers, Factor.POSITION, stay.position());
        setSpelling(numbers, Factor.SHOP, stay.shop());
        numbers[Background.EARLIER_USE.index()] = 1 + bandOf(stay.earlierHours()) / BANDS_OF_EARLIER_USE;
        LocalDate day = stay.from();
        do {
            LocalDate first = day.isBefore(stay.to()) ? day.plusDays(1) : day;
            int quarter = first.get(IsoFields.QUARTER_OF_YEAR);
            LocalDate quarterEnd = YearMonth.of(first.getYear(), 3 * quarter).atEndOfMonth();
            LocalDate end = quarterEnd.isBefore(stay.to()) ? quarterEnd : stay.to();
            set(numbers, Factor.SEASON, "Q" + quarter);
            set(numbers, Background.PERIOD, first.getYear() + " Q" + quarter);
            addByAge(
                    stay,
                    numbers,
                    stay.hoursUpTo(day),
                    stay.hoursUpTo(end),
                    end.equals(stay.to()) && stay.endsUnscheduled());
            day = end;
        } while (day.isBefore(stay.to()));
    }

    /** Adds the flying between two numbers of hours since the start of a stay. */
    private void addByAge(TrackedStay stay, int[] numbers, double from, double to, boolean endsInRemoval) {
        double startAge = stay.age() == null ? 0 : stay.age();
        int band = stay.age() == null ? Groups.UNKNOWN : bandOf(startAge + from);
        double since = from;
        do {
            double until = Math.max(since, Math.min(to, bandEnds[band] - startAge));
            double hours = stay.units() * (until - since);
            boolean hasRemoval = endsInRemoval && until >= to;
            if (hours > 0 || hasRemoval) {
                numbers[Background.AGE.index()] = band;
                cells.add(new Exposure.Cell(
                        numbers.clone(),
                        stay.unit() == null ? Exposure.NO_UNIT : stay.unit().index(),
                        hours,
                        hours > 0 ? hours : HOURS_OF_A_DAY,
                        hasRemoval ? 1 : 0));
            }
            since = until;
            band++;
        } while (since < to);
    }

    private int bandOf(double age) {
        int band = 1;
        while (band < LAST_BAND && age >= bandEnds[band]) {
            band++;
        }
        return band;
    }

    private void set(int[] numbers, Term term, @Nullable String name) {
        numbers[term.index()] = groups.get(term.index()).number(name);
    }

    private void setSpelling(int[] numbers, Term term, @Nullable String name) {
        numbers[term.index()] = groups.get(term.index()).numberOfSpelling(name);
    }
}
