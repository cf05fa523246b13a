package periodica.formats.programme;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import periodica.core.Words;
import periodica.formats.table.LimitColumn;
import periodica.formats.table.Row;
import periodica.formats.table.Table;
import periodica.formats.words.Meaning;

/** Finds limits in the remarks and the notes of a table of tasks. One that could be reached first must not be overlooked. */
final class FurtherLimits {
    /** A title may also give the utilisation, or the period of a report. */
    private static final Pattern LIMITING = Pattern.compile(
            "(?i)\\b(?:or|also|nte|exceed\\w{0,3}|max(?:imum)?|limit\\w{0,2}|whichever|later than|at least)\\b");

    private static final Pattern AT_A_CHECK = Pattern.compile("(?i)\\b(?:every|each) (\\w{1,3})[ -]?check");

    private final Table table;
    private final Map<String, Double> checks;

    /** For each field, the note that mentions the shortest limit. */
    private final Map<String, Note> notes = new HashMap<>();

    private record Note(String text, Row row, double limit) {}

    FurtherLimits(Table table, Map<String, Double> checks, boolean readNotes) {
        this.table = table;
        this.checks = checks;

        table.notes().forEach((text, row) -> {
            if (readNotes && LIMITING.matcher(text).find()) {
                in(text).forEach((field, limit) -> notes.merge(
                        field,
                        new Note(text, row, limit),
                        BinaryOperator.minBy(Comparator.comparingDouble(Note::limit))));
            }
        });
    }

    /** Returns the limits that a text mentions, by their fields. */
    Map<String, Double> in(String text) {
        Map<String, Double> fields = LimitFields.mentionedIn(text, table.words());
        AT_A_CHECK
                .matcher(text)
                .results()
                .flatMap(found -> LimitColumn.interval(found.group(1), checks).stream())
                .forEach(hours -> LimitFields.add(Meaning.HOURS, hours, fields));
        return fields;
    }

    /** Returns whether a text mentions a limit that is not covered by those of a task. */
    boolean tightens(String text, Map<String, Double> limits) {
        return in(text).entrySet().stream().anyMatch(limit -> isTighter(limit.getKey(), limit.getValue(), limits));
    }

    /** A note does not say to which tasks it applies, so it must be covered by the limits of all of them. */
    void checkNotes(Map<String, Double> limits) {
        notes.forEach((field, note) -> {
            if (isTighter(field, note.limit(), limits)) {
                throw table.invalid(
                        "ignoreNotes",
                        note.row(),
                        null,
                        "The note " + Words.quote(note.text())
                                + " seems to give a further limit, which could be reached first."
                                + " Write that limit in the row of each task to which it applies. If the rows have all their limits, set `ignoreNotes=true`.");
            }
        });
    }

    private static boolean isTighter(String field, double limit, Map<String, Double> limits) {
        return limit < limits.getOrDefault(field, Double.POSITIVE_INFINITY);
    }
}
