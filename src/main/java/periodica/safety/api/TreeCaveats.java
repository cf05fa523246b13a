package periodica.safety.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.safety.diagram.TopBounds;
import periodica.safety.tree.FaultTree;

/** Tells what a tree's figures take for granted, and which parts of a request have no say in them. */
final class TreeCaveats {
    private static final Assumption INDEPENDENCE = new Assumption(
            "independence",
            "Failures are independent but for any common-cause group, and a standby unit fails as fast as a working one.");

    static final List<Assumption> ASSUMPTIONS = List.of(INDEPENDENCE, Assumption.GIVEN_LAWS);

    static final Warning ANALYSES_OMITTED = new Warning(
            "analysesOmitted", "The cut sets and the importance are left out: they do not fit the service's limits.");

    static final Warning NEGATION = new Warning(
            "negation",
            "The tree has negation, so a cut set lists failed events only: negated"
                    + " events are dropped and the sets minimised. The probability is exact all the same.");

    static final Warning LIST_NOT_USED =
            Warning.unusedInput("'listCutSets' was not used: it needs cutSets in 'analyses'.");

    private TreeCaveats() {}

    static List<Warning> unused(FaultTree tree, int... tops) {
        boolean[] under = tree.under(tops);
        List<String> unused = IntStream.range(0, tree.events().size())
                .filter(event -> !under[event])
                .mapToObj(event -> tree.events().get(event).name())
                .toList();
        if (!unused.isEmpty()) {
            return List.of(unusedEvents(unused));
        }
        List<String> unlinked =
                tree.roots().stream().filter(gate -> !under[tree.node(gate)]).toList();
        return unlinked.isEmpty() ? List.of() : List.of(Warning.unusedInput(offTheTop(unlinked)));
    }

    static Warning unusedEvents(List<String> names) {
        return new Warning("unusedEvents", offTheTop(names));
    }

    private static String offTheTop(List<String> names) {
        return "The result does not depend on " + Words.list(names) + ", which no path links to the top.";
    }

    /** Returns the assumptions of the routes that expose every event from time 0. */
    static List<Assumption> fromNew(FaultTree tree) {
        return hasLives(tree)
                ? List.of(
                        INDEPENDENCE,
                        Assumption.GIVEN_LAWS,
                        new Assumption(
                                "newAtStart",
                                "Every part is new and sound at time 0, and nothing is repaired. For parts in service, use /safety/assessment."))
                : ASSUMPTIONS;
    }

    static Warning boundsOnly(TopBounds bounds) {
        return new Warning(
                "boundsOnly",
                "The tree is too large to solve exactly within the limits, so 'probability' is only the upper of its guaranteed 'bounds'."
                        + (bounds.areClose()
                                ? ""
                                : " They are over 1% apart; more memory or time for the service would narrow them."));
    }

    /** Returns whether some event grows likelier with time. */
    static boolean hasLives(FaultTree tree) {
        return tree.events().stream().anyMatch(event -> event.occurrence().lifeLaw() != null);
    }

    /** Also warns of inspections and replacements, for the routes that expose every event for the whole time. */
    static List<Warning> withoutInspections(FaultTree tree, int top) {
        List<Warning> warnings = new ArrayList<>(unused(tree, top));
        if (tree.events().stream().anyMatch(event -> event.inspectionInterval() != null)) {
            warnings.add(new Warning(
                    "inspectionsIgnored",
                    "Here every event is exposed for the time given, and no longer."
                            + " Hidden failures and their 'inspectionInterval' count only in /safety/assessment."));
        }
        if (tree.events().stream().anyMatch(event -> event.replacementAge() != null)) {
            warnings.add(Warning.unusedInput("'replacementAge' was not used: it counts only in /safety/assessment."));
        }
        if (tree.events().stream().anyMatch(event -> event.condition() != null)) {
            warnings.add(Warning.unusedInput("'condition' was not used: it counts only in /safety/assessment."));
        }
        return warnings;
    }
}
