package periodica.formats.fleet;

import java.util.HashMap;
import java.util.Map;
import periodica.fleet.log.Origin;
import periodica.formats.table.Line;
import periodica.formats.table.Provenance;
import periodica.formats.table.TableReader;

/** Gives each line the way back to its place in the file. The lines of one sheet or grid column share most of it. */
public final class Origins {
    private final TableReader table;
    private final Map<Provenance, Origin.Source> sources = new HashMap<>();

    public Origins(TableReader table) {
        this.table = table;
    }

    public Origin of(Line line) {
        Origin.Source source = sources.computeIfAbsent(
                line.provenance(), from -> (row, field, detail) -> table.locate(from, row, field, detail));
        return new Origin(source, line.rowNumber());
    }
}
