package periodica.formats.records;

import static periodica.formats.words.Meaning.AGE;
import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.END;
import static periodica.formats.words.Meaning.EVENTS;
import static periodica.formats.words.Meaning.FAILURES;
import static periodica.formats.words.Meaning.NAME;
import static periodica.formats.words.Meaning.OTHER_QUANTITY;
import static periodica.formats.words.Meaning.PART;
import static periodica.formats.words.Meaning.PART_NUMBER;
import static periodica.formats.words.Meaning.PERHAPS_COUNT;
import static periodica.formats.words.Meaning.REMOVAL;
import static periodica.formats.words.Meaning.SERIAL;
import static periodica.formats.words.Meaning.STATISTIC;
import static periodica.formats.words.Meaning.SUSPENSIONS;
import static periodica.formats.words.Meaning.TIME;
import static periodica.formats.words.Meaning.UNIT;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NumberOrText;
import periodica.core.WarningCode;
import periodica.estimation.LifeRecord;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/**
 * A removal list in a table. A row has {@link AgeColumns ages} and a {@link StatusColumn status}, or ages and
 * the numbers of failures and of suspensions, or the ages of a failure and of a suspension side by side.
 */
public final class RemovalList {
    private static final long BYTES_PER_ROW = 120;
    private static final int ROWS_PER_CLAIM = 1024;

    private final RemovalListOptions named;
    private final LongConsumer rowCount;
    private final AgeColumns ages;
    private final StatusColumn status;
    private final Column count;
    private final Column failures;
    private final Column suspensions;
    private final Roles roles;
    private final Layout layout;
    private @Nullable TableColumn counts;
    private int unusedInspections;

    private enum Layout {
        STATUS,
        TWO_COUNTS,
        TWO_AGES
    }

    private RemovalList(
            TableFile file, RemovalListOptions named, Content unit, List<Column> others, LongConsumer rowCount) {
        this.named = named;
        this.rowCount = rowCount;
        ages = new AgeColumns(unit, named);
        status = new StatusColumn(named, file.vocabulary());
        count = Role.of(Content.PURE_NUMBER, COUNT)
                .orElse(PERHAPS_COUNT)
                .with(PART, UNIT, EVENTS, NAME, REMOVAL)
                .unless(AIRCRAFT, OTHER_QUANTITY, Meaning.HOURS, Meaning.CYCLES, Meaning.DAYS, Meaning.MONTHS)
                .as("count")
                .namedBy(named.countColumn());
        failures = Role.of(unit, FAILURES)
                .with(COUNT, PERHAPS_COUNT, TIME, AGE, END)
                .as("failures");
        suspensions = Role.of(unit, SUSPENSIONS)
                .with(COUNT, PERHAPS_COUNT, TIME, AGE, END)
                .as("suspensions");
        List<Column> parts =
                others.stream().filter(other -> other.field().equals("part")).toList();
        roles = new Steps(parts, Filter.Rows.LIVES, status.givenWords())
                .open(
                        file,
                        new ColumnSchema(
                                Stream.of(ages.all(), List.of(status.column(), count, failures, suspensions), others)
                                        .flatMap(List::stream)
                                        .toList(),
                                Stream.concat(ages.essential().stream(), Stream.of(failures))
                                        .toList(),
                                Stream.concat(parts.stream(), Stream.of(status.column()))
                                        .toList()));
        layout = assignRoles();
    }

    /**
     * Opens a list whose ages may be in any unit.
     *
     * @param others further columns that the caller will read
     * @param rowCount is told the number of rows so far, and may refuse it
     */
    public static Function<BiConsumer<Line, LifeRecord>, TableReport> open(
            TableFile file, RemovalListOptions named, List<Column> others, LongConsumer rowCount) {
        RemovalList list = new RemovalList(file, named, Content.TIME, others, rowCount);
        others.forEach(list.roles::assign);
        TableReader table = list.roles.open();
        return reader -> list.read(table, reader);
    }

