package periodica.programme.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.estimation.LifeRecord;
import periodica.estimation.lifedata.ObservedLife;
import periodica.fleet.Fleet;
import periodica.fleet.Subject;
import periodica.fleet.api.FleetInput;
import periodica.fleet.log.Clock;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.fleet.FleetTables;
import periodica.formats.records.RemovalList;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.programme.plan.FleetRecords;
import periodica.programme.plan.PlanProblem;
import periodica.programme.plan.PlanRecords;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.contract.UsedOptions;
import periodica.web.files.Uploads;
import tools.jackson.databind.json.JsonMapper;

/** Reads the records of a plan, which are either lives, or dated removals with utilisation. */
@Service
class PlanRecordsService {
    private static final String RECORDS = "records";

    private final Limits limits;

    /**
     * What a plan is made from. The problem is built last, because it may be refused as not computable, and any fault in the
     * records must be reported before that.
     *
     * @param reports how each file of records was read, by the name of its part
     * @param options those that say which records are used, and how
     */
    record Read(PlanProblem problem, PlanRecords records, Map<String, TableReport> reports, UsedOptions options) {}

    PlanRecordsService(Limits limits) {
        this.limits = limits;
    }

    Read of(PlanRequest request) {
        if (request.records() == null) {
            return ofFleet(request, FleetInput.of(request), request.options());
        }
        Map<String, List<ObservedLife>> byPart = new LinkedHashMap<>();
        request.records()
                .forEach(record -> add(record.part(), record.toRemoval().toRecord(), byPart));
        return new Read(request.toPlanProblem(), PlanRecords.ofLives(byPart, List.of()), Map.of(), UsedOptions.NONE);
    }

    Read of(
            PlanFields request,
            Uploads files,
            TableOptions options,
            RemovalListOptions columns,
            FleetTableOptions fleet,
            PlanRequest.PlanOptions plan) {
        boolean dated = FleetTables.NAMES.stream().anyMatch(part -> files.ifAny(part) != null);
        if (dated == (files.ifAny(RECORDS) != null)) {
            throw new InvalidInputException(
                    Fault.ofFile("Upload either the part `records`, or the parts `removals` and `utilisation` (and"
                            + " optionally `parts`, `aircraft` and `installed`). Do not upload both kinds."));
        }
        if (dated) {
            refuseGiven(
                    columns,
                    Set.of(
                            "timeColumn",
                            "countColumn",
                            "lastGoodColumn",
                            "entryColumn",
                            "installationColumn",
                            "modeColumn")::contains,
                    RECORDS);
            return ofFleet(request, FleetInput.of(files, options, fleet, columns, Clock.HOURS, limits), plan);
        }
        refuseGiven(fleet, name -> true, FleetTables.REMOVALS);
        refuseGiven(
                plan, Set.of("newAtStart", "onlyParts", "asOf", "type", "perAircraft")::contains, FleetTables.REMOVALS);
        Map<String, List<ObservedLife>> byPart = new LinkedHashMap<>();
        TableFile file = files.table(RECORDS, options);
        TableReport report = RemovalList.readInHours(
                file,
                file.own(columns),
                rows -> limits.require(Limit.RECORDS, rows),
                (part, record) -> add(part, record, byPart));
        return new Read(
                request.toPlanProblem(),
                PlanRecords.ofLives(byPart, report.warnings()),
                Map.of(RECORDS, report),
                UsedOptions.NONE);
    }

    private static Read ofFleet(PlanFields request, FleetInput input, PlanRequest.PlanOptions options) {
        List<String> items = request.items().stream().map(ItemSpec::name).toList();
        Fleet fleet =
                input.ofType(Fleet.asOf(input.log(), items, input.month(options.asOf()), Clock.HOURS), options.type());
        FleetRecords.requireOneType(fleet, detail -> input.faultAt("type", detail));
        List<Subject> parts = input.parts(fleet, options.onlyParts());
        PlanProblem problem = request.toPlanProblem();
        boolean newAtStart = Boolean.TRUE.equals(options.newAtStart());
        boolean perAircraft = Boolean.TRUE.equals(options.perAircraft());
        return new Read(
                problem,
                FleetRecords.of(problem, fleet, parts, newAtStart, perAircraft),
                input.reports(),
                UsedOptions.NONE
                        .with("newAtStart", newAtStart)
                        .with("onlyParts", options.onlyParts())
                        .with("asOf", fleet.last().toString())
                        .with("type", options.type())
                        .with("perAircraft", perAircraft));
    }

    private static void add(String part, LifeRecord record, Map<String, List<ObservedLife>> byPart) {
        byPart.computeIfAbsent(part, name -> new ArrayList<>()).add(ObservedLife.of(record));
    }

    /** Refuses those query parameters of a record of options that only another {@code part} would use. */
    private static void refuseGiven(Record options, Predicate<String> unused, String part) {
        Faults faults = new Faults();
        JsonMapper.shared().valueToTree(options).forEachEntry((name, value) -> {
            if (!value.isNull() && unused.test(name)) {
                faults.add(Fault.ofParameter(
                        name,
                        "This parameter can be used only together with the upload part " + Words.quote(part) + "."));
            }
        });
        faults.throwIfAny();
    }
}
