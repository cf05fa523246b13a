package periodica.formats.fleet;

import static periodica.formats.words.Meaning.DATE;
import static periodica.formats.words.Meaning.END;
import static periodica.formats.words.Meaning.INTERVAL;
import static periodica.formats.words.Meaning.MONTHS;
import static periodica.formats.words.Meaning.REPORT;
import static periodica.formats.words.Meaning.START;
import static periodica.formats.words.Meaning.TRANSACTION;
import static periodica.formats.words.Meaning.YEARS;

import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Dates;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableReader;
import periodica.formats.table.Titles;
import periodica.formats.table.WrittenDate;

/** The columns that say to which month a row of the utilisation belongs. */
final class MonthColumns {
    /** Gives its year to a month that has none. */
    static final Column YEAR = Role.of(Content.TEXT, YEARS).as("year");

    /** The end of a period whose start is in the month's column. */
    private static final Column UNTIL =
            Role.of(Content.DATE, END).with(DATE, INTERVAL).as("until");

    private static final int DIGITS_OF_A_YEAR = 4;

    private final FleetTableOptions options;
    private final Column month;

    /** For each span of two years, such as 2024/25, the month with which it starts. */
    private final Map<String, Integer> firstMonths = new HashMap<>();

    private final Map<List<Object>, YearMonth> latest = new HashMap<>();
    private boolean yearsAreTitles = true;
    private boolean headedAsDates;

    MonthColumns(FleetTableOptions options) {
        this.options = options;
        this.month = Role.of(Content.DATE, MONTHS)
                .orElse(DATE, INTERVAL)
                .orElse(START)
                .with(END, TRANSACTION, REPORT)
                .as("month")
                .asRequired()
                .namedBy(options.monthColumn());
    }

    Column month() {
        return month;
    }

    List<Column> all() {
        return List.of(month, UNTIL, YEAR);
    }

    /** Returns whether the header calls the cells dates, and not months or periods. */
    boolean areHeadedAsDates() {
        return headedAsDates;
    }

    void assign(Roles roles) {
        // "Month/Year" heads the months, and a lone "Year" does not.
        List<TableColumn> years = roles.candidates(YEAR).stream()
                .filter(found -> found.heading().terms().size() == 1)
                .toList();
        roles.assign(YEAR, years);
        yearsAreTitles = years.stream().allMatch(found -> roles.table().useOf(found) == Table.Use.MADE);
        List<TableColumn> months = roles.surest(
                month,
                Roles.preferring(
                        roles.candidates(month), found -> !found.heading().has(END)));
        roles.assign(month, months);
        headedAsDates = months.stream()
                .allMatch(found -> found.heading().has(DATE) && !found.heading().has(MONTHS));
        if (months.stream().anyMatch(found -> found.heading().has(START))) {
            roles.assign(
                    UNTIL,
                    roles.candidates(UNTIL).stream()
                            .filter(TableColumn::holdsDates)
                            .toList());
        }
        if (options.year() != null && !Titles.year(options.year()).equals(Optional.of(options.year()))) {
            roles.fault("year", "Write the option `year` as 2025, or as 2024/25.");
        }
        roles.table().log().setting("year", yearsAreTitles ? options.year() : null);
    }

    Dates dates(TableReader table) {
        return table.dates(options.dateOrder(), month, UNTIL);
    }

    /** Returns null after reporting a fault. {@code series} identifies the lines whose months follow each other. */
    Dates.@Nullable Dated read(Line line, Dates dates, Object series) {
        String text = line.text(month);
        if (text.isEmpty()) {
            return null;
        }
        WrittenDate yearless = WrittenDate.of(text).isPresent()
                ? null
                : WrittenDate.of(text + " 2000").orElse(null);
        Dates.Dated when = yearless == null
                ? dates.month(text, line.dateFault(month, text))
                : withYear(line, yearless, dates, series);
        Dates.Dated end =
                line.isBlank(UNTIL) ? null : dates.month(line.text(UNTIL), line.dateFault(UNTIL, line.text(UNTIL)));
        if (when != null
                && end != null
                && !end.month().equals(when.month())
                && (end.wholeMonth()
                        || !end.date().equals(when.month().plusMonths(1).atDay(1)))) {
            line.fault(UNTIL, "The period does not end in the month in which it starts. Give one row for each month.");
        }
        return when;
    }

    private Dates.@Nullable Dated withYear(Line line, WrittenDate yearless, Dates dates, Object series) {
        String text = line.text(month);
        String year =
                yearsAreTitles && options.year() != null ? options.year() : line.has(YEAR) ? line.text(YEAR) : null;
        if (year == null) {
            line.fault(
                    month,
                    "year",
                    "The month " + Words.quote(text) + " has no year. Give the year with the option `year`.");
            return null;
        }
        boolean twoYears = year.length() > DIGITS_OF_A_YEAR && Titles.year(year).equals(Optional.of(year));
        Dates.Dated when = dates.month(
                text + " " + (twoYears ? year.substring(0, DIGITS_OF_A_YEAR) : year), line.dateFault(month, text));
        if (when == null || !(yearsAreTitles || twoYears)) {
            return when;
        }
        if (twoYears && yearless.second() < firstMonths.computeIfAbsent(year, first -> yearless.second())) {
            when = new Dates.Dated(when.date().plusYears(1), when.wholeMonth());
        }
        YearMonth before = latest.put(List.of(series, year), when.month());
        if (before != null
                && when.month().isBefore(before)
                && (twoYears
                        || (before.getMonth() == Month.DECEMBER && when.month().getMonth() == Month.JANUARY))) {
            line.fault(
                    month,
                    "year",
                    "The year of " + Words.quote(text) + " is not clear, because it follows " + before
                            + ". If the months run into the next year, give both years, as in `year=2024/25`, or write each month with its year.");
        }
        return when;
    }
}