    /**
     * Passes on each record with its part, or with null if the list names none. The ages may be in any unit.
     *
     * @param needsParts whether the list must name them
     */
    public static TableReport read(
            TableFile file,
            RemovalListOptions named,
            CovariateOptions ofCovariates,
            boolean needsParts,
            LongConsumer rowCount,
            BiConsumer<@Nullable String, LifeRecord> reader) {
        Column part = PartColumn.of(named.partColumn(), needsParts);
        ModeColumn mode = new ModeColumn(named.modeColumn(), file.vocabulary());
        CovariateColumns covariates = new CovariateColumns(ofCovariates);
        RemovalList list = new RemovalList(
                file,
                named,
                Content.TIME,
                Stream.concat(Stream.of(part, mode.column()), covariates.wanted().stream())
                        .toList(),
                rowCount);
        // "Item" and "Name" also head serial numbers. With gaps in it, a column cannot sort all rows into parts.
        List<TableColumn> candidates = list.roles.candidates(part).stream()
                .filter(found -> part.required()
                        || (!found.hasEmptyCells()
                                && (found.repeats()
                                        || found.heading().has(PART_NUMBER)
                                        || list.roles.table().useOf(found) == Table.Use.MADE)))
                .toList();
        PartColumn.assign(
                list.roles,
                part,
                candidates,
                list.roles.surest(part, candidates).stream().limit(1).toList());
        covariates.assign(list.roles);
        return list.read(part, mode, covariates::read, reader);
    }

    /** Passes on each record with its part, which the list must name. The ages are in hours. */
    public static TableReport readInHours(
            TableFile file, RemovalListOptions named, LongConsumer rowCount, BiConsumer<String, LifeRecord> reader) {
        Column part = PartColumn.of(named.partColumn(), true);
        ModeColumn mode = new ModeColumn(named.modeColumn(), file.vocabulary());
        RemovalList list = new RemovalList(file, named, Content.HOURS, List.of(part, mode.column()), rowCount);
        PartColumn.assign(list.roles, part);
        return list.read(
                part, mode, line -> List.of(), (name, record) -> reader.accept(Objects.requireNonNull(name), record));
    }

    private Layout assignRoles() {
        List<TableColumn> failed = roles.candidates(failures);
        List<TableColumn> suspended = roles.candidates(suspensions);
        List<TableColumn> both =
                Stream.concat(failed.stream(), suspended.stream()).toList();
        boolean paired = !status.column().isNamed()
                && !count.isNamed()
                && named.allFailed() == null
                && failed.size() == 1
                && suspended.size() == 1
                && both.stream().allMatch(found -> found.holdsNumbers() || found.isEmpty())
                && (both.stream().flatMap(found -> found.values().stream()).anyMatch(value -> !value.matches("[01]"))
                        || failed.get(0).heading().has(COUNT))
                && both.containsAll(roles.candidates(status.column()));
        if (paired) {
            roles.assign(failures, failed);
            roles.assign(suspensions, suspended);
            boolean alone = named.timeColumn() == null
                    && !failed.get(0).heading().has(COUNT)
                    && roles.free().stream()
                            .noneMatch(
                                    found -> found.holdsDates() || (found.holdsNumbers() && !found.isRunningNumber()));
            if (alone) {
                return Layout.TWO_AGES;
            }
            ages.assign(roles, true);
            return Layout.TWO_COUNTS;
        }
        ages.assign(roles, Boolean.TRUE.equals(named.allFailed()));
        status.assign(roles, !ages.tellOutcome());
        assignCount();
        return Layout.STATUS;
    }

    /** "Number" and "Weight" are counts only where no serial number makes each row one unit, and some row has just one. */
    private void assignCount() {
        List<TableColumn> candidates = roles.candidates(count);
        boolean hasSerials =
                roles.free().stream().anyMatch(found -> found.heading().has(SERIAL));
        // Beside serial numbers, a "Frequency" is more likely the interval of a task.
        List<TableColumn> sure = candidates.stream()
                .filter(found -> count.isNamed()
                        || found.heading().whole().equals(count.field())
                        || (found.heading().has(COUNT)
                                && !isRowNumber(found)
                                && !(hasSerials
                                        && found.heading().has(Meaning.INTERVAL)
                                        && !found.values().contains("1"))))
                .toList();
        List<TableColumn> likely = candidates.stream()
                .filter(found -> (found.values().contains("1")
                                || found.heading().has(UNIT)
                                || found.heading().has(STATISTIC))
                        && !found.isRunningNumber()
                        && found.values().stream().allMatch(value -> value.matches("\\d+")))
                .toList();
        if (sure.isEmpty() && likely.size() == 1 && !hasSerials) {
            counts = likely.get(0);
            roles.assume(count, counts, "because its cells look like counts of units");
        } else {
            List<TableColumn> surest = roles.surest(count, sure);
            counts = surest.isEmpty() ? null : surest.get(0);
            roles.assign(count, surest);
        }
    }

