package periodica.formats.records;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NameMatcher;
import periodica.estimation.Histories.Sighting;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/**
 * Options for reading a table of the states that units were in, with a row for each record.
 *
 * @param unitColumn The header of the column that identifies the units.
 * @param timeColumn The header of the column that contains the times.
 * @param stateColumn The header of the column that contains the states.
 */
public record StateLog(
        @Nullable String unitColumn,
        @Nullable String timeColumn,
        @Nullable String stateColumn) {
    private static final long BYTES_PER_ROW = 320;

    /**
     * Passes on each record, with its row as its position. {@code rowCount} is told the rows so far, and may refuse
     * them.
     */
    public TableReport read(TableFile file, LongConsumer rowCount, Consumer<Sighting> reader) {
        Column unit = unit(unitColumn);
        // Only the differences of a unit's times count, so they may be its aircraft's.
        Column time = ClockColumns.age(Content.TIME)
                .with(Meaning.AIRCRAFT, Meaning.CHECK)
                .unless(Meaning.AT_INSTALLATION, Meaning.OTHER_QUANTITY, Meaning.START)
                .as("time")
                .asRequired()
                .namedBy(timeColumn);
        Column state = Role.of(Content.STATE, Meaning.STATE)
                .orElse(Meaning.STATUS)
                .with(Meaning.CHECK, Meaning.PART, Meaning.UNIT, Meaning.CURRENT, Meaning.REASON)
                .as("state")
                .asRequired()
                .namedBy(stateColumn);
        Roles roles = new Steps(List.of(unit), Filter.Rows.ANY)
                .open(file, new ColumnSchema(List.of(unit, time, state), List.of()));
        roles.assign(unit);
        roles.assign(time, ClockColumns.likeliest(roles, time, roles.candidates(time)));
        roles.assign(state);
        NameMatcher units = new NameMatcher(List.of());
        TableReport report = roles.open().readAndReport(line -> {
            rowCount.accept(line.ordinal());
            Budget.need(BYTES_PER_ROW * line.ordinal());
            reader.accept(
                    new Sighting(units.of(line.name(unit)), line.amount(time), line.name(state), line.rowNumber()));
        });
        return report.with(units.warning("units"));
    }

    /** Returns the column that tells the units of a log apart. */
    static Column unit(@Nullable String header) {
        return Role.of(Content.TEXT, Meaning.UNIT, Meaning.SERIAL)
                .orElse(Meaning.AIRCRAFT)
                .with(Meaning.NUMBERING, Meaning.PART, Meaning.NAME)
                .as("unit")
                .asRequired()
                .namedBy(header);
    }
}
