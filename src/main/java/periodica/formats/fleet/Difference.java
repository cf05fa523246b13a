package periodica.formats.fleet;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ObjectUtils;
import periodica.core.Budget;
import periodica.core.Faults;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.table.Dates;
import periodica.formats.table.Heading;
import periodica.formats.table.ReadLog;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.words.Meaning;
import periodica.numerics.Decimals;

/** The step that turns running totals of hours or cycles, such as TSN and CSN, into what was flown in each month. */
public final class Difference {
    static final String PARAMETER = "runningTotals";

    /** Without a hint in the header, it takes this many rises and no fall to suggest running totals. */
    private static final int MIN_RISES = 4;

    /** A first total above this many times the busiest month includes earlier months. */
    private static final double FIRST_MONTH_FACTOR = 1.5;

    /** Totals that start with one month's use rise by more than this share of it in each later month. */
    private static final double LEAST_GROWTH = 0.4;

    private static final int DAYS_PER_MONTH = 31;

    private final String field;
    private final Heading heading;

    /** The words of the table's titles. They may also be about the period of a report, as "YTD" may. */
    private final Heading title;

    private final boolean subtracted;
    private final double mostInAMonth;
    private final List<Figure> figures;
    private final List<List<Figure>> byAircraft;
    private boolean shifted;
    private boolean spread;
    private final List<String> countedFromZero = new ArrayList<>();

    /** How the numbers of a utilisation table are counted. */
    public enum RunningTotals {
        /** Each number is the use in its own period. */
        NONE,
        SINCE_NEW,
        /** The totals start again in January. */
        YEAR_TO_DATE
    }

