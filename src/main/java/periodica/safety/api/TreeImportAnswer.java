package periodica.safety.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.safety.api.DynamicTreeRequest.DynamicEvent;
import periodica.safety.api.DynamicTreeRequest.DynamicGate;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * A file's fault tree, in the fields of the JSON requests.
 *
 * @param tops a Galileo file's top, or else the gates that no other uses
 * @param faultTree that of Open-PSA files; else null
 * @param dynamicFaultTree that of a Galileo file; else null
 * @param warnings what to know before relying on it
 * @param assumptions what its figures take for granted
 */
record TreeImportAnswer(
        List<String> tops,
        @Nullable StaticListing faultTree,
        @Nullable DynamicListing dynamicFaultTree,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * A tree for a fault-tree request, an assessment or a programme.
     *
     * @param events each with a rate, a fixed probability, or no figure if the file gives it another law of time
     * @param gates with a gate of its own for each nested formula
     * @param commonCauseGroups events that can be struck together
     */
    record StaticListing(
            List<EventSpec> events,
            List<TreeFields.GateSpec> gates,
            List<TreeFields.CommonCauseSpec> commonCauseGroups) {}

    /**
     * A tree for a dynamic-fault-tree request.
     *
     * @param events the basic events
     * @param gates the gates
     */
    record DynamicListing(List<DynamicEvent> events, List<DynamicGate> gates) {}

    @Override
    public Table table() {
        String header = "name,type,k,inputs";
        return faultTree != null
                ? Table.of(
                        header,
                        faultTree.gates,
                        gate -> Table.row(gate.name(), gate.type(), gate.k(), String.join("; ", gate.inputs())))
                : Table.of(
                        header,
                        dynamicFaultTree == null ? List.<DynamicGate>of() : dynamicFaultTree.gates,
                        gate -> Table.row(gate.name(), gate.type(), gate.k(), String.join("; ", gate.inputs())));
    }
}
