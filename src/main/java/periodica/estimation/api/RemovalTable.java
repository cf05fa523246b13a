package periodica.estimation.api;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Words;
import periodica.estimation.LifeRecord;
import periodica.formats.Upload;
import periodica.formats.table.Column;
import periodica.formats.table.FileReading;
import periodica.formats.table.Line;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReader;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;

/** A removal list in a CSV or XLSX file. */
public final class RemovalTable {
    static final String TIME_HEADERS =
            "times,t,hours,hrs,fh,flight hours,flying hours,operating hours,operating time,age,age at removal,"
                    + "life,lifetime,duration,time to failure,ttf,time on wing,time in service,tsn,tso,tsi,tsr,time since new,"
                    + "time since overhaul,time since installation,cycles,fc,flight cycles,csn,cso,csi,cycles since new,"
                    + "cycles since overhaul,landings,наработка,время,часы,напрацювання";

    private final Column time;
    private final Column status;
    private final Column count;
    private final Column lastGood;
    private final Column entry;
    private final TableReader table;
    private final StatusWords words;
    private final Limits limits;

    /** Opens the list; {@code others} are further columns that the caller will read. */
    public RemovalTable(Upload upload, TableOptions options, RemovalColumns named, List<Column> others, Limits limits) {
        this.limits = limits;
        time = Column.number("time", TIME_HEADERS).asRequired().namedBy(named.timeColumn());
        Column anyStatus = Column.text(
                "status",
                "state,outcome,result,removal type,removal status,event type,f/s,s/f,censoring,category,"
                        + "статус,состояние,стан," + StatusWords.YES_IS_FAILURE + "," + StatusWords.YES_IS_SUSPENSION);
        status = anyStatus.namedBy(named.statusColumn());
        count = Column.number("count", "qty,quantity,number of units,frequency,freq,количество,кол-во,кількість")
                .namedBy(named.countColumn());
        lastGood = Column.number("lastGood", "last good time,last good age,last inspection,last ok")
                .namedBy(named.lastGoodColumn());
        entry = Column.number("entry", "entry age,entry time,age at entry").namedBy(named.entryColumn());
        table = TableReader.open(
                upload,
                options,
                Stream.concat(Stream.of(time, status, count, lastGood, entry), others.stream())
                        .toList());
        if (table.has(status) == Boolean.TRUE.equals(named.allFailed())) {
            throw table.invalid(
                    table.has(status)
                            ? Fault.ofParameter(
                                    "allFailed",
                                    "The table has the status column " + Words.quote(table.title(status))
                                            + ", which this would overrule.")
                            : Fault.ofParameter(
                                    "statusColumn",
                                    "No column tells failures from suspensions. Give the table a header 'status',"
                                            + " name the column with the parameter statusColumn, or say allFailed=true."));
        }
        words = new StatusWords(table, status, named);
    }

    public FileReading read(BiConsumer<Line, LifeRecord> reader) {
        return table.read(line -> {
            limits.require(Limit.RECORDS, line.ordinal());
            Budget.need(120L * line.ordinal());
            double age = line.amount(time);
            boolean failed = !table.has(status) || words.isFailure(line);
            long units = line.has(count) ? line.count(count) : 1;
            Double good = line.amountIfAny(lastGood);
            double entered = line.has(entry) ? line.amount(entry) : 0;
            if (line.isSound()) {
                LifeRecord.contradiction(age, failed, good, entered).ifPresent(cause -> line.fault(null, cause));
            }
            reader.accept(line, LifeRecord.of(age, failed, units, good, entered));
        });
    }
}
