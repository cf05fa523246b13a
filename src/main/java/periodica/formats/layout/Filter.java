package periodica.formats.layout;

import static periodica.formats.words.Meaning.CANCELLED;
import static periodica.formats.words.Meaning.FLAG;
import static periodica.formats.words.Meaning.INSTALLATION_ROW;
import static periodica.formats.words.Meaning.MARK;
import static periodica.formats.words.Meaning.NO;
import static periodica.formats.words.Meaning.NOT;
import static periodica.formats.words.Meaning.NOTHING;
import static periodica.formats.words.Meaning.OPERATIONAL;
import static periodica.formats.words.Meaning.POSITION;
import static periodica.formats.words.Meaning.REASON;
import static periodica.formats.words.Meaning.REMOVAL;
import static periodica.formats.words.Meaning.REMOVAL_ROW;
import static periodica.formats.words.Meaning.STATUS;
import static periodica.formats.words.Meaning.TASK;
import static periodica.formats.words.Meaning.TRANSACTION;
import static periodica.formats.words.Meaning.VALID;
import static periodica.formats.words.Meaning.VOID;
import static periodica.formats.words.Meaning.YES;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.Heading;
import periodica.formats.table.Row;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.table.VoidRemarks;
import periodica.formats.words.Meaning;

/**
 * The step that leaves out rows which are not records of the table, such as cancelled records and installations. Both
 * leaving out a real removal and counting a false one give wrong figures, so a marker that is not clear gets a question.
 */
public final class Filter {
    private static final String LEAVE_OUT = "leaveOutRows";
    private static final String KEEP = "keepRows";
    private static final String ANY_VALUE = "*";

    /** A word as short as "I" or "on" has many meanings. */
    private static final int LONGEST_CODE = 3;

    private static final Set<Meaning> OF_A_FLAG =
            Set.of(TRANSACTION, STATUS, REMOVAL, TASK, YES, NO, MARK, FLAG, VOID, VALID);
    private static final Set<Meaning> OF_A_KIND = Set.of(TRANSACTION, REASON, FLAG, REMOVAL_ROW, INSTALLATION_ROW);

    private static final Pattern OF_THE_RECORD = Pattern.compile("(?:event|system|row).*");

    private static final Pattern OF_THE_WORK =
            Pattern.compile("(?:task)?(?:done|performed|completed|accomplished|closed)(?:yn)?");
    private static final Pattern OF_A_DEFECT = Pattern.compile("finding|defect|nrc");

    private final Table table;
    private final Rows rows;

    /** What the rows of a table are. */
    public enum Rows {
        /** Any word may be data, as the name of a state may. */
        ANY,
        /** Records, of which some may be void. */
        RECORDS,
        /** Delays and other events, among which a cancellation is more likely that of a flight than that of a record. */
        INTERRUPTIONS,
        /** Tasks that were done, among which an open or a deferred work order is not a record. */
        ACCOMPLISHMENTS,
        /** Hours that were flown, among which a forecast is never a record. */
        FLYING,
        /** Lives, in which a unit that is installed may be a survivor. */
        LIVES,
        /** Dated removals, among which an installation is never a record. */
        REMOVALS
    }

    private enum Verdict {
        KEEP,
        ASK,
        LEAVE_OUT
    }

    /** The rows that have a value in a column. */
    private record Marker(TableColumn column, String value) {
        boolean marks(String text) {
            return value.equals(ANY_VALUE) ? !text.isEmpty() : text.equalsIgnoreCase(value);
        }

        boolean marks(Row row) {
            return marks(row.cell(column.index()).text());
        }

        @Override
        public String toString() {
            return column.title() + "=" + value;
        }
    }

    private Filter(Table table, Rows rows) {
        this.table = table;
        this.rows = rows;
    }

    static Table apply(Table whole, Steps steps) {
        Rows rows = steps.rows();
        Table table = Sections.apply(whole, rows);
        Filter filter = new Filter(table, rows);
        List<Marker> given = filter.markers(table.options().leaveOutRows(), LEAVE_OUT);
        List<Marker> kept = filter.markers(table.options().keepRows(), KEEP);
        List<Marker> settled = Stream.concat(given.stream(), kept.stream()).toList();
        List<Marker> detected = table.columns().stream()
                .filter(column ->
                        rows != Rows.ANY && (table.useOf(column) == null || table.useOf(column) == Table.Use.MADE))
                .flatMap(column -> column.values().stream().map(value -> new Marker(column, value)))
                .filter(found -> settled.stream()
                        .noneMatch(marker -> marker.column().equals(found.column()) && marker.marks(found.value())))
                .filter(found -> steps.statuses().stream().noneMatch(found::marks))
                .filter(found -> filter.isLeftOut(found, holdsNames(found.column(), steps.grouped(), table)))
                .toList();
        List<Marker> all = Stream.concat(given.stream(), detected.stream()).toList();
        table.log().setting(LEAVE_OUT, all.isEmpty() ? table.options().leaveOutRows() : all);
        table.log().setting(KEEP, table.options().keepRows());
        Stream.concat(all.stream(), kept.stream())
                .filter(marker -> table.useOf(marker.column()) == null)
                .forEach(marker -> table.mark(marker.column().index(), Table.Use.FILTER));
        return all.isEmpty() ? table : filter.without(all, !detected.isEmpty());
    }

