package periodica.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Instances;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Unit;
import periodica.formats.words.Vocabulary;

/** Collects what became of the sheets and rows of a file that were not simply read, for the report on it. */
@Internal
public final class ReadLog {
    private static final long BYTES_PER_OTHER_ROW = 600;

    private static final int MAX_FILTERED_LISTED = 1000;

    private final TableFile file;
    private final Sheet sheet;
    private final List<OtherRow> otherRows = new ArrayList<>();
    private final Map<Doubt, Instances> doubted = new EnumMap<>(Doubt.class);
    private final Map<Doubt, Integer> firstRows = new EnumMap<>(Doubt.class);
    private final Map<Doubt, Integer> lastRows = new EnumMap<>(Doubt.class);
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, StepReading> steps = new LinkedHashMap<>();
    private final Map<String, String> settings = new LinkedHashMap<>();

    private int filteredRows;
    private Set<Meaning> appliedUnits = Set.of();

    /** What a user should check about some rows. */
    public enum Doubt {
        SKIPPED_ROWS(
                WarningCode.SKIPPED_ROWS,
                "Some rows were left out because they look like titles, notes, totals or a summary."
                        + " Correct the file if any of them is a record, or a header that divides the records into"
                        + " groups. The rows are"),
        DOUBTFUL_ROWS(
                WarningCode.DOUBTFUL_ROWS,
                "Some rows were read as records, but they look like totals of the rows above them. Delete"
                        + " these rows if they are totals"),
        HIDDEN_ROWS(
                WarningCode.HIDDEN_ROWS,
                "Some rows are hidden, filtered out or struck through in the spreadsheet, but they were read like all"
                        + " other rows. Delete any of these rows that should not be counted"),
        REPEATED_ROWS(
                WarningCode.REPEATED_ROWS,
                "These rows repeat an earlier row exactly, including the serial number, and were counted again"),
        ROWS_ON_TWO_SHEETS(
                WarningCode.REPEATED_ROWS, "These rows repeat a row of another sheet, and were counted again"),
        RATES_NOT_GIVEN(
                WarningCode.RATES_NOT_GIVEN,
                "These rows have N/A or a similar entry instead of a rate, which was read as no transition"),
        UNIT_IN_NOTE(
                WarningCode.UNIT_IN_NOTE,
                "Some titles or notes mention a unit of measurement, which was not applied. A unit is"
                        + " applied only if it is in a column header or in a data cell. Check these rows");

        private final WarningCode code;
        private final String advice;

        Doubt(WarningCode code, String advice) {
            this.code = code;
            this.advice = advice;
        }
    }

    public ReadLog(TableFile file, Sheet sheet) {
        this.file = file;
        this.sheet = sheet;
        setting("sheet", file.options().sheet());
        setting("decimal", file.options().decimal());
        setting("encoding", file.options().encoding());
    }

    /** Lists a row that is not data. */
    public void leaveOut(Row row, OtherRow.RowKind kind) {
        add(row, kind, null);
        if (kind == OtherRow.RowKind.TITLE || kind == OtherRow.RowKind.NOTE) {
            String text = StringUtils.left(String.join(" ", row.texts()), Vocabulary.LONGEST_TEXT);
            List<Term> terms =
                    file.vocabulary().terms(text.replace(Titles.year(text).orElse(""), ""));
            if (Unit.isAnnouncedIn(
                    terms.stream().filter(term -> !term.isAny(appliedUnits)).toList())) {
                doubt(Doubt.UNIT_IN_NOTE, row);
            }
        }
    }

    private void add(Row row, OtherRow.RowKind kind, @Nullable Boolean filtered) {
        otherRows.add(
                new OtherRow(row.number(), kind, row.brief(), row.provenance().sheet(), filtered));
        Budget.need(BYTES_PER_OTHER_ROW * otherRows.size());
        Budget.checkpoint();
    }

    /** Takes note that some units are applied even if only a title gives them. */
    public void applyUnitsOfTitles(Set<Meaning> units) {
        appliedUnits = units;
    }

    /** Returns null for a text file. */
    public @Nullable String sheetName() {
        return sheet.name();
    }

    public List<OtherRow> otherRows() {
        return Collections.unmodifiableList(otherRows);
    }

    public boolean hasWarned(WarningCode code) {
        return warnings.stream().anyMatch(warning -> warning.is(code));
    }

