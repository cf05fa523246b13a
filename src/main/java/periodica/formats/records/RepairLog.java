package periodica.formats.records;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NameMatcher;
import periodica.estimation.repairable.RepairRecord;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/**
 * Options for reading a table of the failures of repairable units and of the ages at which their observation ends.
 *
 * @param unitColumn The header of the column that identifies the units.
 * @param timeColumn The header of the column that contains the ages of the units.
 * @param statusColumn The header of the column that separates failures from end-of-observation records.
 * @param failureValues The status values that mean a failure, such as 1.
 * @param suspensionValues The status values that mean the end of a unit's observation.
 * @param allFailed Set to true if the table has no status column because every row is a failure.
 */
public record RepairLog(
        @Nullable String unitColumn,
        @Nullable String timeColumn,
        @Nullable String statusColumn,
        @Nullable List<String> failureValues,
        @Nullable List<String> suspensionValues,
        @Nullable Boolean allFailed) {

    private static final long BYTES_PER_ROW = 320;

    /** Passes on each record, with its row as its position. {@code rowCount} is told the rows so far, and may refuse them. */
    public TableReport read(TableFile file, LongConsumer rowCount, Consumer<RepairRecord> reader) {
        Column unit = StateLog.unit(unitColumn);
        // The unit may be a whole aircraft.
        Column time = ClockColumns.age(Content.TIME)
                .with(Meaning.AIRCRAFT)
                .unless(Meaning.AT_INSTALLATION, Meaning.OTHER_QUANTITY, Meaning.START)
                .as("time")
                .asRequired()
                .namedBy(timeColumn);
        StatusColumn status = new StatusColumn(
                RemovalListOptions.ofStatus(statusColumn, null, failureValues, suspensionValues, allFailed),
                file.vocabulary());
        Roles roles = new Steps(List.of(unit), Filter.Rows.RECORDS, status.givenWords())
                .open(file, new ColumnSchema(List.of(unit, time, status.column()), List.of()));
        roles.assign(unit);
        // A clock that starts again at a repair or an installation is no age, unless the user says so.
        List<TableColumn> ages = roles.candidates(time).stream()
                .filter(found -> time.isNamed()
                        || !found.heading().hasAny(Set.of(Meaning.SINCE_INSTALLATION, Meaning.SINCE_OVERHAUL)))
                .toList();
        roles.assign(time, ClockColumns.likeliest(roles, time, ages));
        status.assign(roles, true);
        NameMatcher units = new NameMatcher(List.of());
        TableReport report = roles.open().readAndReport(line -> {
            rowCount.accept(line.ordinal());
            Budget.need(BYTES_PER_ROW * line.ordinal());
            boolean failed = !status.isEnd(line) && status.isFailure(line);
            reader.accept(new RepairRecord(units.of(line.name(unit)), line.amount(time), failed, line.rowNumber()));
        });
        return report.with(units.warning("units"));
    }
}
