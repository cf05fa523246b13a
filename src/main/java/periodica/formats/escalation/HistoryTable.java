package periodica.formats.escalation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Words;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Origin;
import periodica.fleet.log.TaskFinding;
import periodica.fleet.log.Usage;
import periodica.formats.fleet.AircraftColumn;
import periodica.formats.fleet.ListedWords;
import periodica.formats.fleet.Origins;
import periodica.formats.fleet.SharedNames;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.programme.LimitFields;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.DateOrder;
import periodica.formats.table.Dates;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/** Reads a task history, which has a row for each accomplishment of a task. */
public final class HistoryTable {
    private static final String TOTALS =
            "aircraft,a/c,acft,airframe,total,aircraft total,a/c total,total aircraft,cumulative";
    private static final String WHEN = ",done,at accomplishment,at completion,at task";
    private static final Pattern IN_THE_FUTURE = Pattern.compile("due|next|expir");
    private static final Column SAMPLE = Column.text("sample", "sampling,sampled,is sample");

    private static final Column WORK_ORDER =
            Role.of(Content.TEXT).as("workOrder", IntervalColumns.combinations("WO,work order", ",no,number"));

    private final TableFile file;
    private final List<String> listedWords;
    private final Column task;
    private final Column aircraft;
    private final Column date;
    private final Column hours;
    private final Column cycles;
    private final Column count;
    private final IntervalColumns sinceLast;
    private final FindingColumns findings;
    private final SharedNames names = new SharedNames();

    public HistoryTable(TableFile file, EscalationTableOptions shared) {
        EscalationTableOptions options = file.own(shared);
        this.file = file;
        listedWords = options.listedWords();
        task = ProposalTable.taskColumn("task", options.taskColumn());
        aircraft = AircraftColumn.of(options.aircraftColumn());
        date = Role.of(Content.DATE, Meaning.DATE)
                .with(Meaning.TASK, Meaning.CHECK, Meaning.TIME)
                .as(
                        "date",
                        IntervalColumns.combinations(
                                ",date",
                                "done,accomplished,accomplishment,performed,completed,completion,compliance,complied,closed,signed off",
                                ",on,date"))
                .namedBy(options.dateColumn());
        hours = total(
                        Content.HOURS,
                        "aircraftHours",
                        "FH,flight hours,TSN,TAH,TTAF",
                        "hours,hrs,h,time,hours FH,hours h")
                .namedBy(options.aircraftHoursColumn());
        cycles = total(Content.CYCLES, "aircraftCycles", "FC,flight cycles,CSN,TAC", "cycles,cyc,landings,cycles FC")
                .namedBy(options.aircraftCyclesColumn());
        count = Role.of(Content.PURE_NUMBER)
                .as("count", "accomplishments", "number of accomplishments", "times done")
                .namedBy(options.countColumn());
        String[] since = IntervalColumns.combinations(
                ",time,hours,hrs,FH,flight hours,cycles,FC,flight cycles,days,DY,months",
                "since",
                "last,previous,prev",
                ",done,performed,accomplishment,task,check,inspection");
        String[] flown = {
            "actual interval", "achieved interval", "interval flown", "flown interval", "interval used", "elapsed"
        };
        sinceLast = new IntervalColumns(Role.of(Content.LIMITS)
                .as("sinceLast", ArrayUtils.addAll(since, flown))
                .namedBy(options.sinceLastColumn()));
        findings = new FindingColumns(options, file.vocabulary());
    }

    /** Returns whether the headers are those of such a table. */
    public static boolean isIn(TableFile file) {
        List<Column> findings = new FindingColumns(EscalationTableOptions.NONE, file.vocabulary()).columns();
        // A log of pilot reports also has descriptions and defects, so only a header with the word "task" counts here.
        Column task = Role.of(Content.NAME, Meaning.TASK)
                .with(Meaning.NUMBERING, Meaning.SERIAL, Meaning.REFERENCE)
                .as("task")
                .asRequired();
        return TableReader.finds(
                file,
                new ColumnSchema(
                        Stream.concat(Stream.of(task), findings.stream()).toList(), findings));
    }

    /** Refuses a workbook of tasks with a history on another sheet, since a separate history would replace all of its findings. */
    public static void refuseUnreadSheet(TableFile tasks) {
        for (Sheet sheet : tasks.options().sheet() == null ? tasks.worksheets() : List.<Sheet>of()) {
            TableFile one = tasks.among(List.of(sheet));
            if (isIn(one) && !ProposalTable.isIn(one)) {
                throw tasks.invalid(
                        Fault.ofParameter(
                                "sheet",
                                "The sheet " + Words.quote(String.valueOf(sheet.name()))
                                        + " has a task history, and a second history was given too. Only one can be used, so put all rows into one of them."
                                        + " If the second one is complete, name the sheet of the tasks with the option `sheet`."));
            }
        }
    }

