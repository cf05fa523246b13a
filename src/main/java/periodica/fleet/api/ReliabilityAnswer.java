package periodica.fleet.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.fleet.AlertRule;
import periodica.fleet.Trend;
import periodica.formats.table.FileReading;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The reliability report. A rate counts unscheduled removals per 1,000 unit hours for a part, and per 1,000 aircraft hours for a chapter or an aircraft.
 *
 * @param from the first month of the totals and the trends
 * @param asOf the last month of the report
 * @param window the months, ending then, that the alerts judge
 * @param baseline the months before those
 * @param method how the alert levels were set
 * @param alerts the parts whose alert is raised, the least pValue first
 * @param parts each part, by its name
 * @param chapters each ATA chapter
 * @param aircraft each aircraft that has flown by then
 * @param reading how each table was read, by its name; empty for JSON
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record ReliabilityAnswer(
        String from,
        String asOf,
        int window,
        int baseline,
        AlertRule.AlertMethod method,
        List<String> alerts,
        Map<String, RemovalFigures> parts,
        Map<String, RemovalFigures> chapters,
        Map<String, RemovalFigures> aircraft,
        Map<String, FileReading> reading,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * The removals of a part, a chapter or an aircraft.
     *
     * @param unitHours a part's aircraft hours times its quantity; otherwise the aircraft hours
     * @param unscheduled removals
     * @param scheduled removals
     * @param noFaultFound unscheduled removals in which the shop found no fault
     * @param rate over all months; null without hours
     * @param mtbur the hours over the unscheduled removals; null for none
     * @param mtbf the hours over those less noFaultFound; null for none
     * @param alert the window beside the baseline
     * @param trend over all months
     * @param spares the stock that covers a part's unscheduled removals during one turnaround; null without turnaroundDays
     * @param months each month of the report; null if they were left out
     */
    record RemovalFigures(
            double unitHours,
            long unscheduled,
            long scheduled,
            long noFaultFound,
            @Nullable Double rate,
            @Nullable Double mtbur,
            @Nullable Double mtbf,
            AlertRule.Alert alert,
            Trend trend,
            @Nullable Long spares,
            @Nullable List<MonthFigures> months) {}

    /**
     * One month.
     *
     * @param month such as 2025-03
     * @param unitHours in that month
     * @param unscheduled removals in it
     * @param rate null without hours
     * @param threeMonthRate the removals of this month and the two before, over their hours; null in the first two months
     */
    record MonthFigures(
            String month,
            double unitHours,
            long unscheduled,
            @Nullable Double rate,
            @Nullable Double threeMonthRate) {}

    @Override
    public Table table() {
        String header =
                "name,kind,unitHours,unscheduled,scheduled,noFaultFound,rate,mtbur,mtbf,windowCount,windowRate,baselineRate,"
                        + "level,pValue,raised,trendStatistic,trend,spares";
        return new Table(
                List.of(header.split(",")),
                () -> Stream.of(rows("part", parts), rows("chapter", chapters), rows("aircraft", aircraft))
                        .flatMap(rows -> rows));
    }

    private static Stream<List<?>> rows(String kind, Map<String, RemovalFigures> byName) {
        return byName.entrySet().stream().map(entry -> {
            RemovalFigures each = entry.getValue();
            return Table.row(
                    entry.getKey(),
                    kind,
                    each.unitHours,
                    each.unscheduled,
                    each.scheduled,
                    each.noFaultFound,
                    each.rate,
                    each.mtbur,
                    each.mtbf,
                    each.alert.count(),
                    each.alert.rate(),
                    each.alert.baselineRate(),
                    each.alert.level(),
                    each.alert.pValue(),
                    each.alert.raised(),
                    each.trend.statistic(),
                    each.trend.direction(),
                    each.spares);
        });
    }
}
