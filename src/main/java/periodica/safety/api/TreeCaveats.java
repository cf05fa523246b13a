package periodica.safety.api;

import java.util.ArrayList;
import java.util.List;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.safety.diagram.TopBounds;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.TreeWarnings;

/** Tells what a tree's figures take for granted, and which parts of a request have no say in them. */
final class TreeCaveats {
    static final Warning ANALYSES_OMITTED = WarningCode.ANALYSES_OMITTED.warning(
            "The cut sets and the importance measures were left out, because they could not be"
                    + " computed within the limits of the service.");

    static final Warning NEGATION = WarningCode.NEGATION.warning(
            "The fault tree contains negation. Each cut set lists only failed events: negated events"
                    + " were removed, and the sets were then minimised. The top event probability is still exact.");

    static final Warning LIST_NOT_USED =
            Warning.unusedInput("listCutSets", "`listCutSets` was ignored, because it needs `cutSets` in `analyses`.");

    static final String ADVICE_TO_SAMPLE = "Give `uncertainty` to sample them.";

    private TreeCaveats() {}

    /** For the routes that have no flights. */
    static List<Warning> deferralsIgnored(List<EventSpec> events) {
        return events.stream().anyMatch(event -> event.deferral() != null)
                ? List.of(Warning.unusedInput(
                                "deferral",
                                "`deferral` was ignored, so the result can be optimistic. It applies only to `/safety/assessment`.")
                        .serious())
                : List.of();
    }

    /** Returns the assumptions of the routes that expose every event from time 0. */
    static List<Assumption> fromNew(FaultTree tree) {
        return hasLives(tree)
                ? List.of(
                        TreeWarnings.INDEPENDENCE,
                        Assumption.GIVEN_LAWS,
                        new Assumption(
                                "newAtStart",
                                "It is assumed that every part is new and working at time 0, and that nothing is repaired."
                                        + " For parts that are already in service, use `/safety/assessment`."))
                : TreeWarnings.ASSUMPTIONS;
    }

    static Warning boundsOnly(TopBounds bounds) {
        return WarningCode.BOUNDS_ONLY.warning(
                "The fault tree is too large to solve exactly within the limits of the service, so"
                        + " `probability` is not exact. It is the upper value of the guaranteed `bounds`."
                        + (bounds.areClose()
                                ? ""
                                : " The bounds differ by more than 1%. They would be closer if the service had more memory or time."));
    }

    /** Returns whether some event grows likelier with time. */
    static boolean hasLives(FaultTree tree) {
        return tree.events().stream().anyMatch(event -> event.occurrence().lifeLaw() != null);
    }

    /** Also warns of inspections and replacements, for the routes that expose every event for the whole time. */
    static List<Warning> withoutInspections(FaultTree tree, int top) {
        List<Warning> warnings = new ArrayList<>(TreeWarnings.unused(tree, top));
        if (tree.events().stream().anyMatch(event -> event.inspectionInterval() != null)) {
            warnings.add(WarningCode.INSPECTIONS_IGNORED
                    .warning("This route exposes every event only for the given time, so the result can be optimistic"
                            + " for hidden failures. Hidden failures and their `inspectionInterval` are taken into"
                            + " account only by `/safety/assessment`.")
                    .withParameter("inspectionInterval"));
        }
        if (tree.events().stream().anyMatch(event -> event.replacementAge() != null)) {
            warnings.add(Warning.unusedInput(
                            "replacementAge",
                            "`replacementAge` was ignored, because it applies only to `/safety/assessment`.")
                    .serious());
        }
        if (tree.events().stream().anyMatch(event -> event.condition() != null)) {
            warnings.add(Warning.unusedInput(
                    "condition", "`condition` was ignored, because it applies only to `/safety/assessment`."));
        }
        return warnings;
    }
}
