package periodica.estimation.api;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import periodica.estimation.LifeRecord;
import periodica.formats.Upload;
import periodica.formats.records.RemovalList;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.Column;
import periodica.formats.table.FileReading;
import periodica.formats.table.Line;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;

/**
 * A removal list in a CSV or XLSX file.
 *
 * @deprecated Files are parsed in {@code periodica.formats}. This forwards there, for programs that use it.
 */
@Deprecated(since = "1.1.0")
public final class RemovalTable {
    private final Function<BiConsumer<Line, LifeRecord>, TableReport> list;

    /** Opens the list; {@code others} are further columns that the caller will read. */
    public RemovalTable(Upload upload, TableOptions options, RemovalColumns named, List<Column> others, Limits limits) {
        list = RemovalList.open(
                new TableFile(upload, options),
                new RemovalListOptions(
                        named.timeColumn(),
                        named.statusColumn(),
                        named.countColumn(),
                        named.lastGoodColumn(),
                        named.entryColumn(),
                        null,
                        null,
                        null,
                        named.failureValues(),
                        named.suspensionValues(),
                        named.allFailed()),
                others,
                rows -> limits.require(Limit.RECORDS, rows));
    }

    public FileReading read(BiConsumer<Line, LifeRecord> reader) {
        return list.apply(reader).reading();
    }
}
