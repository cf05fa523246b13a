package periodica.formats.layout;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Words;
import periodica.formats.table.Cell;
import periodica.formats.table.Column;
import periodica.formats.table.Row;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The step that combines a column of whole hours with the column of minutes on its right. */
final class HoursAndMinutes {
    private static final String PARAMETER = "minutesColumns";
    private static final Pattern MINUTES = Pattern.compile("[0-5]?\\d");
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
                Cell hours = row.cell(column.index() - 1);
                Cell rest = row.cell(column.index());
                if (table.words().isBlank(rest)) {
                    continue;
                }
                if (!MINUTES.matcher(rest.text()).matches()
                        || column.index() == 0
                        || !(hours.isEmpty()
                                || WHOLE_HOURS.matcher(hours.text()).matches())) {
                    throw table.invalid(
                            PARAMETER,
                            row,
                            column,
                            "The value " + Words.quote(rest.text())
                                    + " cannot be added to the hours on its left. The hours must be whole, and the minutes must be from 0 to 59. If the column does not hold such minutes, leave it out of the option `minutesColumns`.");
                }
                combined = combined.with(
                        column.index() - 1,
                        Cell.of((hours.isEmpty() ? "0" : hours.text()) + ":"
                                + StringUtils.leftPad(rest.text(), 2, '0')));
            }
            return combined;
        });
    }

    /** "TSI minutes" continues "TSI hours", and "Delay minutes" does not. */
    private static boolean continuesHours(TableColumn column, Table table) {
        if (column.index() == 0
                || table.useOf(column) != null
                || !column.heading().unit().clocks().equals(Set.of(Meaning.MINUTES))) {
            return false;
        }
        TableColumn left = table.columns().get(column.index() - 1);
        return (left.heading().has(Meaning.HOURS)
                        || (left.heading().hasAny(Meaning.SINCE_AN_EVENT)
                                && left.heading().unit().isNone()))
                && column.heading().terms().stream()
                        .allMatch(term -> term.is(Meaning.MINUTES)
                                || left.heading().whole().contains(Column.key(term.text()))
                                || (left.heading().whole().equals("fh")
                                        && term.text().toLowerCase(Locale.ROOT).startsWith("fl")))
                && !column.isEmpty()
                && column.values().stream().allMatch(MINUTES.asMatchPredicate())
                && left.values().stream().allMatch(WHOLE_HOURS.asMatchPredicate());
    }
}
