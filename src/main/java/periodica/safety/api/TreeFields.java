package periodica.safety.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.safety.tree.CommonCauseGroup;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.TreeBuilder;
import periodica.web.contract.Memoized;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/** A request that holds a fault tree. */
interface TreeFields {
    List<EventSpec> events();

    List<GateSpec> gates();

    @Nullable
    List<CommonCauseSpec> commonCauseGroups();

    Memoized<FaultTree> built();

    /**
     * A gate of a fault tree.
     *
     * @param name The name of the gate.
     * @param type The logical function of the gate. An atLeast gate is true if at least k of its inputs are true, and
     *     an xor gate is true if an odd number of its inputs are true.
     * @param k For an atLeast gate, the number of inputs that must be true.
     * @param inputs The names of the events and other gates that are the inputs of this gate.
     */
    record GateSpec(
            @NotBlank String name,
            GateType type,
            @Nullable Integer k,
            @Size(min = 1) List<String> inputs) implements SelfChecking {
        @Override
        public void check(Place place) {
            if (k != null && type != GateType.AT_LEAST) {
                place.at("k").fault("Only an `atLeast` gate can have `k`.");
            }
        }
    }

    /**
     * A group of similar events that can fail together from a common cause. The probability of each member is its total
     * probability, including common-cause failures.
     *
     * @param name The name of the common-cause group.
     * @param model The parametric common-cause model: betaFactor, mgl (multiple Greek letter), alphaFactor or
     *     phiFactor. The alpha factors are those for non-staggered testing.
     * @param members The names of the events in the group. They must all have the same probability, rate or life.
     * @param factors The factors of the common-cause model. Give only beta for betaFactor, the factors of level 2 and
     *     above for mgl, and the factors of level 1 and above for alphaFactor and phiFactor.
     */
    record CommonCauseSpec(
            @NotBlank String name,
            CommonCauseGroup.Kind model,
            @Size(min = 2, max = 1000) List<String> members,
            @Size(min = 1, max = 1000) List<@PositiveOrZero @Max(1) Double> factors) {
        CommonCauseGroup toGroup() {
            return new CommonCauseGroup(name, model, members, factors);
        }
    }

    /** Returns the tree. The first call builds it, and reports its faults under a place. */
    default FaultTree toTree(Place place) {
        return built().get(() -> build(place));
    }

    private FaultTree build(Place place) {
        TreeBuilder builder = withEvents(events(), place.at("events"));
        for (int i = 0; i < gates().size(); i++) {
            GateSpec gate = gates().get(i);
            Place at = place.at("gates").at(i);
            builder.gate(
                    gate.name(),
                    gate.type(),
                    Objects.requireNonNullElse(gate.k(), 0),
                    inputs(gate.inputs(), at),
                    at::fault);
        }
        List<CommonCauseSpec> groups = Objects.requireNonNullElse(commonCauseGroups(), List.of());
        for (int i = 0; i < groups.size(); i++) {

            builder.commonCause(
                    groups.get(i).toGroup(), place.at("commonCauseGroups").at(i)::fault);
        }
        ItemEvents.of(events()).checkGroups(groups, place.at("commonCauseGroups"));
        return builder.build();
    }

    static TreeBuilder withEvents(List<EventSpec> written, Place place) {
        ItemEvents items = ItemEvents.of(written);
        items.check(place);
        List<EventSpec> events = items.events();
        TreeBuilder builder = new TreeBuilder();
        for (int i = 0; i < events.size(); i++) {

            builder.event(events.get(i).toEvent(), place.at(i)::fault);
        }
        return builder;
    }

    static List<TreeBuilder.Input> inputs(List<String> names, Place gate) {
        Budget.checkpoint();
        return IntStream.range(0, names.size())
                .mapToObj(j -> new TreeBuilder.Input(
                        names.get(j), detail -> gate.at("inputs").at(j).fault(detail)))
                .toList();
    }
}
