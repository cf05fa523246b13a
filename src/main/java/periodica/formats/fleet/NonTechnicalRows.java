package periodica.formats.fleet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import periodica.core.Words;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** Asks about the rows of a log whose delays may have other causes, such as the weather. Every row that is read counts as technical. */
final class NonTechnicalRows {
    /** The IATA delay codes 41 to 48 are technical. A letter may follow a code. */
    private static final Pattern OTHER_IATA_CODE = Pattern.compile("(?!4[1-8])\\d\\d?\\p{L}?");

    private static final Pattern OF_IATA_CODES = Pattern.compile("iata.*code|(?:delay|dly)code");

    private NonTechnicalRows() {}

    /** Adds a fault for each column that shows such rows, unless the option keepRows lists them. */
    static void refuse(Roles roles) {
        Table table = roles.table();
        List<String> kept = Objects.requireNonNullElse(table.options().keepRows(), List.of());
        for (TableColumn column : roles.free()) {
            List<String> markers = column.values().stream()
                    .filter(value -> mayBeNonTechnical(value, column, table))
                    .map(value -> column.title() + "=" + value)
                    .filter(marker -> kept.stream()
                            .noneMatch(each ->
                                    each.equalsIgnoreCase(marker) || each.equalsIgnoreCase(column.title() + "=*")))
                    .toList();
            if (!markers.isEmpty()) {
                roles.fault(table.fault(
                                "leaveOutRows",
                                null,
                                column,
                                "Only technical events belong in the report, but these rows may have another cause: "
                                        + Words.list(markers)
                                        + ". To leave out such rows, list them in the option `leaveOutRows`. To count them as technical, list them in "
                                        + table.file().option("keepRows") + ".")
                        .suggesting(markers));
            }
        }
    }

    private static boolean mayBeNonTechnical(String value, TableColumn column, Table table) {
        Heading heading = column.heading();
        Set<Meaning> meanings = table.words().meanings(value);
        if (table.words().meanings(heading.bare()).contains(Meaning.TECHNICAL)) {
            return Line.truth(value).filter(isTechnical -> !isTechnical).isPresent();
        }
        if (OF_IATA_CODES.matcher(heading.whole()).matches()
                && OTHER_IATA_CODE.matcher(value).matches()) {
            return true;
        }
        // Under "Reported by", the word "crew" is not a cause.
        return meanings.contains(Meaning.NOT_TECHNICAL)
                && !heading.has(Meaning.REPORT)
                && !heading.whole().endsWith("by")
                && !column.says(Meaning.PIREP);
    }
}
