package periodica.fleet.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.alerts.AlertRule.Alert;
import periodica.fleet.alerts.Trend;
import periodica.fleet.api.ReliabilityAnswer.RemovalFigures;
import periodica.fleet.api.ReliabilityAnswer.RemovalPeriod;
import periodica.fleet.events.EventReport;
import periodica.fleet.events.Operations.OperatingPeriod;
import periodica.fleet.log.AlertSubject;
import periodica.web.contract.Table;

/** Lays out a reliability report as tables. */
record ReportTables(ReliabilityAnswer answer) {
    private static final String PERIOD =
            "from,to,aircraft,hours,cycles,pireps,mareps,delays,cancellations,diversions,turnbacks,pirepRate,interruptionRate,dispatchReliability";

    /** The figures of one rate, with what they are about. */
    private record Named<T>(AlertSubject subject, String name, T figures) {}

    /** Returns the removals, and then the events of each chapter in the columns that apply to them. */
    Table main() {
        return table(
                "name,kind,unitHours,unscheduled,scheduled,noFaultFound,rate,mtbur,mtbf,windowCount,windowRate,baselineRate,"
                        + "level,pValue,raised,trendStatistic,trend,spares,convenience,pending,family,type,base,title,approved,yearCount,yearRate",
                () -> Stream.concat(
                        removals().map(ReportTables::removalRow), chapterRates().map(ReportTables::eventRow)));
    }

    Map<String, Table> further() {
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("Alerts", alerts());
        tables.put("Operations", table("group,period," + PERIOD, () -> groups().flatMap(ReportTables::periodRows)));
        tables.put(
                "Operations by month",
                table(
                        "group," + PERIOD,
                        () -> groups().flatMap(group ->
                                lastYear(group.getValue().months()).map(month -> with(month, group.getKey())))));
        tables.put("Rates", rates());
        tables.put(
                "Removals by period",
                table(
                        "subject,name,period,unitHours,unscheduled,rate,mtbur",
                        () -> removals().flatMap(ReportTables::removalPeriodRows)));
        tables.put("Rates by month", ratesByMonth());
        tables.put(
                "Repeat defects",
                Table.of(
                        "aircraft,ata,title,first,last,count",
                        answer.repeatDefects(),
                        each -> Table.row(
                                each.aircraft(), each.ata(), each.title(), each.first(), each.last(), each.count())));
        tables.put(
                "Proposed levels",
                Table.of(
                        "subject,name,level,type,window",
                        answer.proposedLevels(),
                        each -> Table.row(each.subject(), each.name(), each.level(), each.type(), each.window())));
        tables.put(
                "Definitions",
                Table.of("term,meaning", answer.definitions(), each -> Table.row(each.term(), each.meaning())));
        tables.put(
                "Records",
                Table.of(
                        "kind,count,first,last",
                        answer.records(),
                        each -> Table.row(each.kind(), each.count(), each.first(), each.last())));
        return tables;
    }

    /** The last two columns are left for the engineer. */
    private Table alerts() {
        return Table.of(
                "subject,name,title,state,windowCount,windowRate,level,approved,pValue,mayBeCluster,comment,correctiveAction",
                answer.alertStatus(),
                each -> Table.row(
                        each.subject(),
                        each.name(),
                        each.title(),
                        each.state(),
                        each.alert().count(),
                        each.alert().rate(),
                        each.alert().level(),
                        each.alert().approved(),
                        each.alert().pValue(),
                        each.mayBeCluster(),
                        null,
                        null));
    }

    private Table rates() {
        return table(
                "subject,name,title,count,monthCount,monthRate,quarterCount,quarterRate,yearCount,yearRate,windowRate,baselineRate,level,approved,pValue,raised,trend,dispersion",
                () -> allRates().map(each -> {
                    RateFigures rate = each.figures;
                    RateFigures.RatePeriods periods = rate.periods();
                    return Table.row(
                            each.subject,
                            each.name,
                            rate.title(),
                            rate.count(),
                            periods.month().count(),
                            periods.month().rate(),
                            periods.quarter().count(),
                            periods.quarter().rate(),
                            periods.year().count(),
                            periods.year().rate(),
                            rate.alert().rate(),
                            rate.alert().baselineRate(),
                            rate.alert().level(),
                            rate.alert().approved(),
                            rate.alert().pValue(),
                            rate.alert().raised(),
                            rate.trend().direction(),
                            rate.dispersion());
                }));
    }

    /** Has the data of the twelve-month charts. */
    private Table ratesByMonth() {
        return table(
                "subject,name,month,count,rate,threeMonthRate,presentLevel",
                () -> Stream.concat(
                        allRates()
                                .flatMap(each -> lastYear(each.figures.months())
                                        .<List<?>>map(month -> Table.row(
                                                each.subject,
                                                each.name,
                                                month.month(),
                                                month.count(),
                                                month.rate(),
                                                month.threeMonthRate(),
                                                each.figures.alert().level()))),
                        removals()
                                .flatMap(each -> lastYear(each.figures.months())
                                        .<List<?>>map(month -> Table.row(
                                                each.subject,
                                                each.name,
                                                month.month(),
                                                month.unscheduled(),
                                                month.rate(),
                                                month.threeMonthRate(),
                                                each.figures.alert().level())))));
    }

