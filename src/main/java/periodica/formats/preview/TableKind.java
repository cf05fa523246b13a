package periodica.formats.preview;

import java.util.Optional;
import periodica.formats.escalation.HistoryTable;
import periodica.formats.escalation.ProposalTable;
import periodica.formats.fleet.FleetTables;
import periodica.formats.graph.GraphFile;
import periodica.formats.programme.TaskTable;
import periodica.formats.table.TableFile;

/** The tables that their headers tell apart, by the name of the part that takes them. */
public enum TableKind {
    REMOVALS,
    UTILISATION,
    PARTS,
    ITEMS,
    TRANSITIONS;

    /** Returns what a text, or one sheet of a workbook, seems to hold. */
    static Optional<TableKind> of(TableFile file) {
        if (TaskTable.holdsItems(file)) {
            return Optional.of(ITEMS);
        }
        return FleetTables.tableIn(file)
                .map(name -> switch (name) {
                    case FleetTables.REMOVALS -> REMOVALS;
                    case FleetTables.UTILISATION -> UTILISATION;
                    case FleetTables.PARTS -> PARTS;
                    default -> null;
                })
                // A task number such as 32-11-01 looks like a month in the header of a grid.
                .filter(kind -> kind != UTILISATION
                        || !(TaskTable.holdsTasks(file) || ProposalTable.isIn(file) || HistoryTable.isIn(file)))
                .or(() -> Optional.of(TRANSITIONS).filter(arcs -> GraphFile.holdsArcs(file)));
    }
}
