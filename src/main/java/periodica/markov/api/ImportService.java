package periodica.markov.api;

import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.formats.graph.GraphFile;
import periodica.formats.table.TableOptions;
import periodica.markov.graph.StateGraph;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.Uploads;

@Service
class ImportService {
    /** A transition in the model that is answered, and as its JSON. */
    private static final long BYTES_PER_TRANSITION = 250;

    private final Limits limits;

    ImportService(Limits limits) {
        this.limits = limits;
    }

    Model answer(Uploads files, TableOptions options) {
        GraphFile file =
                GraphFile.read(files.table("transitions", options), files.ifAny("labels"), (states, transitions) -> {
                    limits.require(Limit.STATES, states);
                    limits.require(Limit.TRANSITIONS, transitions);
                    Budget.checkpoint(transitions);
                });
        StateGraph graph = file.graph();
        Budget.need(BYTES_PER_TRANSITION * graph.transitions().size());
        return Model.of(graph, new Model.Source(file.reading(), file.warnings()));
    }
}