    private static boolean isRowNumber(TableColumn found) {
        return found.heading().text().length() == 1 && found.isRunningNumber();
    }

    private TableReport read(
            Column part,
            ModeColumn mode,
            Function<Line, List<NumberOrText>> covariates,
            BiConsumer<@Nullable String, LifeRecord> reader) {
        mode.assign(roles);
        RepeatedFailures repeats = new RepeatedFailures(roles);
        TableReader table = roles.open();
        boolean hasParts = table.has(part);
        TableReport report = read(table, (line, record) -> {
            String name = hasParts ? line.name(part) : null;
            repeats.add(line, name, record);
            // Where a row holds both failures and suspensions, its mode is that of the failures.
            LifeRecord marked = record.failed() || layout == Layout.STATUS ? mode.mark(line, record) : record;
            reader.accept(name, marked.withCovariates(covariates.apply(line)));
        });
        return report.with(repeats.warning());
    }

    private TableReport read(TableReader table, BiConsumer<Line, LifeRecord> reader) {
        TableReport report = table.readAndReport(line -> {
            rowCount.accept(line.ordinal());
            if (line.ordinal() % ROWS_PER_CLAIM == 0) {
                Budget.need((layout == Layout.STATUS ? 1 : 2) * BYTES_PER_ROW * line.ordinal());
            }
            switch (layout) {
                case STATUS -> reader.accept(line, withStatus(line));
                case TWO_COUNTS -> {
                    AgeColumns.Ages row = ages.read(line);
                    reader.accept(line, record(line, row, true, line.has(failures) ? line.count(failures) : 0));
                    reader.accept(line, record(line, row, false, line.has(suspensions) ? line.count(suspensions) : 0));
                }
                case TWO_AGES -> {
                    if (line.has(failures) || !line.has(suspensions)) {
                        reader.accept(line, LifeRecord.of(line.amount(failures), true, 1, null, 0));
                    }
                    if (line.has(suspensions)) {
                        reader.accept(line, LifeRecord.of(line.amount(suspensions), false, 1, null, 0));
                    }
                }
            }
        });
        return unusedInspections == 0
                ? report
                : report.with(WarningCode.UNUSED_INPUT
                        .warning("Some suspensions (" + unusedInspections
                                + " in total) have a last good age that is earlier than their recorded age. These units were"
                                + " assumed to have worked up to their recorded age. If a failure would not have been"
                                + " noticed by then, give the last good age as the age of the suspension.")
                        .serious());
    }

    private LifeRecord withStatus(Line line) {
        AgeColumns.Ages row = ages.read(line);
        boolean failed = status.isFound() ? status.isFailure(line) : !row.survived();
        // A dash may mean none, and "N/A" may mean any number, so only an empty cell is one unit.
        return record(line, row, failed, counts == null || line.text(counts).isEmpty() ? 1 : line.count(count));
    }

    private LifeRecord record(Line line, AgeColumns.Ages row, boolean failed, long units) {
        Double lastGood = row.lastGood();
        if (line.isSound() && units > 0 && failed && row.survived()) {
            line.fault(null, "A failure needs the end of its interval, which is the age at which it was found.");
        } else if (line.isSound()) {
            LifeRecord.contradiction(row.time(), failed, failed ? lastGood : null, row.entry())
                    .or(() -> Optional.of(
                                    "The last good age ('lastGood') must not be greater than the recorded age ('time').")
                            .filter(cause -> lastGood != null && lastGood > row.time()))
                    .ifPresent(cause -> line.fault(null, cause));
        }
        unusedInspections += !failed && units > 0 && lastGood != null && lastGood < row.time() ? 1 : 0;
        return LifeRecord.of(row.time(), failed, units, failed ? lastGood : null, row.entry());
    }
}