    /** {@code mostInAMonth} is more than one aircraft can fly in a month. {@code subtracted} figures are differences already. */
    Difference(
            String field,
            Heading heading,
            Heading title,
            double mostInAMonth,
            List<Figure> figures,
            boolean subtracted) {
        this.field = field;
        this.heading = heading;
        this.title = title;
        this.subtracted = subtracted;
        this.mostInAMonth = mostInAMonth;
        this.figures = figures;
        this.byAircraft = figures.stream()
                .collect(Collectors.groupingBy(
                        figure -> NameMatcher.key(figure.aircraft()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Difference::inOrder)
                .toList();
    }

    /** Subtracts two totals as they are written, so that 9300.3 minus 9000.1 is 300.2. */
    static double between(double start, double end) {
        return start == 0
                ? end
                : Decimals.spelled(end).subtract(Decimals.spelled(start)).doubleValue();
    }

    /** Returns whether a header may be that of a running total, as "TAH" and "Total FH" are. */
    static boolean mayHeadTotals(Heading heading) {
        return saysTotals(heading)
                || (heading.hasAny(Meaning.CLOCKS) && (heading.has(Meaning.TOTAL) || heading.has(Meaning.AIRCRAFT)));
    }

    /** Returns how the numbers seem to be counted. Monthly hours can rise by chance, so the header or their size must agree. */
    RunningTotals detect() {
        long rises = steps((before, after) -> after.amount() > before.amount());
        long restarts = steps((before, after) -> after.amount() < before.amount() && startsAYear(before, after));
        long falls = steps((before, after) -> after.amount() < before.amount()) - restarts;
        boolean tooLarge = figures.stream().anyMatch(figure -> figure.amount() > mostInAMonth);
        boolean titled = saysTotals(title) && !heading.has(Meaning.SINCE_NEW);
        boolean running;
        if (saysTotals(heading) || titled) {
            // A few falls are mistakes, which get their own errors.
            running = MIN_RISES * falls <= rises && (tooLarge || (titled ? growsByAMonth() : rises > 0));
        } else {
            // Under a header such as "FH", one name with large and rising hours may be a growing fleet.
            boolean isClear = mayHeadTotals(heading) ? rises > 0 : rises >= MIN_RISES && byAircraft.size() > 1;
            running = falls == 0 && tooLarge && isClear;
        }
        if (!running || subtracted) {
            return RunningTotals.NONE;
        }
        return restarts > 0 || heading.has(Meaning.YEAR_TO_DATE) || title.has(Meaning.YEAR_TO_DATE)
                ? RunningTotals.YEAR_TO_DATE
                : RunningTotals.SINCE_NEW;
    }

    /** Returns whether an aircraft's numbers rise, on average, by a good part of the first one. */
    private boolean growsByAMonth() {
        return byAircraft.stream()
                .anyMatch(own -> own.size() > 1
                        && (own.get(own.size() - 1).amount() - own.get(0).amount()) / (own.size() - 1)
                                > LEAST_GROWTH * own.get(0).amount());
    }

    /** Returns how cycles are counted beside hours. They are counted alike if they never fall within a year. */
    RunningTotals beside(RunningTotals ofHours) {
        boolean neverFall =
                steps((before, after) -> after.amount() < before.amount() && !startsAYear(before, after)) == 0;
        return ofHours != RunningTotals.NONE && neverFall && !heading.has(Meaning.CURRENT) ? ofHours : detect();
    }

    /** Warns of numbers that were detected as monthly, although they grow as totals do or a title says that they are. */
    Optional<Warning> warningOfTotals() {
        long steps = steps((before, after) -> true);
        boolean rises = steps > 0
                && steps((before, after) -> after.amount() <= before.amount() && !startsAYear(before, after)) == 0;
        boolean doubles = byAircraft.stream()
                .allMatch(own -> own.size() == 1
                        || own.stream()
                                .anyMatch(later ->
                                        later.amount() >= 2 * own.get(0).amount()));
        return warning("The " + field
                        + " of every aircraft rise in every month, as a running total does, but they were read as the "
                        + field + " of each month. Confirm or change this with the option `runningTotals`.")
                .filter(warning -> rises && (saysTotals(title) || (steps >= MIN_RISES && doubles)));
    }

    /** Warns if the request says one thing, and both the words and the numbers of the table say another. */
    Optional<Warning> warningAgainst(RunningTotals given) {
        boolean saysTotals = saysTotals(heading) || saysTotals(title);
        boolean contradicts = given == RunningTotals.NONE
                ? saysTotals && detect() != RunningTotals.NONE
                : !saysTotals && title.has(Meaning.CURRENT) && !growsByAMonth() && detect() == RunningTotals.NONE;
        return warning("The " + field + " were read as the option `runningTotals` says, but the table seems to give "
                        + (saysTotals ? "running totals" : "the " + field + " of each month")
                        + ". Check that the option fits this file.")
                .filter(warning -> contradicts);
    }

    private Optional<Warning> warning(String message) {
        return Optional.of(WarningCode.IMPLAUSIBLE_HOURS.warning(message).withParameter(PARAMETER))
                .filter(warning -> !subtracted);
    }

    /**
     * Returns the use in each month.
     *
     * @param headedAsDates whether a total on the first day of a month was read at the start of that month
     */
    List<Figure> monthly(RunningTotals totals, boolean given, boolean headedAsDates, ReadLog log) {
        if (totals == RunningTotals.NONE || subtracted || figures.isEmpty()) {
            return figures;
        }
        shifted = heading.has(Meaning.START)
                || (headedAsDates
                        && figures.stream()
                                .allMatch(figure -> !figure.when().wholeMonth()
                                        && figure.when().date().getDayOfMonth() == 1));
        boolean ofMonths = !shifted
                && figures.stream().allMatch(figure -> figure.when().date().getDayOfMonth() == 1);
        Faults faults = new Faults();
        List<Figure> months = byAircraft.stream()
                .flatMap(own -> monthly(own, totals, ofMonths, faults).stream())
                .toList();
        faults.throwIfAny();
        String description = "The " + field + " are running totals"
                + (totals == RunningTotals.SINCE_NEW ? "" : " that start again in January")
                + ", so each month has the difference from the previous total."
                + (countedFromZero.isEmpty()
                        ? " The first total of each aircraft is only its starting point."
                        : " For these aircraft, the first total was counted as the use in one month: "
                                + Words.list(countedFromZero) + ".")
                + (shifted
                        ? " A total on the first day of a month was read as that of the end of the previous month."
                        : "")
                + (spread
                        ? " Some totals are not at the ends of successive months, so their differences were spread evenly over the days between them."
                        : "");
        log.guess(ReshapingStep.DIFFERENCE, PARAMETER, !given, description);
        return months;
    }

    private Collection<Figure> monthly(List<Figure> own, RunningTotals totals, boolean ofMonths, Faults faults) {
        NavigableMap<YearMonth, Figure> months = new TreeMap<>();
        Function<Figure, LocalDate> day = figure -> shifted
                ? figure.when().date().minusDays(1)
                : ofMonths ? figure.month().atEndOfMonth() : figure.when().date();
        for (int i = 1; i < own.size(); i++) {
            Figure after = own.get(i);
            LocalDate from = day.apply(own.get(i - 1));
            LocalDate to = day.apply(after);
            boolean restarts = totals == RunningTotals.YEAR_TO_DATE && to.getYear() > from.getYear();
            double amount = restarts ? after.amount() : between(own.get(i - 1).amount(), after.amount());
            if (amount < 0 || (to.equals(from) && (ofMonths || amount > mostInAMonth / DAYS_PER_MONTH))) {
                faults.add(after.origin()
                        .fault(
                                field,
                                "The running total of the aircraft " + Words.quote(after.aircraft())
                                        + (amount < 0 ? " is lower than" : " is for the same date as") + " the one in "
                                        + own.get(i - 1).origin().name()
                                        + ". Correct it, or set `runningTotals=none` if the " + field
                                        + " are those of each month."));
            } else {
                add(months, after, restarts ? to.withDayOfYear(1).minusDays(1) : from, to, amount);
            }
        }
        // The first total is only the starting point, unless it is small enough to be the use of its own month.
        Figure first = own.get(0);
        LocalDate start = day.apply(first);
        double busiest =
                months.values().stream().mapToDouble(Figure::amount).max().orElse(mostInAMonth / FIRST_MONTH_FACTOR);
        if ((first.amount() > 0 && first.amount() <= FIRST_MONTH_FACTOR * busiest)
                || (totals == RunningTotals.YEAR_TO_DATE && start.getMonth() == Month.JANUARY)) {
            add(months, first, start, start, first.amount());
            countedFromZero.add(first.aircraft());
        } else {
            spread |= start.getDayOfMonth() < start.lengthOfMonth();
        }
        return months.values();
    }

    /** Adds what was flown from the end of one day to the end of another. */
    private void add(Map<YearMonth, Figure> months, Figure source, LocalDate from, LocalDate to, double amount) {
        long days = ChronoUnit.DAYS.between(from, to);
        for (YearMonth month = YearMonth.from(days == 0 ? to : from.plusDays(1));
                !month.isAfter(YearMonth.from(to));
                month = month.plusMonths(1)) {
            Budget.checkpoint();
            long within = ChronoUnit.DAYS.between(
                    ObjectUtils.max(from, month.atDay(1).minusDays(1)), ObjectUtils.min(to, month.atEndOfMonth()));
            spread |= within < days;
            double share = within == days ? amount : amount * within / days;
            double sum = share + (months.containsKey(month) ? months.get(month).amount() : 0);
            months.put(
                    month, new Figure(source.origin(), source.aircraft(), new Dates.Dated(month.atDay(1), true), sum));
        }
    }

    /** Counts the pairs of an aircraft's successive numbers that pass a test. */
    private long steps(BiPredicate<Figure, Figure> test) {
        return byAircraft.stream()
                .mapToLong(own -> IntStream.range(1, own.size())
                        .filter(i -> test.test(own.get(i - 1), own.get(i)))
                        .count())
                .sum();
    }

    /** Leaves out the zeros with which a template fills its future months. */
    private static List<Figure> inOrder(List<Figure> own) {
        List<Figure> sorted = new ArrayList<>(own);
        sorted.sort(
                Comparator.comparing((Figure figure) -> figure.when().date()).thenComparingDouble(Figure::amount));
        while (sorted.size() > 1 && sorted.get(sorted.size() - 1).amount() == 0) {
            sorted.remove(sorted.size() - 1);
        }
        return sorted;
    }

    private static boolean startsAYear(Figure before, Figure after) {
        return after.month().getYear() > before.month().getYear();
    }

    private static boolean saysTotals(Heading heading) {
        return heading.hasAny(Set.of(Meaning.SINCE_NEW, Meaning.CUMULATIVE, Meaning.YEAR_TO_DATE))
                && !heading.has(Meaning.NOT);
    }
}
