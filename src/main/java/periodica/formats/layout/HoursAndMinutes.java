package periodica.formats.layout;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Words;
import periodica.formats.table.Cell;
import periodica.formats.table.Column;
import periodica.formats.table.Heading;
import periodica.formats.table.Row;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The step that combines a column of whole hours with the column of minutes on its right. */
final class HoursAndMinutes {
    private static final String PARAMETER = "minutesColumns";
    private static final Pattern MINUTES = Pattern.compile("[0-5]?\\d");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]00?$");
    private static final Pattern WHOLE_HOURS = Pattern.compile("\\d{1,3}(?:[ ,.']?\\d{3})*");

    private HoursAndMinutes() {}

    static Table apply(Table table) {
        List<String> given = table.options().minutesColumns();
        List<TableColumn> minutes = given == null
                ? table.columns().stream()
                        .filter(column -> continuesHours(column, table))
                        .toList()
                : table.named(given, PARAMETER);
        List<String> titles = minutes.stream().map(TableColumn::title).toList();
        table.log().setting(PARAMETER, minutes.isEmpty() ? given : titles);
        if (minutes.isEmpty()) {
            return table;
        }
        table.log()
                .step(
                        ReshapingStep.COMBINE,
                        PARAMETER,
                        given == null,
                        "The minutes in " + Words.list(titles) + " were added to the hours on their left.");
        minutes.forEach(column -> table.mark(column.index(), Table.Use.MINUTES));
        return table.changed(table.headings(), () -> row -> {
            Row combined = row;
            for (TableColumn column : minutes) {
                combined = withMinutes(combined, column, table);
            }
            return combined;
        });
    }

    /** Hours that are missing stay so, and get their own error. */
    private static Row withMinutes(Row row, TableColumn column, Table table) {
        String hours = whole(row.cell(column.index() - 1).text());
        String minutes = whole(row.cell(column.index()).text());
        if (table.words().isBlank(row.cell(column.index())) || (hours.isEmpty() && column.index() > 0)) {
            return row;
        }
        if (!MINUTES.matcher(minutes).matches() || !WHOLE_HOURS.matcher(hours).matches()) {
            String detail = "The value " + Words.quote(minutes)
                    + " cannot be added to the hours on its left. The hours must be whole, and the minutes must be from 0 to 59. If the column does not hold such minutes, leave it out of the option `minutesColumns`.";
            throw table.invalid(PARAMETER, row, column, detail);
        }
        return row.with(column.index() - 1, Cell.of(hours + ":" + StringUtils.leftPad(minutes, 2, '0')));
    }

    private static String whole(String number) {
        return ZERO_DECIMALS.matcher(number).replaceFirst("");
    }

    /** "TSI minutes" continues "TSI hours", and "Delay minutes" does not. */
    private static boolean continuesHours(TableColumn column, Table table) {
        if (column.index() == 0
                || table.useOf(column) != null
                || !column.heading().unit().clocks().equals(Set.of(Meaning.MINUTES))) {
            return false;
        }
        TableColumn left = table.columns().get(column.index() - 1);
        Heading hours = left.heading();
        // "FH" has the word "flight" too.
        String words = hours.whole().replace("fh", "flightflthours");
        return (hours.has(Meaning.HOURS)
                        || (hours.hasAny(Meaning.SINCE_AN_EVENT) && hours.unit().isNone()))
                && column.heading().terms().stream()
                        .allMatch(term -> term.is(Meaning.MINUTES) || words.contains(Column.key(term.text())))
                && !column.isEmpty()
                && column.values().stream().map(HoursAndMinutes::whole).allMatch(MINUTES.asMatchPredicate())
                && left.values().stream().map(HoursAndMinutes::whole).allMatch(WHOLE_HOURS.asMatchPredicate());
    }
}
