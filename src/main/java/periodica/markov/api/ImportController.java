package periodica.markov.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import periodica.core.Budget;
import periodica.formats.graph.GraphFile;
import periodica.formats.table.TableOptions;
import periodica.markov.graph.StateGraph;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.FileRoute;
import periodica.web.files.Query;
import periodica.web.files.Uploads;

@RestController
@Tag(name = "State graphs")
class ImportController {
    private final Limits limits;

    ImportController(Limits limits) {
        this.limits = limits;
    }

    /** Turn a PRISM export, a table of arcs or a rate matrix into a model. */
    @FileRoute(
            parts = {"transitions", "labels"},
            descriptions = {
                "A PRISM .tra file, or a CSV or XLSX table of arcs (from, to, rate) or rate matrix; gzip too.",
                "A PRISM .lab file; gzip too."
            })
    @PostMapping(
            path = "/api/v1/markov/import",
            consumes = {
                FileRoute.MULTIPART,
                FileRoute.CSV,
                FileRoute.TSV,
                FileRoute.XLSX,
                FileRoute.EXCEL,
                FileRoute.TEXT,
                FileRoute.BYTES
            })
    Model importGraph(@Query TableOptions options, Uploads files) {
        GraphFile file =
                GraphFile.read(files.one("transitions"), files.ifAny("labels"), options, (states, transitions) -> {
                    limits.require(Limit.STATES, states);
                    limits.require(Limit.TRANSITIONS, transitions);
                    Budget.checkpoint(transitions);
                });
        StateGraph graph = file.graph();
        Budget.need(250L * graph.transitions().size());
        return Model.of(graph, new Model.Source(file.reading(), file.warnings()));
    }
}