    /** A value in such a column is a name, even if it is a word for a void record. */
    private static boolean holdsNames(TableColumn column, List<Column> names, Table table) {
        return table.useOf(column) != null
                || (column.heading().isKnown()
                        && names.stream().anyMatch(name -> table.surest(name).contains(column)));
    }

    private Table without(List<Marker> markers, boolean detected) {
        Predicate<Row> isMarked = row -> markers.stream().anyMatch(marker -> marker.marks(row));
        boolean[] logged = {false};
        // A damaged row stays, so that it gets its error.
        Table left = table.changed(table.headings(), () -> row -> {
            if (!isMarked.test(row) || table.damage(row).isPresent()) {
                return row;
            }
            if (!logged[0]) {
                table.log().filterOut(row);
            }
            return null;
        });
        logged[0] = true;
        table.log()
                .guess(
                        ReshapingStep.FILTER,
                        LEAVE_OUT,
                        detected,
                        "The rows with "
                                + Words.list(
                                        markers.stream().map(Marker::toString).toList()) + " were left out ("
                                + (table.rowCount() - left.rowCount()) + " of " + table.rowCount() + ").");
        return left;
    }

    private List<Marker> markers(@Nullable List<String> items, String parameter) {
        return Objects.requireNonNullElse(items, List.<String>of()).stream()
                .filter(item -> !Sections.isMissing(item, table))
                .map(item -> {
                    int sign = item.lastIndexOf('=');
                    if (sign < 0) {
                        throw table.invalid(
                                parameter,
                                null,
                                null,
                                "Write each item of " + Words.name(parameter)
                                        + " as header=value, for example Transaction=INSTALL.");
                    }
                    return new Marker(
                            table.named(item.substring(0, sign).strip(), parameter),
                            item.substring(sign + 1).strip());
                })
                .toList();
    }

    /** Refuses the table if that is not clear. */
    private boolean isLeftOut(Marker marker, boolean isName) {
        TableColumn column = marker.column();
        Set<Meaning> meanings = table.words().meanings(marker.value());
        if (Sections.is(column, table)) {
            return decide(
                    Sections.isSure(marker.value()) && rows != Rows.INTERRUPTIONS ? Verdict.LEAVE_OUT : Verdict.ASK,
                    marker,
                    "not a record of this table");
        }
        if (rows == Rows.FLYING && meanings.contains(Meaning.FORECAST)) {
            // "Planned" may also be said of a check in that month.
            boolean sure = isName
                    || !meanings.contains(Meaning.SUSPENSION)
                    || column.values().stream().anyMatch("actual"::equalsIgnoreCase);
            return decide(sure ? Verdict.LEAVE_OUT : Verdict.ASK, marker, "a forecast");
        }
        if (isName) {
            return false;
        }
        // Under "Deleted by", every name means the same.
        boolean anyValue =
                column.heading().hasAny(Set.of(VOID, CANCELLED)) && column.hasEmptyCells() && meanings.isEmpty();
        Marker asked = anyValue ? new Marker(column, ANY_VALUE) : marker;
        if (rows == Rows.INTERRUPTIONS && mentionsCancellation(marker)) {
            return meanings.contains(CANCELLED)
                    && decide(
                            asVoid(column, marker.value()) == Verdict.KEEP ? Verdict.KEEP : Verdict.ASK,
                            marker,
                            "a cancelled record. If it is a cancelled flight, the row must be read");
        }
        if (rows == Rows.ACCOMPLISHMENTS && mayBeUndone(column, meanings)) {
            return decide(Verdict.ASK, marker, "a task that was not done");
        }
        return decide(asVoid(column, marker.value()), asked, "void")
                || decide(asInstallation(column, marker.value()), asked, "not a removal");
    }

    private static boolean mayBeUndone(TableColumn column, Set<Meaning> meanings) {
        boolean isOfTheWork = column.heading().whole().endsWith("status")
                || OF_THE_WORK.matcher(column.heading().whole()).matches();
        boolean isOfADefect = OF_A_DEFECT.matcher(column.heading().whole()).find();
        return meanings.contains(Meaning.NOT_DONE)
                || (isOfTheWork && !isOfADefect && (meanings.contains(NO) || meanings.contains(NOTHING)));
    }

    private boolean mentionsCancellation(Marker marker) {
        return marker.column().heading().has(CANCELLED)
                || Heading.of(marker.value(), table.file().vocabulary()).has(CANCELLED);
    }

