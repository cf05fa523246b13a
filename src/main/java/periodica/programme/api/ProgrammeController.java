package periodica.programme.api;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import periodica.core.Warning;
import periodica.estimation.api.RemovalColumns;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.programme.Packing;
import periodica.web.contract.Limits;
import periodica.web.files.FileRoute;
import periodica.web.files.Query;
import periodica.web.files.Uploads;

@RestController
@Tag(name = "Programme")
@RequestMapping(
        path = "/api/v1/programme",
        consumes = {
            FileRoute.MULTIPART,
            FileRoute.CSV,
            FileRoute.TSV,
            FileRoute.XLSX,
            FileRoute.EXCEL,
            FileRoute.TEXT,
            FileRoute.BYTES
        })
class ProgrammeController {
    private static final String CHECKS = "A table of checks, with the columns name, interval and downtimeCost.";

    private final PlanService plans;
    private final Limits limits;

    /**
     * The options that go with the files of a plan.
     *
     * @param confidence of the two-sided bounds; 0.9 by default
     * @param partColumn the header of the records' parts
     */
    record PlanOptions(
            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence,

            @Nullable String partColumn) {}

    ProgrammeController(PlanService plans, Limits limits) {
        this.plans = plans;
        this.limits = limits;
    }

    /** Choose how each item is maintained, with the reasons. */
    @PostMapping(path = "/strategy", consumes = MediaType.APPLICATION_JSON_VALUE)
    StrategyAnswer strategy(@RequestBody StrategyRequest request) {
        return StrategyAnswer.to(request.items(), null, List.of());
    }

    @Hidden
    @PostMapping("/strategy")
    @FileRoute(
            parts = "items",
            descriptions = "A CSV or XLSX table with the items' fields as columns, holding yes or no.")
    StrategyAnswer strategyFromFile(@Query TableOptions options, Uploads files) {
        ProgrammeTables tables = new ProgrammeTables(files, options, limits);
        return StrategyAnswer.to(tables.strategyItems(), tables.readings().get("items"), tables.warnings());
    }

    /** Pack tasks into checks, or design the checks of least annual cost. */
    @PostMapping(path = "/grouping", consumes = MediaType.APPLICATION_JSON_VALUE)
    GroupingAnswer grouping(@RequestBody GroupingRequest request) {
        return group(request, Map.of(), List.of());
    }

    @Hidden
    @PostMapping("/grouping")
    @FileRoute(
            parts = {"tasks", "checks"},
            descriptions = {
                "A CSV or XLSX table with the columns name, cost, maxInterval, failureCost, life, and the law's parameters.",
                CHECKS
            })
    GroupingAnswer groupingFromFiles(@Query CheckOptions year, @Query TableOptions options, Uploads files) {
        ProgrammeTables tables = new ProgrammeTables(files, options, limits);
        return group(
                new GroupingRequest(
                        year.hours(), tables.tasks(), year.counting(), year.checks(tables.checks()), year.design()),
                tables.readings(),
                tables.warnings());
    }

    /** Go from removal records to a whole programme in one call. */
    @PostMapping(path = "/plan", consumes = MediaType.APPLICATION_JSON_VALUE)
    PlanAnswer plan(@RequestBody PlanRequest request) {
        return plans.answer(request);
    }

    @Hidden
    @PostMapping(path = "/plan", consumes = FileRoute.MULTIPART)
    @FileRoute(
            parts = {"records", "items", "checks"},
            descriptions = {
                "A CSV or XLSX table with the columns part, time and status.",
                "A table with the items' fields as columns.",
                CHECKS
            })
    PlanAnswer planFromFiles(
            @Query CheckOptions year,
            @Query PlanOptions plan,
            @Query RemovalColumns columns,
            @Query TableOptions options,
            Uploads files) {
        ProgrammeTables tables = new ProgrammeTables(files, options, limits);
        PlanRequest request = new PlanRequest(
                year.hours(),
                List.of(),
                tables.items(),
                plan.confidence(),
                year.counting(),
                year.checks(tables.checks()),
                year.design());
        return plans.answer(request, tables.records(columns, plan.partColumn()), tables.readings(), tables.warnings());
    }

    private static GroupingAnswer group(
            GroupingRequest request, Map<String, FileReading> reading, List<Warning> warnings) {
        Packing packing = request.source()
                .pack(request.tasks().stream().map(TaskSpec::toTask).toList(), request.year());
        return GroupingAnswer.of(
                packing,
                request.design() != null,
                reading,
                Stream.concat(warnings.stream(), request.warnings(packing).stream())
                        .toList());
    }
}
