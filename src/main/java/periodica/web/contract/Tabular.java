package periodica.web.contract;

import java.util.List;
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
}
