package periodica.fleet.api;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import periodica.fleet.Aircraft;
import periodica.fleet.AlertRule;
import periodica.fleet.AlertRule.AlertMethod;
import periodica.fleet.Fleet;
import periodica.fleet.MonthlyRemovals;
import periodica.fleet.Part;
import periodica.fleet.Report;
import periodica.fleet.Subject;
import periodica.fleet.api.ReliabilityAnswer.RemovalFigures;
import periodica.fleet.api.ReliabilityRequest.AlertSpec;
import periodica.fleet.api.ReliabilityRequest.ReportOptions;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.table.TableOptions;
import periodica.web.contract.Limits;
import periodica.web.contract.UsedOptions;
import periodica.web.files.Uploads;

@Service
class ReliabilityService {
    private static final int DEFAULT_WINDOW = 3;
    private static final int DEFAULT_BASELINE = 12;
    private static final double DEFAULT_CONFIDENCE = 0.95;
    private static final double DEFAULT_SIGMAS = 2;
    private static final double DEFAULT_PROTECTION = 0.95;

    /** Of a part, a chapter or an aircraft, and of each of its months. */
    private static final int NUMBERS_OF_FIGURES = 16;

    private static final int NUMBERS_OF_A_MONTH = 4;

    private final Limits limits;

    ReliabilityService(Limits limits) {
        this.limits = limits;
    }

    ReliabilityAnswer answer(ReliabilityRequest request) {
        return answer(
                FleetInput.of(request),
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
        Fleet fleet = input.ofType(Fleet.of(input.log(), List.of(), asked, null), options.type());
        YearMonth asOf = asked == null ? fleet.last() : asked;
        List<Subject> parts = input.parts(fleet, options.onlyParts());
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
        Map<Aircraft, MonthlyRemovals> aircraft = report.byAircraft();
        limits.requireAnswer(
                parts.stream()
                                .mapToLong(part -> 1 + part.part().members().size())
                                .sum()
                        + chapters.size()
                        + aircraft.size(),
                NUMBERS_OF_FIGURES + (long) NUMBERS_OF_A_MONTH * months.size(),
                fleet.bytes());

        ReportFigures figures = new ReportFigures(rule, months);
        Map<String, RemovalFigures> byPart = new LinkedHashMap<>();
        Map<String, RemovalFigures> byFamily = new LinkedHashMap<>();
        Map<String, RemovalFigures> judged = new LinkedHashMap<>();
        for (Subject subject : parts) {
            Part part = subject.part();
            MonthlyRemovals counts = report.of(part);
            RemovalFigures whole = figures.ofPart(counts, report.spares(part, counts, protection, rule.window()));
            judged.put(part.name(), whole);
            (part.isFamily() ? byFamily : byPart).put(part.name(), whole);
            report.byMember(subject).forEach((name, own) -> byPart.put(name, figures.ofMember(own, part.name())));
        }
        Map<String, RemovalFigures> byChapter = new LinkedHashMap<>();
        chapters.forEach((chapter, counts) -> byChapter.put(chapter, figures.ofChapter(counts)));
        Map<String, RemovalFigures> byAircraft = new LinkedHashMap<>();
        aircraft.forEach((each, counts) -> byAircraft.put(each.name(), figures.ofAircraft(counts, each)));
        ReportCaveats caveats = new ReportCaveats(fleet, parts, rule, report, judged, chapters.keySet(), byAircraft);
        return new ReliabilityAnswer(
                fleet.first().toString(),
                asOf.toString(),
                rule.window(),
                rule.baseline(),
                rule.method(),
                raised(judged),
                byPart,
                byFamily,
                byChapter,
                byAircraft,
                input.readings(),
                input.warningsWith(caveats.warnings(options, alert)),
                caveats.assumptions(),
                input.sent().provenance(UsedOptions.NONE));
    }

    private static List<String> raised(Map<String, RemovalFigures> byPart) {
        return byPart.entrySet().stream()
                .filter(part -> part.getValue().alert().raised())
                .sorted(Comparator.comparingDouble(
                        part -> Objects.requireNonNull(part.getValue().alert().pValue())))
                .map(Map.Entry::getKey)
                .toList();
    }
}
