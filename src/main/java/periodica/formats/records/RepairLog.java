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
import periodica.formats.table.Role;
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
 * @param entryColumn The header of the column that contains the age from which each unit was observed.
 */
public record RepairLog(
        @Nullable String unitColumn,
        @Nullable String timeColumn,
        @Nullable String statusColumn,
        @Nullable List<String> failureValues,
        @Nullable List<String> suspensionValues,
        @Nullable Boolean allFailed,
        @Nullable String entryColumn) {

    private static final long BYTES_PER_ROW = 320;

    /** Passes on each record, with its row as its position. {@code rowCount} is told the rows so far, and may refuse them. */
    public TableReport read(TableFile file, LongConsumer rowCount, Consumer<RepairRecord> reader) {
        Column unit = StateLog.unit(unitColumn);
        // The unit may be a whole aircraft.
        Column time = ClockColumns.age(Content.TIME)
                .with(Meaning.AIRCRAFT)
                .unless(Meaning.AT_INSTALLATION, Meaning.OTHER_QUANTITY, Meaning.START, Meaning.ENTRY)
                .as("time")
                .asRequired()
                .namedBy(timeColumn);
        Column entry = Role.of(Content.TIME, Meaning.ENTRY)
                .with(Meaning.TIME, Meaning.AGE, Meaning.SINCE_NEW, Meaning.PART, Meaning.AIRCRAFT)
                .as("entry", "observed from", "start age", "age at start")
                .namedBy(entryColumn);
        StatusColumn status = new StatusColumn(
                RemovalListOptions.ofStatus(statusColumn, null, failureValues, suspensionValues, allFailed),
                file.vocabulary());
        Roles roles = new Steps(List.of(unit), Filter.Rows.RECORDS, status.givenWords())
                .open(file, new ColumnSchema(List.of(unit, time, entry, status.column()), List.of()));
        roles.assign(unit);
        // A clock that starts again at a repair or an installation is no age, unless the user says so.
        List<TableColumn> ages = roles.candidates(time).stream()
                .filter(found -> time.isNamed()
                        || !found.heading().hasAny(Set.of(Meaning.SINCE_INSTALLATION, Meaning.SINCE_OVERHAUL)))
                .toList();
        roles.assign(time, ClockColumns.likeliest(roles, time, ages));
        // "Entry" also heads the numbers and the texts of a logbook's entries.
        roles.assign(
                entry,
                roles.candidates(entry).stream()
                        .filter(found -> entry.isNamed() || (found.holdsNumbers() && !found.isRunningNumber()))
                        .toList());
        status.assign(roles, true);
        NameMatcher units = new NameMatcher(List.of());
        TableReport report = roles.open().readAndReport(line -> {
            rowCount.accept(line.ordinal());
            Budget.need(BYTES_PER_ROW * line.ordinal());
            boolean failed = !status.isEnd(line) && status.isFailure(line);
            reader.accept(new RepairRecord(
                    units.of(line.name(unit)), line.amount(time), failed, line.amountIfAny(entry), line.rowNumber()));
        });
        return report.with(units.warning("units"));
    }
}
