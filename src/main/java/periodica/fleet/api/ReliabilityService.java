package periodica.fleet.api;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.fleet.AlertRule;
import periodica.fleet.AlertRule.AlertMethod;
import periodica.fleet.Fleet;
import periodica.fleet.MonthlyRemovals;
import periodica.fleet.Part;
import periodica.fleet.Report;
import periodica.fleet.Trend;
import periodica.fleet.api.ReliabilityAnswer.MonthFigures;
import periodica.fleet.api.ReliabilityAnswer.RemovalFigures;
import periodica.fleet.api.ReliabilityRequest.AlertSpec;
import periodica.fleet.api.ReliabilityRequest.ReportOptions;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.table.TableOptions;
import periodica.web.contract.Limits;
import periodica.web.files.Uploads;

@Service
class ReliabilityService {
    private static final int DEFAULT_WINDOW = 3;
    private static final int DEFAULT_BASELINE = 12;
    private static final double DEFAULT_CONFIDENCE = 0.95;
    private static final double DEFAULT_SIGMAS = 2;
    private static final double DEFAULT_PROTECTION = 0.95;
    private static final int MOVING_MONTHS = 3;

    /** Of a part, a chapter or an aircraft, and of each of its months. */
    private static final int NUMBERS_OF_FIGURES = 14;

    private static final int NUMBERS_OF_A_MONTH = 4;

    private final Limits limits;

    ReliabilityService(Limits limits) {
        this.limits = limits;
    }

    ReliabilityAnswer answer(ReliabilityRequest request) {
        return answer(
                request.input(),
                request.options(),
                Objects.requireNonNullElse(request.alert(), new AlertSpec(null, null, null)));
    }

    ReliabilityAnswer answer(
            Uploads files,
            TableOptions table,
            FleetTableOptions columns,
            StatusOptions status,
            ReportOptions options,
            AlertSpec alert) {
        return answer(FleetInput.of(files, table, columns, status.toListOptions(), null, limits), options, alert);
    }

    private ReliabilityAnswer answer(FleetInput input, ReportOptions options, AlertSpec alert) {
        YearMonth asked = input.month(options.asOf());
        Fleet fleet = Fleet.of(input.log(), List.of(), asked);
        YearMonth asOf = asked == null ? fleet.last() : asked;
        List<Part> parts = input.parts(fleet, options.onlyParts());
        AlertRule rule = new AlertRule(
                Objects.requireNonNullElse(alert.method(), AlertMethod.EXACT),
                Objects.requireNonNullElse(alert.confidence(), DEFAULT_CONFIDENCE),
                Objects.requireNonNullElse(alert.sigmas(), DEFAULT_SIGMAS),
                Objects.requireNonNullElse(options.window(), DEFAULT_WINDOW),
                Objects.requireNonNullElse(options.baseline(), DEFAULT_BASELINE));
        double protection = Objects.requireNonNullElse(options.protection(), DEFAULT_PROTECTION);
        Report report = new Report(fleet, asOf);
        List<String> months = Boolean.FALSE.equals(options.months())
                ? List.of()
                : IntStream.range(0, report.months())
                        .mapToObj(m -> fleet.first().plusMonths(m).toString())
                        .toList();
        Map<String, MonthlyRemovals> chapters = report.byChapter();
        Map<String, MonthlyRemovals> aircraft = report.byAircraft();
        limits.requireAnswer(
                (long) parts.size() + chapters.size() + aircraft.size(),
                NUMBERS_OF_FIGURES + (long) NUMBERS_OF_A_MONTH * months.size(),
                fleet.bytes());

        Map<String, RemovalFigures> byPart = new LinkedHashMap<>();
        for (Part part : parts) {
            MonthlyRemovals counts = report.of(part);
            byPart.put(
                    part.name(), figures(counts, rule, report.spares(part, counts, protection, rule.window()), months));
        }
        Map<String, RemovalFigures> byAircraft = figures(aircraft, rule, months);
        ReportCaveats caveats = new ReportCaveats(fleet, rule, report.months(), byPart, chapters.keySet(), byAircraft);
        return new ReliabilityAnswer(
                fleet.first().toString(),
                asOf.toString(),
                rule.window(),
                rule.baseline(),
                rule.method(),
                raised(byPart),
                byPart,
                figures(chapters, rule, months),
                byAircraft,
                input.readings(),
                input.warningsWith(caveats.warnings(options, alert)),
                caveats.assumptions());
    }

    private static List<String> raised(Map<String, RemovalFigures> byPart) {
        return byPart.entrySet().stream()
                .filter(part -> part.getValue().alert().raised())
                .sorted(Comparator.comparingDouble(
                        part -> Objects.requireNonNull(part.getValue().alert().pValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<String, RemovalFigures> figures(
            Map<String, MonthlyRemovals> byName, AlertRule rule, List<String> months) {
        Map<String, RemovalFigures> figures = new LinkedHashMap<>();
        byName.forEach((name, counts) -> figures.put(name, figures(counts, rule, null, months)));
        return figures;
    }

    /** {@code months} are the names of the report's months, or none to leave them out. */
    private static RemovalFigures figures(
            MonthlyRemovals counts, AlertRule rule, @Nullable Long spares, List<String> months) {
        Budget.checkpoint();
        MonthlyRemovals.Span total = counts.total();
        List<MonthFigures> monthly = IntStream.range(0, months.size())
                .mapToObj(m -> {
                    MonthlyRemovals.Span month = counts.span(m, m + 1);
                    return new MonthFigures(
                            months.get(m),
                            month.hours(),
                            month.unscheduled(),
                            month.rate(),
                            counts.rateUpTo(m, MOVING_MONTHS));
                })
                .toList();
        return new RemovalFigures(
                total.hours(),
                total.unscheduled(),
                counts.scheduled(),
                counts.noFaultFound(),
                total.rate(),
                counts.mtbur(),
                counts.mtbf(),
                rule.apply(counts),
                Trend.of(counts, rule.confidence()),
                spares,
                months.isEmpty() ? null : monthly);
    }
}
