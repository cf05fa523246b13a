package periodica.safety.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.safety.tree.FaultTree;

/** Tells of the parts of a request that have no say in its answer. */
final class TreeWarnings {
    private TreeWarnings() {}

    static List<Warning> unused(FaultTree tree, int... tops) {
        boolean[] under = tree.under(tops);
        List<String> unused = IntStream.range(0, tree.events().size())
                .filter(event -> !under[event])
                .mapToObj(event -> tree.events().get(event).name())
                .toList();
        return unused.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "unusedEvents",
                        "The result does not depend on " + Words.list(unused) + ", which no path links to the top."));
    }

    /** Also warns of inspection intervals, for the routes that expose every event for the whole time. */
    static List<Warning> withoutInspections(FaultTree tree, int top) {
        List<Warning> warnings = new ArrayList<>(unused(tree, top));
        if (tree.events().stream().anyMatch(event -> event.inspectionInterval() != null)) {
            warnings.add(new Warning(
                    "inspectionsIgnored",
                    "Here every event is exposed for the time given, and no longer."
                            + " Hidden failures and their 'inspectionInterval' count only in /safety/assessment."));
        }
        return warnings;
    }
}