    /**
     * Passes each row to a reader.
     *
     * @param tasks the names of the tasks, by which their column is told from similar ones
     */
    public TableReport read(List<String> tasks, @Nullable DateOrder dateOrder, Consumer<AccomplishmentEntry> reader) {
        Roles roles = new Steps(List.of(task, aircraft), Filter.Rows.ACCOMPLISHMENTS, listedWords).open(file, schema());
        sinceLast.assign(roles);
        Stream.of(hours, cycles, count, SAMPLE).forEach(roles::assign);
        assignTask(roles, tasks);
        assignDate(roles);
        roles.assign(WORK_ORDER, roles.candidates(WORK_ORDER).stream().limit(1).toList());
        AircraftColumn.assign(roles, aircraft);
        findings.assign(roles);
        TableReader table = roles.open();
        Dates dates = table.dates(dateOrder, date);
        Origins origins = new Origins(table);
        return table.readAndReport(line -> read(line, dates, origins.of(line), reader))
                .with(findings.warning());
    }

    /** {@code alone} are headers by themselves, and {@code units} only after a word such as "aircraft". */
    private static Column total(Content content, String field, String alone, String units) {
        return Role.of(content)
                .as(
                        field,
                        ArrayUtils.addAll(
                                IntervalColumns.combinations(",done,last done", alone, WHEN),
                                IntervalColumns.combinations(TOTALS, alone + "," + units, WHEN)));
    }

    private ColumnSchema schema() {
        return new ColumnSchema(
                Stream.concat(
                                Stream.of(
                                        task,
                                        aircraft,
                                        date,
                                        hours,
                                        cycles,
                                        count,
                                        sinceLast.column(),
                                        SAMPLE,
                                        WORK_ORDER),
                                findings.columns().stream())
                        .toList(),
                findings.columns());
    }

    /** Without its dates, a rise in the findings would go unnoticed. So a column of dates is used whatever its header is, unless that names a date in the future. */
    private void assignDate(Roles roles) {
        List<TableColumn> headed = roles.candidates(date).stream()
                .filter(found -> date.isNamed() || found.hasAnyDate())
                .toList();
        List<TableColumn> others = roles.free().stream()
                .filter(found -> found.holdsDates()
                        && found.hasAnyDate()
                        && !found.heading().hasAny(Set.of(Meaning.TASK, Meaning.FORECAST))
                        && !IN_THE_FUTURE.matcher(found.heading().whole()).find())
                .toList();
        if (date.isNamed() || !headed.isEmpty()) {
            roles.assign(date, roles.surest(date, headed));
        } else if (others.size() == 1) {
            roles.assume(date, others.get(0), "because it is the only column of dates");
        } else {
            roles.assign(date, others);
        }
    }

    private void assignTask(Roles roles, List<String> tasks) {
        ListedWords known = ListedWords.of(tasks);
        List<TableColumn> candidates = roles.candidates(task);
        List<TableColumn> matching =
                Roles.preferring(candidates, found -> found.values().stream().anyMatch(known::contains));
        roles.assign(task, roles.surest(task, matching));
        candidates.forEach(roles::excuse);
    }

    private void read(Line line, Dates dates, Origin origin, Consumer<AccomplishmentEntry> reader) {
        String name = names.of(line.name(task));
        String registration = line.nameIfAny(aircraft);
        LocalDate day = line.isBlank(date) ? null : line.day(date, dates);
        long number = line.has(count) ? line.count(count) : 1;
        if (number > AccomplishmentEntry.MAX_COUNT) {
            line.fault(count, "A row can stand for at most " + AccomplishmentEntry.MAX_COUNT + " accomplishments.");
        } else if (number == 0 && day != null) {
            line.fault(
                    count,
                    "ignoreColumns",
                    "The count is 0, although the row has a date. The count must be that of the accomplishments. If this column counts something else, list it in the option `ignoreColumns`.");
        }
        Usage since = Usage.UNKNOWN;
        for (Map.Entry<Meaning, Double> value : sinceLast.read(line).entrySet()) {
            since = since.with(
                    IntervalColumns.unitOf(value.getKey()), LimitFields.plain(value.getKey(), value.getValue()));
        }
        double totalHours = line.has(hours) ? line.amount(hours) : Double.NaN;
        double totalCycles = line.has(cycles) ? line.amount(cycles) : Double.NaN;
        boolean isSample = !line.isBlank(SAMPLE) && line.flag(SAMPLE);
        TaskFinding finding = findings.read(line, number);
        if (line.isSound() && finding != null) {
            reader.accept(new AccomplishmentEntry(
                    origin,
                    name,
                    finding,
                    number,
                    registration == null ? null : names.of(registration),
                    day,
                    since,
                    totalHours,
                    totalCycles,
                    isSample,
                    line.nameIfAny(WORK_ORDER)));
        }
    }
}