    private Stream<Named<RemovalFigures>> removals() {
        return Stream.of(
                        named(AlertSubject.PART, answer.parts()),
                        named(AlertSubject.FAMILY, answer.families()),
                        named(AlertSubject.CHAPTER, answer.chapters()),
                        named(AlertSubject.AIRCRAFT, answer.aircraft()))
                .flatMap(Function.identity());
    }

    private Stream<Named<RateFigures>> chapterRates() {
        return Stream.concat(
                named(AlertSubject.PIREPS, answer.pireps()), named(AlertSubject.INTERRUPTIONS, answer.interruptions()));
    }

    private Stream<Named<RateFigures>> allRates() {
        Stream<Named<RateFigures>> totals = groups().flatMap(group -> Stream.of(
                        ifAny(
                                AlertSubject.ALL_PIREPS,
                                group.getKey(),
                                group.getValue().allPireps()),
                        ifAny(
                                AlertSubject.ALL_INTERRUPTIONS,
                                group.getKey(),
                                group.getValue().allInterruptions()),
                        ifAny(
                                AlertSubject.ALL_REMOVALS,
                                group.getKey(),
                                group.getValue().allRemovals()))
                .flatMap(Function.identity()));
        return Stream.concat(totals, chapterRates());
    }

    /** Returns the whole fleet and each type. A fleet of one type is listed only as that type. */
    private Stream<Map.Entry<String, OperatingFigures>> groups() {
        return Stream.concat(
                Stream.of(Map.entry(EventReport.WHOLE_FLEET, answer.operations()))
                        .filter(whole -> answer.types().size() != 1),
                answer.types().entrySet().stream());
    }

    private static List<?> removalRow(Named<RemovalFigures> named) {
        RemovalFigures each = named.figures;
        RemovalPeriod year = each.periods().year();
        return joined(
                Table.row(named.name, named.subject),
                Table.row(
                        each.unitHours(),
                        each.unscheduled(),
                        each.scheduled(),
                        each.noFaultFound(),
                        each.rate(),
                        each.mtbur(),
                        each.mtbf()),
                alertCells(each.alert(), each.trend()),
                Table.row(each.spares(), each.convenience(), each.pending(), each.family(), each.type(), each.base()),
                Table.row(each.title(), each.alert().approved(), year.unscheduled(), year.rate()));
    }

    /** Has the same groups of cells as {@link #removalRow}. Those that apply only to removals are empty. */
    private static List<?> eventRow(Named<RateFigures> named) {
        RateFigures each = named.figures;
        RateFigures.RatePeriod year = each.periods().year();
        return joined(
                Table.row(named.name, named.subject),
                Table.row(null, null, null, null, null, null, null),
                alertCells(each.alert(), each.trend()),
                Table.row(null, null, null, null, null, null),
                Table.row(each.title(), each.alert().approved(), year.count(), year.rate()));
    }

    private static List<?> alertCells(Alert alert, Trend trend) {
        return Table.row(
                alert.count(),
                alert.rate(),
                alert.baselineRate(),
                alert.level(),
                alert.pValue(),
                alert.raised(),
                trend.statistic(),
                trend.direction());
    }

    private static Stream<List<?>> periodRows(Map.Entry<String, OperatingFigures> group) {
        OperatingFigures figures = group.getValue();
        return Stream.of(
                with(figures.month(), group.getKey(), "month"),
                with(figures.quarter(), group.getKey(), "quarter"),
                with(figures.year(), group.getKey(), "year"));
    }

    private static Stream<List<?>> removalPeriodRows(Named<RemovalFigures> named) {
        ReliabilityAnswer.RemovalPeriods periods = named.figures.periods();
        return Stream.of(
                        Map.entry("month", periods.month()),
                        Map.entry("quarter", periods.quarter()),
                        Map.entry("year", periods.year()))
                .map(each -> {
                    RemovalPeriod period = each.getValue();
                    return Table.row(
                            named.subject,
                            named.name,
                            each.getKey(),
                            period.unitHours(),
                            period.unscheduled(),
                            period.rate(),
                            period.mtbur());
                });
    }

    private static List<?> with(OperatingPeriod each, String... labels) {
        return joined(
                List.of(labels),
                Table.row(
                        each.from(),
                        each.to(),
                        each.aircraft(),
                        each.hours(),
                        each.cycles(),
                        each.pireps(),
                        each.mareps(),
                        each.delays(),
                        each.cancellations(),
                        each.diversions(),
                        each.turnbacks(),
                        each.pirepRate(),
                        each.interruptionRate(),
                        each.dispatchReliability()));
    }

    private static List<?> joined(List<?>... groupsOfCells) {
        return Stream.of(groupsOfCells).flatMap(List::stream).toList();
    }

    private static <T> Stream<T> lastYear(@Nullable List<T> months) {
        return months == null ? Stream.empty() : months.stream().skip(Math.max(0, months.size() - ReportFigures.YEAR));
    }

    private static <T> Stream<Named<T>> named(AlertSubject subject, Map<String, T> byName) {
        return byName.entrySet().stream().map(each -> new Named<>(subject, each.getKey(), each.getValue()));
    }

    private static Stream<Named<RateFigures>> ifAny(AlertSubject subject, String name, @Nullable RateFigures figures) {
        return figures == null ? Stream.empty() : Stream.of(new Named<>(subject, name, figures));
    }

    private static Table table(String header, Supplier<Stream<List<?>>> rows) {
        return new Table(List.of(header.split(",")), rows);
    }
}
