package periodica.formats.fleet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.log.RemovalEntry.Workscope;
import periodica.formats.table.Column;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The column that says whether a removed unit was repaired or overhauled. */
final class WorkscopeColumn {
    private final FleetTableOptions options;
    private final Column workscope;
    private final ListedWords repairs;
    private final ListedWords overhauls;
    private final UnknownWords unknown = new UnknownWords();
    private @Nullable TableColumn found;

    WorkscopeColumn(FleetTableOptions options) {
        this.options = options;
        workscope = Column.text(
                        "workscope",
                        "scope of work,shop workscope,shop action,shop work,repair/overhaul,repair or overhaul")
                .namedBy(options.workscopeColumn());
        repairs = ListedWords.of(options.repairValues());
        overhauls = ListedWords.of(options.overhaulValues());
    }

    Column column() {
        return workscope;
    }

    void assign(Roles roles) {
        List<TableColumn> surest = roles.surest(workscope, roles.candidates(workscope));
        roles.assign(workscope, surest);
        found = surest.isEmpty() ? null : surest.get(0);
        roles.table().log().setting("repairValues", options.repairValues());
        roles.table().log().setting("overhaulValues", options.overhaulValues());
        if (found == null && !(repairs.isEmpty() && overhauls.isEmpty())) {
            roles.fault(
                    "workscopeColumn",
                    "`repairValues` or `overhaulValues` was given, but no column of workscopes was found. Name that column with the option `workscopeColumn`.");
        }
    }

    /** Returns null where the unit was not worked on, or not yet, or where the words are not known. */
    @Nullable
    Workscope read(Line line) {
        if (found == null || line.isBlank(workscope)) {
            return null;
        }
        String text = line.text(workscope);
        if (overhauls.contains(text) || (!repairs.contains(text) && line.says(workscope, Meaning.OVERHAUL))) {
            return Workscope.OVERHAUL;
        }
        if (repairs.contains(text) || line.says(workscope, Meaning.REPAIR)) {
            return Workscope.REPAIR;
        }
        if (Stream.of(Meaning.NO_FAULT_FOUND, Meaning.SCRAPPED, Meaning.PENDING)
                .noneMatch(meaning -> line.says(workscope, meaning))) {
            unknown.add(text, line);
        }
        return null;
    }

    Optional<Warning> warning() {
        return unknown.warning(
                WarningCode.UNKNOWN_WORKSCOPES,
                found,
                "repairValues",
                list -> "These workscopes were not recognised, and were treated as not given: " + list
                        + ". List each of them in `repairValues` if the unit keeps its age, or in `overhaulValues` if it is as good as new.");
    }
}
