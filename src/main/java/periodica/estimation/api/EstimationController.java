package periodica.estimation.api;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import periodica.formats.records.CovariateOptions;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.records.RepairLog;
import periodica.formats.records.StateLog;
import periodica.formats.table.TableOptions;
import periodica.web.files.FileRoute;
import periodica.web.files.Query;
import periodica.web.files.Uploads;

@RestController
@Tag(name = "Estimation")
@RequestMapping(
        path = "/api/v1/estimation",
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
class EstimationController {
    private final LifeService lives;
    private final RecurrentService repairs;
    private final GraphRecordsService graphs;

    EstimationController(LifeService lives, RecurrentService repairs, GraphRecordsService graphs) {
        this.lives = lives;
        this.repairs = repairs;
        this.graphs = graphs;
    }

    /** Estimate the failure rate and fit life distributions to removal records. */
    @PostMapping(path = "/life", consumes = MediaType.APPLICATION_JSON_VALUE)
    LifeAnswer life(@RequestBody LifeRequest request) {
        return lives.answer(request);
    }

    @Hidden
    @PostMapping("/life")
    @FileRoute(
            parts = "records",
            descriptions = "A table with the columns time and status, and optionally part, mode, count,"
                    + " lastGood, entry and the covariates that covariateColumns names.")
    LifeAnswer lifeFromFile(
            @Query LifeRequest.LifeOptions options,
            @Query(perFile = true) RemovalListOptions columns,
            @Query(perFile = true) CovariateOptions covariates,
            @Query(perFile = true) TableOptions table,
            Uploads files) {
        return lives.answer(files, table, columns, covariates, options);
    }

    /** Test whether repairable units fail more often as they get older. */
    @PostMapping(path = "/recurrent", consumes = MediaType.APPLICATION_JSON_VALUE)
    RecurrentAnswer recurrent(@RequestBody RecurrentRequest request) {
        return repairs.answer(request);
    }

    @Hidden
    @PostMapping("/recurrent")
    @FileRoute(
            parts = "records",
            descriptions = "A table with the columns unit, time and status, and optionally entry.")
    RecurrentAnswer recurrentFromFile(
            @Query RecurrentRequest.RecurrentOptions options,
            @Query(perFile = true) RepairLog columns,
            @Query(perFile = true) TableOptions table,
            Uploads files) {
        return repairs.answer(files, table, columns, options);
    }

    /** Estimate the transition rates of a state graph from continuous logs or from inspection findings. */
    @PostMapping(path = "/state-graph", consumes = MediaType.APPLICATION_JSON_VALUE)
    GraphRecordsAnswer graphRecords(@RequestBody GraphRecordsRequest request) {
        return graphs.answer(request);
    }

    @Hidden
    @PostMapping("/state-graph")
    @FileRoute(parts = "records", descriptions = "A table with the columns unit, time and state.")
    GraphRecordsAnswer graphRecordsFromFile(
            @Query GraphRecordsRequest.GraphOptions options,
            @Query(perFile = true) StateLog columns,
            @Query(perFile = true) TableOptions table,
            Uploads files) {
        return graphs.answer(files, table, columns, options);
    }
}
