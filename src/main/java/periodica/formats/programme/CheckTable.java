package periodica.formats.programme;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Faults;
import periodica.formats.layout.Steps;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Field;
import periodica.formats.table.FieldTable;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableFile;
import periodica.formats.words.Meaning;

/** Reads a table of checks. A check may fall due by hours, cycles or calendar time, whichever comes first. */
public final class CheckTable {
    private CheckTable() {}

    /** Turns the first of some limits into hours. Each is null if there is none. */
    public interface Converter {
        /** Returns NaN if that needs the annual cycles, and they are not known. */
        double hours(@Nullable Double hours, @Nullable Double cycles, @Nullable Double days);
    }

    public static FieldTable read(TableFile file, Converter converter, Faults faults) {
        // Without a prefix, the options are those of the tasks.
        TaskTableOptions options = file.own(TaskTableOptions.NONE);
        Predicate<String> isOwn = file.ownParameters()::contains;
        Field name = Field.name(Role.of(Content.NAME, Meaning.CHECK, Meaning.NAME)
                .with(Meaning.REASON)
                .as("name")
                .namedBy(isOwn.test("nameColumn") ? options.nameColumn() : null));
        Field cost = Field.amount(Role.of(Content.COST, Meaning.DOWNTIME_COST)
                .orElse(Meaning.COST)
                .with(Meaning.CHECK)
                .as("downtimeCost")
                .asRequired());
        Roles roles = Steps.AS_SET.open(
                file,
                new ColumnSchema(
                        Stream.concat(Stream.of(name.column(), cost.column()), LimitColumns.COLUMNS.stream())
                                .toList(),
                        LimitColumns.COLUMNS));
        name.assign(roles);
        cost.assign(roles);
        Field limits = new LimitColumns(
                        roles, isOwn.test("limitColumns") ? options.limitColumns() : null, Map.of(), false)
                .assignAs("interval", (line, found) -> {
                    double hours = converter.hours(
                            found.get(LimitFields.HOURS), found.get(LimitFields.CYCLES), found.get(LimitFields.DAYS));
                    if (line.isSound() && !Double.isFinite(hours)) {
                        line.fault(
                                null,
                                Double.isNaN(hours)
                                        ? "A check that falls due by cycles needs `annualCycles`."
                                        : "The check needs an interval that is greater than 0.");
                    }
                    return hours;
                });
        return FieldTable.read(roles, List.of(name, limits, cost), object -> false, rows -> {}, faults);
    }
}
