package periodica.formats.programme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import periodica.core.Faults;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Field;
import periodica.formats.table.FieldTable;
import periodica.formats.table.ReadLog;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.words.Meaning;

/** Reads a table of tasks or of items. Their names, costs and limits are in the same columns in all of them. */
public final class TaskTable {
    /** The words by which a header names the number of a task, and not its name. */
    public static final Set<Meaning> NUMBERS =
            Set.of(Meaning.NUMBERING, Meaning.SERIAL, Meaning.REFERENCE, Meaning.REASON);

    private final TableFile file;
    private final TaskTableOptions options;
    private final Field name;
    private final Field cost;
    private final Map<Object, Map<String, Object>> byName = new HashMap<>();

    public TaskTable(TableFile file, TaskTableOptions shared) {
        this.file = file;
        options = file.own(shared);
        name = Field.name(Role.of(Content.NAME, Meaning.TASK, Meaning.NAME, Meaning.PART)
                .orElse(Meaning.PART_NUMBER)
                .orElse(Meaning.DESCRIPTION)
                .with(NUMBERS.toArray(Meaning[]::new))
                .as("name")
                .namedBy(options.nameColumn()));
        Column costs = Role.of(Content.COST, Meaning.COST)
                .with(Meaning.TASK, Meaning.PER)
                .as("cost")
                .namedBy(options.costColumn());
        cost = new Field(costs.field(), costs, line -> line.amountIfAny(costs));
    }

    /** Returns whether the headers are those of a plan's items. */
    public static boolean holdsItems(TableFile file) {
        TaskTable table = new TaskTable(file, TaskTableOptions.NONE);
        return TableReader.finds(file, schema(table.with(ProgrammeTables.PLAN_ITEMS), List.of()));
    }

    /** Returns whether the headers name tasks and their costs. */
    public static boolean holdsTasks(TableFile file) {
        TaskTable table = new TaskTable(file, TaskTableOptions.NONE);
        return TableReader.finds(file, schema(List.of(table.name, table.cost), List.of()));
    }

    /** Reads a table of facts, which has no costs and no limits. */
    public FieldTable read(List<Field> facts, LongConsumer rowCount, Faults faults) {
        List<Field> fields = Stream.concat(Stream.of(name), facts.stream()).toList();
        Roles roles = new Steps(List.of(), Filter.Rows.RECORDS).open(file, schema(fields, List.of()));
        assign(roles, fields);
        return FieldTable.read(roles, fields, object -> false, rowCount, faults);
    }

    /** {@code checks} has the interval in hours of each check, of which a limit may be a multiple. */
    public FieldTable readWithLimits(
            List<Field> others, Map<String, Double> checks, LongConsumer rowCount, Faults faults) {
        List<Field> fields = with(others);
        Roles roles =
                new Steps(List.of(name.column()), Filter.Rows.RECORDS).open(file, schema(fields, LimitColumns.COLUMNS));
        assign(roles, fields);
        List<Field> limits = new LimitColumns(
                        roles, options.limitColumns(), checks, !Boolean.TRUE.equals(options.ignoreNotes()))
                .assign();
        ReadLog log = roles.table().log();
        log.setting("combineRows", options.combineRows());
        log.setting("ignoreNotes", options.ignoreNotes());
        return FieldTable.read(
                roles,
                Stream.concat(fields.stream(), limits.stream()).toList(),
                object -> absorbs(object, log),
                rowCount,
                faults);
    }

    /** A name comes before a number, such as "Task ID", unless the number tells more of the rows apart. */
    private void assign(Roles roles, List<Field> fields) {
        List<TableColumn> all = roles.candidates(name.column());
        int most = all.stream()
                .filter(found -> !found.isRunningNumber())
                .mapToInt(found -> found.values().size())
                .max()
                .orElse(0);
        List<TableColumn> finest = Roles.preferring(all, found -> found.values().size() >= most);
        List<TableColumn> names =
                Roles.preferring(finest, found -> !found.heading().hasAny(NUMBERS));
        roles.assign(name.column(), roles.surest(name.column(), names));
        fields.stream().skip(1).forEach(field -> field.assign(roles));
    }

    private List<Field> with(List<Field> others) {
        return Stream.concat(Stream.of(name, cost), others.stream()).toList();
    }

    private static ColumnSchema schema(List<Field> fields, List<Column> more) {
        return new ColumnSchema(
                Stream.concat(fields.stream().map(Field::column), more.stream()).toList(), List.of());
    }

    /** A row continues a task if its limits are of other kinds, and it agrees in everything else. */
    private boolean absorbs(Map<String, Object> row, ReadLog log) {
        Map<String, Object> task = byName.putIfAbsent(Objects.requireNonNull(row.get("name")), row);
        if (task == null || Boolean.FALSE.equals(options.combineRows())) {
            return false;
        }
        boolean conflicts = row.keySet().stream()
                .anyMatch(field -> task.containsKey(field)
                        && (LimitFields.ALL.contains(field) || !Objects.equals(row.get(field), task.get(field))));
        if (conflicts
                || LimitFields.ALL.stream().noneMatch(field -> task.containsKey(field) || row.containsKey(field))) {
            return false;
        }
        task.putAll(row);
        log.setting("combineRows", true);
        log.guess(
                ReshapingStep.COMBINE,
                "combineRows",
                options.combineRows() == null,
                "Rows with the same name were read as one task with several limits, and its cost was counted once.");
        return true;
    }
}
