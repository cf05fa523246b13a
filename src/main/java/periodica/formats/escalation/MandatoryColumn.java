package periodica.formats.escalation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.formats.table.Column;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/**
 * Finds the tasks that are mandatory. Overlooking one would give a false verdict, so a row without a yes or a no is also
 * searched for the usual marks of an airworthiness limitation, in its cells and in the headers above them.
 */
final class MandatoryColumn {
    private static final Pattern MARK = Pattern.compile(
            "(?<![A-Za-z])(?<!(?i:no[nt]?)[ -])(?:(?:ALI|ALS|AWL|CMR|CDCCL|FAL|LLP|E?AD)s?|(?i:airworthiness (?:limit|directive)\\w*|certification maintenance|life[ -]limit\\w*|mandatory))(?![A-Za-z])");

    private final Column column;
    private final List<String> assumed = new ArrayList<>();
    private List<TableColumn> others = List.of();

    MandatoryColumn(@Nullable String header) {
        column = Column.text("mandatory", "is mandatory,mandatory task").namedBy(header);
    }

    Column column() {
        return column;
    }

    void assign(Roles roles) {
        roles.assign(column);
        others = roles.table().columns().stream()
                .filter(found -> roles.table().useOf(found) != Table.Use.IGNORED)
                .toList();
        roles.free().stream().filter(found -> hasMark(found.title())).forEach(roles::excuse);
    }

    boolean read(Line line, String task) {
        if (!line.isBlank(column)) {
            return hasMark(line.text(column)) || line.flag(column);
        }
        boolean isMarked = others.stream()
                .anyMatch(found -> hasMark(line.text(found)) || (hasMark(found.title()) && isTicked(line.text(found))));
        if (isMarked) {
            assumed.add(task);
        }
        return isMarked;
    }

    Optional<Warning> warning() {
        return WarningCode.MANDATORY_ASSUMED.about(
                assumed,
                listed ->
                        "These tasks were read as mandatory, because their rows mention an airworthiness limitation or a similar requirement: "
                                + listed
                                + ". If one of them is not mandatory, write no for it in a column 'Mandatory'.");
    }

    private static boolean hasMark(String text) {
        return MARK.matcher(text).find();
    }

    private static boolean isTicked(String text) {
        Set<Meaning> meanings = Vocabulary.BUILT_IN.meaningsOf(text);
        return !text.isEmpty() && !meanings.contains(Meaning.NO) && !meanings.contains(Meaning.NOTHING);
    }
}
