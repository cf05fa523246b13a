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
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The fleet reliability report. Rates are unscheduled removals per 1,000 unit hours for a part, and per 1,000 aircraft
 * flight hours for an ATA chapter or an aircraft.
 *
 * @param from The first month that the totals and the trends cover.
 * @param asOf The last month that the report covers.
 * @param window The length of the alert window, in months. The window ends with the month asOf.
 * @param baseline The length of the baseline period, in months. The baseline comes immediately before the alert window.
 * @param method The method that was used to set the alert levels.
 * @param alerts The names of the parts and families that have an alert, with the lowest pValue first.
 * @param parts The removal statistics of each part, by part name.
 * @param families The removal statistics of each family of part numbers, by family name. The alert, the trend and the spares are given for the family, and not for its members in parts.
 * @param chapters The removal statistics of each ATA chapter, by chapter number.
 * @param aircraft The removal statistics of each aircraft that has flown by the last month of the report, by aircraft
 *     name.
 * @param reading How each uploaded table was read, by table name. Empty for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions on which the result depends.
 * @param provenance The version of the service, the checksums of the inputs, and the options that were used.
 */
record ReliabilityAnswer(
        String from,
        String asOf,
        int window,
        int baseline,
        AlertRule.AlertMethod method,
        List<String> alerts,
        Map<String, RemovalFigures> parts,
        Map<String, RemovalFigures> families,
        Map<String, RemovalFigures> chapters,
        Map<String, RemovalFigures> aircraft,
        Map<String, FileReading> reading,
        List<Warning> warnings,
        List<Assumption> assumptions,
        Provenance provenance)
        implements Tabular {

    /**
     * The removal statistics of a part, a family, an ATA chapter or an aircraft.
     *
     * @param unitHours For a part, the aircraft flight hours multiplied by the quantity per aircraft. For a chapter or
     *     an aircraft, the aircraft flight hours. It is null only for a member of a family, if the records do not show which part number was installed.
     * @param unscheduled The number of unscheduled removals.
     * @param scheduled The number of scheduled removals.
     * @param convenience The number of robberies and swaps, which are counted as neither scheduled nor unscheduled.
     * @param pending The number of unscheduled removals that await their shop finding. They count as failures in mtbf.
     * @param noFaultFound The number of unscheduled removals for which the shop found no fault.
     * @param rate Unscheduled removals per 1,000 unit hours (unitHours), over all months of the report. Null if there
     *     are no hours.
     * @param mtbur The mean time between unscheduled removals (MTBUR), in hours: unitHours divided by the number of
     *     unscheduled removals. Null if there are no unscheduled removals.
     * @param mtbf The mean time between failures (MTBF), in hours: unitHours divided by the number of unscheduled
     *     removals, excluding those with no fault found. Null if there are no such removals.
     * @param alert The comparison of the removal rate in the alert window with the rate in the baseline period.
     * @param trend The trend of the unscheduled removal rate over all months of the report.
     * @param spares The number of spare units that covers the part's unscheduled removals during one turnaround time.
     *     Null if the part has no turnaroundDays.
     * @param months The statistics for each month of the report. Null if the request left them out, or if unitHours is null.
     * @param family For a member of a family, the name of that family.
     * @param type For an aircraft, its type in the list of aircraft.
     * @param base For an aircraft, its base in the list of aircraft.
     */
    record RemovalFigures(
            @Nullable Double unitHours,
            long unscheduled,
            long scheduled,
            long convenience,
            long pending,
            long noFaultFound,
            @Nullable Double rate,
            @Nullable Double mtbur,
            @Nullable Double mtbf,
            AlertRule.Alert alert,
            Trend trend,
            @Nullable Long spares,
            @Nullable List<MonthFigures> months,
            @Nullable String family,
            @Nullable String type,
            @Nullable String base) {}

    /**
     * The removal statistics of one month.
     *
     * @param month The month, in the form 2025-03.
     * @param unitHours The unit hours in this month (aircraft flight hours for a chapter or an aircraft).
     * @param unscheduled The number of unscheduled removals in this month.
     * @param rate Unscheduled removals per 1,000 unit hours in this month. Null if the month has no hours.
     * @param threeMonthRate Unscheduled removals per 1,000 unit hours over this month and the two months before it.
     *     Null for the first two months.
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
                        + "level,pValue,raised,trendStatistic,trend,spares,convenience,pending,family,type,base";
        return new Table(
                List.of(header.split(",")),
                () -> Stream.of(
                                rows("part", parts),
                                rows("family", families),
                                rows("chapter", chapters),
                                rows("aircraft", aircraft))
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
                    each.spares,
                    each.convenience,
                    each.pending,
                    each.family,
                    each.type,
                    each.base);
        });
    }
}
