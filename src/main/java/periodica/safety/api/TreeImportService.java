package periodica.safety.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.formats.Text;
import periodica.formats.Tokens;
import periodica.formats.Upload;
import periodica.formats.galileo.Galileo;
import periodica.formats.openpsa.OpenPsa;
import periodica.safety.api.DynamicTreeRequest.DynamicEvent;
import periodica.safety.api.DynamicTreeRequest.DynamicGate;
import periodica.safety.api.TreeFields.CommonCauseSpec;
import periodica.safety.api.TreeFields.GateSpec;
import periodica.safety.api.TreeImportAnswer.DynamicListing;
import periodica.safety.api.TreeImportAnswer.StaticListing;
import periodica.safety.tree.DynamicGateType;
import periodica.safety.tree.DynamicTree;
import periodica.safety.tree.DynamicTreeBuilder;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.Uploads;

@Service
class TreeImportService {
    private final Limits limits;

    /**
     * The options for reading a Galileo file. An Open-PSA file declares its own encoding.
     *
     * @param encoding The character encoding of the Galileo file, such as windows-1251. By default, it is detected from
     *     the file's contents.
     */
    record ImportOptions(@Nullable String encoding) {}

    TreeImportService(Limits limits) {
        this.limits = limits;
    }

    TreeImportAnswer answer(Uploads uploads, ImportOptions options) {
        List<Upload> files = uploads.all("files");
        if (OpenPsa.recognises(files.get(0))) {
            return ofOpenPsa(OpenPsa.read(files, 1, gates -> limits.require(Limit.GATES, gates)), options);
        }
        if (files.size() > 1) {
            throw new InvalidInputException(Fault.ofFile("Only an Open-PSA model can be uploaded as several files."));
        }
        Tokens.Source source = Tokens.Source.of(Text.of(files.get(0), options.encoding()));
        return ofGalileo(Galileo.read(source, gates -> limits.require(Limit.GATES, gates)));
    }

    private static TreeImportAnswer ofOpenPsa(OpenPsa model, ImportOptions options) {
        FaultTree tree = model.tree();
        List<EventSpec> events = model.writtenEvents().stream()
                .map(event -> EventSpec.of(event.name(), event.probability(), event.rate()))
                .toList();
        List<GateSpec> gates = model.writtenGates().stream()
                .map(gate -> new GateSpec(
                        gate.name(),
                        gate.type(),
                        gate.type() == GateType.AT_LEAST ? gate.k() : null,
                        names(gate.inputs(), tree::name)))
                .toList();
        List<CommonCauseSpec> groups = model.groups().stream()
                .map(group -> new CommonCauseSpec(group.name(), group.kind(), group.members(), group.factors()))
                .toList();
        List<Warning> warnings = new ArrayList<>(model.warnings());
        List<String> unrated = events.stream()
                .filter(EventSpec::lacksFigure)
                .map(EventSpec::name)
                .toList();
        WarningCode.FIGURES_LEFT_OUT
                .about(
                        unrated,
                        listed -> "These events are listed without a probability or a rate, because they depend on the"
                                + " mission time in a way that a constant failure rate cannot describe: "
                                + listed
                                + ". Give each of them a `rate` or a `life`, and give each hidden failure an `inspectionInterval`.")
                .ifPresent(warnings::add);
        if (options.encoding() != null) {
            warnings.add(Warning.unusedInput(
                    "encoding", "`encoding` was ignored, because an XML file declares its own encoding."));
        }
        return new TreeImportAnswer(
                model.tops(), new StaticListing(events, gates, groups), null, warnings, model.assumptions());
    }

    private static TreeImportAnswer ofGalileo(DynamicTreeBuilder.Built built) {
        DynamicTree tree = built.tree();
        List<DynamicEvent> events = new ArrayList<>();
        List<DynamicGate> gates = new ArrayList<>();
        for (DynamicTree.Node node : tree.nodes()) {
            if (node instanceof DynamicTree.Basic event) {
                boolean fixed = event.probability() > 0;
                events.add(new DynamicEvent(
                        event.name(),
                        fixed ? null : event.rate(),
                        fixed ? event.probability() : null,
                        event.dormancy() < 1 ? event.dormancy() : null));
            } else if (node instanceof DynamicTree.Gate gate) {
                gates.add(new DynamicGate(
                        gate.name(),
                        gate.type(),
                        gate.is(DynamicGateType.AT_LEAST) ? gate.k() : null,
                        gate.probability() < 1 ? gate.probability() : null,
                        names(gate.inputs(), input -> tree.node(input).name())));
            }
        }
        return new TreeImportAnswer(
                List.of(tree.node(tree.top()).name()),
                null,
                new DynamicListing(events, gates),
                built.warnings(),
                List.of());
    }

    private static List<String> names(int[] inputs, IntFunction<String> name) {
        return Arrays.stream(inputs).mapToObj(name).toList();
    }
}
