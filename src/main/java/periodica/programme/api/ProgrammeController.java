package periodica.programme.api;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import periodica.fleet.api.FleetInput;
import periodica.formats.escalation.EscalationTableOptions;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.fleet.FleetTables;
import periodica.formats.programme.TaskTableOptions;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.TableOptions;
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
            FileRoute.ODS,
            FileRoute.HTML,
            FileRoute.TEXT,
            FileRoute.BYTES
        })
class ProgrammeController {
    private static final String CHECKS = "A table of checks, with the columns name, interval and downtimeCost.";
    private static final String SAFETY =
            "The safety field of the request (the fault trees and failure conditions), as a JSON file.";

    private final StrategyService strategies;
    private final GroupingService groupings;
    private final PlanService plans;
    private final EscalationService escalations;

    ProgrammeController(
            StrategyService strategies, GroupingService groupings, PlanService plans, EscalationService escalations) {
        this.strategies = strategies;
        this.groupings = groupings;
        this.plans = plans;
        this.escalations = escalations;
    }

    /** Choose a maintenance strategy for each item, and give the reasons. */
    @PostMapping(path = "/strategy", consumes = MediaType.APPLICATION_JSON_VALUE)
    StrategyAnswer strategy(@RequestBody StrategyRequest request) {
        return strategies.answer(request);
    }

    @Hidden
    @PostMapping("/strategy")
    @FileRoute(
            parts = "items",
            descriptions = "A table with one row for each item and one column for each item field. The"
                    + " facts about an item are given as yes or no.")
    StrategyAnswer strategyFromFile(
            @Query(perFile = true) TableOptions options,
            @Query(perFile = true) TaskTableOptions columns,
            Uploads files) {
        return strategies.answer(files, options, columns);
    }

    /** Group tasks into given checks, or design the checks with the lowest annual cost. */
    @PostMapping(path = "/grouping", consumes = MediaType.APPLICATION_JSON_VALUE)
    GroupingAnswer grouping(@RequestBody GroupingRequest request) {
        return groupings.answer(request);
    }

    @Hidden
    @PostMapping("/grouping")
    @FileRoute(
            parts = {"tasks", "checks", "safety"},
            descriptions = {
                "A table with the columns name, cost, maxInterval, finds, failureCost and"
                        + " life, and the parameters of the life distribution.",
                CHECKS,
                SAFETY
            })
    GroupingAnswer groupingFromFiles(
            @Query CheckOptions checks,
            @Query(perFile = true) TableOptions options,
            @Query(perFile = true) TaskTableOptions columns,
            Uploads files) {
        return groupings.answer(files, options, columns, checks);
    }

    /**
     * Build a complete maintenance programme from life records, or from dated removals and utilisation, in one request.
     */
    @PostMapping(path = "/plan", consumes = MediaType.APPLICATION_JSON_VALUE)
    PlanAnswer plan(@RequestBody PlanRequest request) {
        return plans.answer(request);
    }

    @Hidden
    @PostMapping(path = "/plan", consumes = FileRoute.MULTIPART)
    @FileRoute(
            parts = {
                "records",
                "items",
                "checks",
                FleetTables.REMOVALS,
                FleetTables.UTILISATION,
                FleetTables.PARTS,
                FleetTables.AIRCRAFT,
                FleetTables.INSTALLED,
                "safety"
            },
            descriptions = {
                "A table with the columns part, time and status. Alternatively, send removals" + " and utilisation.",
                "A table with one row for each item and one column for each item field.",
                CHECKS,
                FleetInput.REMOVALS_TABLE,
                FleetInput.UTILISATION_TABLE,
                FleetInput.PARTS_TABLE,
                FleetInput.AIRCRAFT_TABLE,
                FleetInput.INSTALLED_TABLE,
                SAFETY
            },
            firstRequired = false,
            sharesWorkbook = {
                FleetTables.REMOVALS,
                FleetTables.UTILISATION,
                FleetTables.PARTS,
                FleetTables.AIRCRAFT,
                FleetTables.INSTALLED
            })
    PlanAnswer planFromFiles(
            @Query CheckOptions checks,
            @Query PlanRequest.PlanOptions plan,
            @Query(perFile = true) RemovalListOptions columns,
            @Query(perFile = true) TableOptions options,
            @Query(perFile = true) FleetTableOptions fleet,
            @Query(perFile = true) TaskTableOptions items,
            Uploads files) {
        return plans.answer(files, options, items, checks, columns, fleet, plan);
    }

    /** Decide from the findings of scheduled tasks whether their intervals may be extended. */
    @PostMapping(path = "/escalation", consumes = MediaType.APPLICATION_JSON_VALUE)
    EscalationAnswer escalation(@RequestBody EscalationRequest request) {
        return escalations.answer(request);
    }

    @Hidden
    @PostMapping(path = "/escalation", consumes = FileRoute.MULTIPART)
    @FileRoute(
            parts = {"tasks", ProgrammeUploads.FINDINGS, "safety"},
            descriptions = {
                "A table with the columns name, interval and proposed, and optionally description, unit, check, mandatory, acceptable, cost and finds.",
                "A table with one row for each accomplishment. It has the columns task and finding, and either sinceLast, or the aircraft with its hours, its cycles or the date.",
                SAFETY
            },
            firstRequired = false,
            sharesWorkbook = {"tasks", ProgrammeUploads.FINDINGS})
    EscalationAnswer escalationFromFiles(
            @Query EscalationOptions options,
            @Query(perFile = true) TableOptions table,
            @Query(perFile = true) EscalationTableOptions columns,
            Uploads files) {
        return escalations.answer(files, table, columns, options);
    }
}
