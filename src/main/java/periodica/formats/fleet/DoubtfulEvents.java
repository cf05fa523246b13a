package periodica.formats.fleet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import periodica.core.Words;
import periodica.formats.table.CellWords;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** Asks about the rows of a log that may not be technical events, because every row that is read counts as one. */
final class DoubtfulEvents {
    /** The IATA delay codes 41 to 48 are technical, and so are the two-letter codes that start with T. */
    private static final Pattern OTHER_IATA_CODE = Pattern.compile("(?!4[1-8])\\d\\d?\\p{L}?|[A-SU-Z][A-Z]");

    private static final Pattern OF_IATA_CODES = Pattern.compile("iata.*|(?:delay|dly|dl|reason)?code\\d?|dl\\d");
    private static final Pattern OF_DEFECTS =
            Pattern.compile("(?:defect|complaint|discrepancy|description|pirep|pilotreport|squawk|snag).*");
    private static final Pattern NO_DEFECT =
            Pattern.compile("(?i)(?:nil|none|no defects?|nil (?:defects?|further|report))\\.?");

    /** A column with more different values is free text. */
    private static final int MAX_CAUSES = 40;

    private DoubtfulEvents() {}

    /** Asks about the entries of a technical log which say that there was no defect. */
    static void refuseEmptyReports(Roles roles) {
        roles.free().stream()
                .filter(column -> OF_DEFECTS.matcher(column.heading().whole()).matches())
                .forEach(column -> ask(
                        roles,
                        column,
                        NO_DEFECT.asMatchPredicate(),
                        "These rows seem to report that there was no defect: "));
    }

    /** Asks about delays that may have another cause, such as the weather. */
    static void refuseOtherCauses(Roles roles) {
        CellWords words = roles.table().words();
        // Under "Reported by", the words "crew" and "maintenance" are not causes.
        roles.free().stream()
                .filter(column -> !column.heading().has(Meaning.REPORT)
                        && !column.heading().whole().endsWith("by")
                        && !column.says(Meaning.PIREP))
                .forEach(column -> ask(
                        roles,
                        column,
                        value -> mayHaveOtherCause(value, column, words),
                        "Only technical events belong in the report, but these rows may have another cause: "));
    }

    /** Adds a fault for the doubtful values of a column, unless the option keepRows lists them. */
    private static void ask(Roles roles, TableColumn column, Predicate<String> isDoubtful, String opening) {
        Table table = roles.table();
        List<String> kept = Objects.requireNonNullElse(table.options().keepRows(), List.of());
        List<String> markers = column.values().stream()
                .filter(isDoubtful)
                .map(value -> column.title() + "=" + value)
                .filter(marker -> kept.stream()
                        .noneMatch(
                                each -> each.equalsIgnoreCase(marker) || each.equalsIgnoreCase(column.title() + "=*")))
                .toList();
        List<String> others =
                column.values().stream().filter(isDoubtful.negate()).toList();
        if (!markers.isEmpty()) {
            roles.fault(table.fault(
                            "leaveOutRows",
                            null,
                            column,
                            opening + Words.list(markers)
                                    + ". To leave out such rows, list them in the option `leaveOutRows`. To count them, list them in "
                                    + table.file().option("keepRows") + "."
                                    + (others.isEmpty() || others.size() > MAX_CAUSES
                                            ? ""
                                            : " Check the other values too, because their rows will count: "
                                                    + Words.list(others) + "."))
                    .suggesting(markers));
        }
    }

    private static boolean mayHaveOtherCause(String value, TableColumn column, CellWords words) {
        Heading heading = column.heading();
        Set<Meaning> meanings = words.meanings(value);
        if (meanings.contains(Meaning.TECHNICAL)
                || meanings.contains(Meaning.NOTHING)
                || KindColumn.kindOf(value, words).isPresent()) {
            return false;
        }
        if (words.meanings(heading.bare()).contains(Meaning.TECHNICAL)) {
            return Line.truth(value).filter(isTechnical -> !isTechnical).isPresent();
        }
        return meanings.contains(Meaning.NOT_TECHNICAL)
                || (OF_IATA_CODES.matcher(heading.whole()).matches()
                        && OTHER_IATA_CODE.matcher(value).matches())
                || (column.values().size() <= MAX_CAUSES
                        && !heading.has(Meaning.REMARK)
                        && column.says(Meaning.TECHNICAL));
    }
}
