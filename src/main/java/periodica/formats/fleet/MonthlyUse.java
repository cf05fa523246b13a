package periodica.formats.fleet;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.UtilisationEntry;
import periodica.formats.fleet.Difference.RunningTotals;
import periodica.formats.table.Heading;
import periodica.formats.table.ReadLog;
import periodica.formats.table.Table;
import periodica.formats.words.Meaning;

/**
 * Turns the hours and the cycles that were read into entries. It takes differences where they are needed, and gives the
 * hours their cycles.
 *
 * @param given how the request says that the hours are counted, if it does
 * @param headedAsDates whether a total on the first day of a month was read at the start of that month
 */
record MonthlyUse(Table table, @Nullable RunningTotals given, boolean headedAsDates) {
    /** A flight of twelve minutes or less is rare as the mean of a fleet. */
    private static final double MIN_HOURS_PER_CYCLE = 0.2;

    private static final int DAYS_PER_MONTH = 31;

    void join(UseColumn hours, UseColumn cycles, Consumer<UtilisationEntry> reader) {
        Heading title = title(hours);
        Difference ofHours = hours.difference(title);
        Difference ofCycles = cycles.difference(title);
        RunningTotals totals = given == null ? ofHours.detect() : given;
        // The option is about the hours. Cycles beside them may be counted in another way.
        RunningTotals ofLandings = ofCycles.beside(totals);
        List<Figure> flown = ofHours.monthly(totals, given != null, headedAsDates, table.log());
        List<Figure> landed = ofCycles.monthly(ofLandings, given != null, headedAsDates, table.log());
        if (flown.isEmpty()) {
            String detail =
                    "The table gives no flight hours of any month. Running totals (the option `runningTotals`) need two readings of an aircraft.";
            throw table.invalid(Difference.PARAMETER, null, null, detail);
        }
        Optional<Warning> rising =
                given == null && totals == RunningTotals.NONE ? ofHours.warningOfTotals() : Optional.empty();
        rising.ifPresentOrElse(table.log()::warn, () -> table.log().setting(Difference.PARAMETER, totals));
        if (given != null) {
            ofHours.warningAgainst(given).ifPresent(table.log()::warn);
        }
        warnOfShortFlights(flown, landed);
        Subtotals.warn(flown, table);

        boolean differenced = totals != RunningTotals.NONE || ofLandings != RunningTotals.NONE;
        boolean byMonth = differenced || hours.isSpread(table);
        Function<Figure, Object> key =
                figure -> byMonth ? List.of(NameMatcher.key(figure.aircraft()), figure.month()) : figure.origin();
        Map<Object, Figure> waiting = new LinkedHashMap<>();
        landed.forEach(figure -> waiting.merge(key.apply(figure), figure, MonthlyUse::sum));
        for (Figure figure : flown) {
            // The first of a month's days gets all the cycles of that month.
            Figure own = waiting.replace(
                    key.apply(figure), new Figure(figure.origin(), figure.aircraft(), figure.when(), 0));
            reader.accept(figure.withCycles(own == null ? null : own.amount()));
        }
        for (Figure left : waiting.values()) {
            // The first total of the hours belongs to no month, even if its row has cycles.
            if (left.amount() > 0 && !differenced) {
                throw left.invalid("cycles", "These cycles have no matching hours for the same aircraft and month.");
            }
        }
    }

    /** Returns the words of the titles. Those of a grid with several blocks are about one block each, and say nothing here. */
    private Heading title(UseColumn hours) {
        List<String> titles = table.notes().keySet().stream()
                .filter(text ->
                        !table.words().isMarkedAsNote(text) || table.words().startsWith(text, Meaning.REPORT))
                .toList();
        boolean ofBlocks = hours.isSpread(table)
                && table.columns().stream()
                                .filter(column -> table.useOf(column) == Table.Use.MADE
                                        && column.heading().has(Meaning.HOURS))
                                .count()
                        > 1;
        return Heading.of(
                ofBlocks ? "" : String.join("; ", titles), table.file().vocabulary());
    }

    /** The cycles of days add up, but a month has its cycles only once. */
    private static Figure sum(Figure one, Figure other) {
        if (one.when().wholeMonth() || other.when().wholeMonth()) {
            throw other.invalid(
                    "cycles",
                    "The cycles of the aircraft " + Words.quote(other.aircraft()) + " in " + other.month()
                            + " are given twice, here and in " + one.origin().name() + ".");
        }
        return new Figure(one.origin(), one.aircraft(), one.when(), one.amount() + other.amount());
    }

    private void warnOfShortFlights(List<Figure> flown, List<Figure> landed) {
        DoubleSummaryStatistics hours =
                flown.stream().mapToDouble(Figure::amount).summaryStatistics();
        double flights = landed.stream().mapToDouble(Figure::amount).sum();
        ReadLog log = table.log();
        boolean isSettled = table.options().hoursFormat() != null || log.hasWarned(WarningCode.IMPLAUSIBLE_HOURS);
        if (!isSettled && hours.getMax() <= DAYS_PER_MONTH && hours.getSum() < MIN_HOURS_PER_CYCLE * flights) {
            String message =
                    "The hours and the cycles give a mean flight of only " + Words.brief(hours.getSum() / flights)
                            + " hours, so the hours may be days or a daily average. If they are days, set `hoursFormat=days`.";
            log.warn(WarningCode.IMPLAUSIBLE_HOURS.warning(message).withParameter("hoursFormat"));
        }
    }
}