    /** Lists the first records that the filter step leaves out. Half of a long list may be installations. */
    public void filterOut(Row row) {
        if (filteredRows++ < MAX_FILTERED_LISTED) {
            add(row, OtherRow.RowKind.NOTE, true);
        }
    }

    /** Counts a row once, however many of its cells raise the doubt. */
    public void doubt(Doubt doubt, Row row) {
        boolean again = Objects.equals(lastRows.put(doubt, row.number()), row.number());
        if (!again) {
            firstRows.merge(doubt, row.number(), Math::min);
            doubted.computeIfAbsent(doubt, first -> new Instances())
                    .add(() -> row.place() + " " + Words.quote(row.brief()));
        }
    }

    /** Warns of the other sheets of a workbook that could hold a part of the table. */
    public void unreadSheets(Predicate<Sheet> fits) {
        WarningCode.UNREAD_SHEETS
                .about(
                        file.sheets().stream()
                                .filter(other -> other.name() != null && !other.equals(sheet) && fits.test(other))
                                .map(other -> String.valueOf(other.name()))
                                .toList(),
                        listed -> "These sheets, visible or hidden, appear to contain similar data, but were not read: "
                                + listed
                                + ". A sheet is read with the others if it is visible, has the same headers, and is not named like a summary or a budget.")
                .ifPresent(this::warn);
    }

    /** Lists a step that reshaped the table. {@code detected} is false if the request set it. */
    public void step(ReshapingStep step, String parameter, boolean detected, String description) {
        steps.putIfAbsent(description, new StepReading(step, parameter, detected, description));
    }

    /** Lists a step that rests on a guess unless the request set it, and then warns of it. */
    public void guess(ReshapingStep step, String parameter, boolean detected, String description) {
        if (detected && !steps.containsKey(description)) {
            warn(WarningCode.LAYOUT_ASSUMED
                    .warning(description + " Use the option " + Words.name(parameter) + " to confirm or change this.")
                    .withParameter(parameter));
        }
        step(step, parameter, detected, description);
    }

    /** Notes the value with which a parameter repeats this reading. The first value that is not null or empty counts. */
    public void setting(String parameter, @Nullable Object value) {
        if (value != null && settings.getOrDefault(parameter, "").isEmpty()) {
            settings.put(parameter, inQuery(value));
        }
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Ends the log. The roles of {@code columns} are the fields that they filled. */
    public TableReport report(
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> fields,
            List<ColumnReading> columns,
            int rows) {
        List<String> ignored = columns.stream()
                .filter(column -> column.role() == null && !column.header().isEmpty())
                .map(ColumnReading::header)
                .toList();
        FileReading found = sheet.describe(decimalMark, headerRow, fields, ignored, rows);
        setting("decimal", decimalMark);
        setting("encoding", found.warnings(file.options()).isEmpty() ? null : found.encoding());
        Map<String, String> prefixed = new LinkedHashMap<>();
        settings.forEach((parameter, value) -> prefixed.put(file.prefixed(parameter), value));
        FileReading reading = found.with(otherRows, columns, List.copyOf(steps.values()), prefixed);
        List<Warning> all = new ArrayList<>(reading.warnings(file.options()));
        doubted.forEach((doubt, instances) -> all.add(doubt.code
                .warning(doubt.advice + ": " + instances.list() + ".")
                .inRow(Objects.requireNonNull(firstRows.get(doubt)))));
        all.addAll(warnings);
        file.ownParameters().stream()
                .filter(parameter -> !settings.containsKey(parameter))
                .forEach(parameter -> all.add(Warning.unusedInput(
                                parameter,
                                "The option " + Words.name(parameter)
                                        + " does not apply to this table, and was ignored.")
                        .serious()));
        String name = file.upload().name();
        return new TableReport(
                name,
                reading,
                all.stream()
                        .map(warning -> warning.withMessage(file.advice(warning.message(), warning.parameter()))
                                .inFile(name))
                        .toList());
    }

    /** Commas separate the items of a list, unless an item contains one. The list is then written in JSON. */
    private static String inQuery(Object value) {
        if (!(value instanceof Collection<?> list)) {
            return value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
        }
        List<String> items = list.stream().map(String::valueOf).toList();
        return items.stream().noneMatch(item -> item.contains(",") || item.startsWith("["))
                ? String.join(",", items)
                : items.stream().map(StringEscapeUtils::escapeJson).collect(Collectors.joining("\",\"", "[\"", "\"]"));
    }
}