    /** Returns whether the rows are left out, or refuses the table with a question. */
    private boolean decide(Verdict verdict, Marker marker, String doubt) {
        if (verdict != Verdict.ASK) {
            return verdict == Verdict.LEAVE_OUT;
        }
        Row row = table.anyRow(marker::marks).orElseThrow();
        String detail =
                "The value " + Words.quote(row.cell(marker.column().index()).text())
                        + " could mean that the row is " + doubt + ". To leave out such rows, list "
                        + Words.quote(marker.toString())
                        + " in the option `leaveOutRows`. To read them, list it in "
                        + table.file().option(KEEP) + "."
                        + (marker.toString().contains(",")
                                ? " In a query, write the list as JSON, because this item contains a comma."
                                : "");
        throw new InvalidInputException(
                table.fault(LEAVE_OUT, row, marker.column(), detail).suggesting(List.of(marker.toString())));
    }

    /** "Cancelled" may also be said of a flight, of a repair order or of anything else. */
    private Verdict asVoid(TableColumn column, String value) {
        Heading heading = column.heading();
        Set<Meaning> whole = value.length() == 1
                ? table.file().vocabulary().meaningsOf(value)
                : table.words().meanings(value);
        if (heading.has(OPERATIONAL)
                || (heading.has(Meaning.REFERENCE) && value.length() <= LONGEST_CODE && !heading.has(TRANSACTION))
                || heading.has(Meaning.OTHER_QUANTITY)
                || (heading.has(NOT) && heading.has(VOID))) {
            return Verdict.KEEP;
        }
        if (heading.has(VOID) || heading.has(CANCELLED)) {
            boolean yes = !Collections.disjoint(whole, Set.of(YES, MARK, VOID, CANCELLED));
            boolean sure = heading.hasOnly(OF_A_FLAG) || (heading.has(TRANSACTION) && heading.isKnown());
            return whole.contains(NO) || whole.contains(NOTHING) || whole.contains(VALID)
                    ? Verdict.KEEP
                    : yes && sure ? Verdict.LEAVE_OUT : Verdict.ASK;
        }
        if (heading.has(VALID) && heading.hasOnly(OF_A_FLAG) && whole.contains(NO)) {
            return Verdict.ASK;
        }
        if (whole.contains(VOID) || (whole.contains(CANCELLED) && !column.says(OPERATIONAL))) {
            return !heading.text().isEmpty() && heading.hasOnly(OF_A_FLAG) ? Verdict.LEAVE_OUT : Verdict.ASK;
        }
        boolean ofAStatus = heading.has(STATUS)
                && (heading.has(TRANSACTION)
                        || OF_THE_RECORD.matcher(heading.whole()).matches())
                && Heading.of(value, table.file().vocabulary()).terms().stream()
                        .anyMatch(term -> term.is(Meaning.PERHAPS_VOID) || term.is(VOID));
        return ofAStatus || (whole.isEmpty() && VoidRemarks.mayCallVoid(value, table.words()))
                ? Verdict.ASK
                : Verdict.KEEP;
    }

    /** A column about the unit, such as its position or its present status, may have the same words. */
    private Verdict asInstallation(TableColumn column, String value) {
        Heading heading = column.heading();
        Set<Meaning> meanings = table.words().meanings(value);
        boolean ofTransactions = heading.has(TRANSACTION) && heading.hasOnly(OF_A_KIND);
        if (rows == Rows.RECORDS
                || rows == Rows.ACCOMPLISHMENTS
                || rows == Rows.INTERRUPTIONS
                || rows == Rows.FLYING
                || heading.has(POSITION)
                || meanings.contains(REMOVAL_ROW)
                || column.holdsNumbers()) {
            return Verdict.KEEP;
        }
        boolean hasBoth = column.says(INSTALLATION_ROW) && column.says(REMOVAL_ROW);
        if (rows == Rows.LIVES) {
            return ofTransactions && hasBoth && meanings.contains(INSTALLATION_ROW) ? Verdict.ASK : Verdict.KEEP;
        }
        if (!meanings.contains(INSTALLATION_ROW)) {
            return ofTransactions && hasBoth ? Verdict.ASK : Verdict.KEEP;
        }
        boolean hasOnlyBoth = hasBoth
                && column.values().stream()
                        .map(table.words()::meanings)
                        .allMatch(each -> each.contains(INSTALLATION_ROW) || each.contains(REMOVAL_ROW));
        if (ofTransactions || (hasOnlyBoth && heading.hasOnly(OF_A_KIND))) {
            return value.length() > LONGEST_CODE || hasBoth ? Verdict.LEAVE_OUT : Verdict.ASK;
        }
        return hasOnlyBoth || (hasBoth && value.length() > LONGEST_CODE) ? Verdict.ASK : Verdict.KEEP;
    }
}
