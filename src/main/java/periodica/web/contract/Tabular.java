package periodica.web.contract;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Internal;
import periodica.core.Warning;

/** An answer that can also be given as CSV or XLSX. */
public interface Tabular {
    Table table();

    /** Returns the warnings on all rows of the table. They go on a workbook's second sheet, with the assumptions. */
    @Internal
    default List<Warning> tableWarnings() {
        return warnings();
    }

    @Internal
    default List<Warning> warnings() {
        return List.of();
    }

    @Internal
    default List<Assumption> assumptions() {
        return List.of();
    }

    @Internal
    default @Nullable Provenance provenance() {
        return null;
    }

    /** Returns the tables that a workbook has after its first two sheets, by the names of their sheets. */
    @Internal
    default Map<String, Table> furtherTables() {
        return Map.of();
    }
}
