package periodica.formats.escalation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.MandatoryMarks;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/**
 * Finds the tasks that are mandatory. Overlooking one would give a false verdict, so a row without a yes or a no is also
 * searched for the usual marks of an airworthiness limitation, in its cells, in the headers above them, and in the name of its sheet.
 */
final class MandatoryColumn {
    private final Column column;
    private final List<String> assumed = new ArrayList<>();
    private List<TableColumn> others = List.of();
    private @Nullable String sheet;

    MandatoryColumn(@Nullable String header) {
        column = Role.of(Content.TEXT)
                .with(Meaning.YES, Meaning.NO)
                .as("mandatory", "is mandatory", "mandatory task", "mand")
                .namedBy(header);
    }

    Column column() {
        return column;
    }

    void assign(Roles roles) {
        if (roles.candidates(column).isEmpty()) {
            roles.table().notes().keySet().stream()
                    .filter(MandatoryMarks::areIn)
                    .findFirst()
                    .ifPresent(
                            note -> roles.fault(
                                    "mandatoryColumn",
                                    "The title or note " + Words.quote(note)
                                            + " mentions mandatory tasks. Add a column 'Mandatory' with yes or no for each task."));
        }
        roles.assign(column);
        sheet = roles.table().log().sheetName();
        others = roles.table().columns().stream()
                .filter(found -> roles.table().useOf(found) != Table.Use.IGNORED)
                .toList();
        roles.free().stream()
                .filter(found -> MandatoryMarks.areIn(found.title()))
                .forEach(roles::excuse);
    }

    boolean read(Line line, String task) {
        if (!line.isBlank(column)) {
            return MandatoryMarks.areIn(line.text(column)) || line.flag(column);
        }
        boolean isMarked = MandatoryMarks.areIn(
                        line.provenance().sheet() == null
                                ? sheet
                                : line.provenance().sheet())
                || others.stream().anyMatch(found -> isMarked(found, line.text(found)));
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

    private static boolean isMarked(TableColumn column, String text) {
        boolean forbids =
                column.heading().whole().contains("escalat") && Line.truth(text).equals(Optional.of(false));
        return MandatoryMarks.areIn(text) || (MandatoryMarks.areIn(column.title()) ? isTicked(text) : forbids);
    }

    private static boolean isTicked(String text) {
        Set<Meaning> meanings = Vocabulary.BUILT_IN.meaningsOf(text);
        return !text.isEmpty() && !meanings.contains(Meaning.NO) && !meanings.contains(Meaning.NOTHING);
    }
}
