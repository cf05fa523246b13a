package periodica.formats.escalation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Faults;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.programme.LimitFields;
import periodica.formats.programme.ProgrammeTables;
import periodica.formats.programme.TaskTable;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Field;
import periodica.formats.table.FieldTable;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.words.Meaning;

/** Reads a table with a row for each task, which gives today's interval and the proposed one. */
public final class ProposalTable {
    private static final Field ACCEPTABLE = Field.positive(Role.of(Content.FRACTION)
            .as(
                    "acceptable",
                    IntervalColumns.combinations("acceptable", ",level,rate,share,probability,finding rate")));

    private static final Column DESCRIPTION = Role.of(Content.TEXT, Meaning.DESCRIPTION, Meaning.NAME)
            .orElse(Meaning.TASK)
            .with(Meaning.TASK)
            .as("description", "title", "task title");

    private final TableFile file;
    private final Column name;
    private final IntervalColumns interval;
    private final IntervalColumns proposed;
    private final MandatoryColumn mandatory;
    private final List<Field> others;

    public ProposalTable(TableFile file, EscalationTableOptions shared) {
        EscalationTableOptions options = file.own(shared);
        this.file = file;
        name = taskColumn("name", options.nameColumn());
        interval = new IntervalColumns(Role.of(Content.LIMITS, Meaning.INTERVAL)
                .with(Meaning.CURRENT, Meaning.TASK)
                .as("interval", IntervalColumns.combinations("current,present,existing,old,approved,AMP", ",interval"))
                .namedBy(options.intervalColumn())
                .asRequired());
        proposed = new IntervalColumns(Role.of(Content.LIMITS)
                .as(
                        "proposed",
                        IntervalColumns.combinations(
                                "proposed,new,target,requested,escalated,extended", ",interval,int"))
                .namedBy(options.proposedColumn())
                .asRequired());
        mandatory = new MandatoryColumn(options.mandatoryColumn());
        Column check = Role.of(Content.TEXT, Meaning.CHECK)
                .as("check", "check package", "check type", "letter check", "work package")
                .namedBy(options.checkColumn());
        others = List.of(
                new Field(check.field(), check, line -> line.nameIfAny(check)),
                new Field(DESCRIPTION.field(), DESCRIPTION, line -> line.nameIfAny(DESCRIPTION)),
                Field.amount(Role.of(Content.COST, Meaning.COST)
                        .with(Meaning.TASK, Meaning.PER)
                        .as("cost")
                        .namedBy(options.costColumn())),
                ACCEPTABLE,
                ProgrammeTables.FINDS);
    }

    /** Returns whether the headers are those of such a table. */
    public static boolean isIn(TableFile file) {
        return TableReader.finds(file, new ProposalTable(file, EscalationTableOptions.NONE).schema());
    }

    /** Returns the column of the tasks' names or numbers, which both tables have. */
    static Column taskColumn(String field, @Nullable String header) {
        return Role.of(Content.NAME, Meaning.TASK, Meaning.NAME)
                .orElse(Meaning.DESCRIPTION)
                .with(TaskTable.NUMBERS.toArray(Meaning[]::new))
                .as(
                        field,
                        IntervalColumns.combinations(
                                "MPD,AMP,MRB,job card,work card", ",task,item,ref,no,number,task no,task number"))
                .namedBy(header)
                .asRequired();
    }

    /** {@code rowCount} is told the number of rows so far, and may refuse it. */
    public FieldTable read(LongConsumer rowCount, Faults faults) {
        Roles roles = new Steps(List.of(), Filter.Rows.RECORDS).open(file, schema());
        proposed.assign(roles);
        interval.assign(roles);
        assignName(roles);
        others.forEach(field -> field.assign(roles));
        mandatory.assign(roles);
        refuseFurtherLimits(roles);
        Stream<Field> own = Stream.of(
                Field.name(name),
                new Field("", interval.column(), this::intervals),
                // These two fields only lead from a fault to its column.
                new Field("interval", interval.column(), line -> null),
                new Field("proposed", proposed.column(), line -> null),
                new Field(
                        "mandatory",
                        mandatory.column(),
                        line -> line.isSound() && mandatory.read(line, line.name(name))));
        FieldTable table =
                FieldTable.read(roles, Stream.concat(own, others.stream()).toList(), row -> false, rowCount, faults);
        mandatory.warning().ifPresent(roles::warn);
        return table;
    }

    private ColumnSchema schema() {
        return new ColumnSchema(
                Stream.concat(
                                Stream.of(name, interval.column(), proposed.column(), mandatory.column()),
                                others.stream().map(Field::column))
                        .toList(),
                List.of());
    }

    /** A history usually refers to a task by its number, so a number comes before a name. */
    private void assignName(Roles roles) {
        List<TableColumn> distinct =
                Roles.preferring(roles.candidates(name), found -> !found.repeats() && !found.isRunningNumber());
        List<TableColumn> numbers =
                Roles.preferring(distinct, found -> found.heading().hasAny(TaskTable.NUMBERS));
        roles.assign(name, roles.surest(name, numbers));
    }

    /** A second limit could be reached first, or could forbid the proposed interval. */
    private static void refuseFurtherLimits(Roles roles) {
        for (TableColumn found : roles.free()) {
            boolean isLimit =
                    found.heading().hasAny(Set.of(Meaning.MAX_INTERVAL, Meaning.CALENDAR_TIME)) && found.holdsNumbers();
            if (isLimit
                    || found.values().stream()
                            .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("whichever"))) {
                roles.fault(
                        "ignoreColumns",
                        found,
                        "This column seems to give a further limit, which an escalation does not take into account. Check that it allows the proposed intervals, and then list it in the option `ignoreColumns`.");
            }
        }
    }

    /** If only one of the two intervals has a unit, the other is in that unit too. */
    private @Nullable Map<String, Object> intervals(Line line) {
        Map.Entry<Meaning, Double> today = single(interval, line);
        Map.Entry<Meaning, Double> given = single(proposed, line);
        if (today == null) {
            if (line.isSound()) {
                line.fault(interval.column(), "Today's interval is missing. It must be greater than 0.");
            }
            return null;
        }
        Map.Entry<Meaning, Double> next = Objects.requireNonNullElse(given, today);
        Meaning todayClock = today.getKey() == Meaning.TIME ? next.getKey() : today.getKey();
        Meaning nextClock = next.getKey() == Meaning.TIME ? todayClock : next.getKey();
        Clock unit = IntervalColumns.unitOf(todayClock);
        if (unit != IntervalColumns.unitOf(nextClock)) {
            line.fault(
                    proposed.column(),
                    "Today's interval is in " + Words.of(todayClock) + ", but the proposed interval is in "
                            + Words.of(nextClock) + ". Give both in the same unit.");
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("interval", LimitFields.plain(todayClock, today.getValue()));
        if (given != null) {
            fields.put("proposed", LimitFields.plain(nextClock, next.getValue()));
        }
        if (unit != null) {
            fields.put("unit", Words.of(unit));
        }
        return fields;
    }

    private static Map.@Nullable Entry<Meaning, Double> single(IntervalColumns columns, Line line) {
        Map<Meaning, Double> values = columns.read(line);
        if (values.size() > 1) {
            line.fault(
                    columns.column(),
                    "The task has intervals in several units. Give only the one that is reached first, because the findings are evidence only for that one.");
        }
        return values.size() == 1 ? values.entrySet().iterator().next() : null;
    }
}
