package periodica.safety.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.safety.FaultSearch;

/**
 * The search of least expected cost.
 *
 * @param expectedCost in the unit of the tests' costs
 * @param order for independent elements, the order of testing
 * @param plan for a chain, the decision tree
 * @param warnings what to know before relying on the result
 */
record FaultSearchAnswer(
        double expectedCost,
        @Nullable List<String> order,
        FaultSearch.@Nullable Decision plan,
        List<Warning> warnings) {
    private static final int MOST_ELEMENTS = 500;

    static FaultSearchAnswer to(FaultSearchRequest request) {
        if (request.elements().size() > MOST_ELEMENTS) {
            throw new NotComputableException("This is beyond the limit of " + MOST_ELEMENTS
                    + " elements. Search among assemblies first, then within one.");
        }
        FaultSearch search = new FaultSearch(request.elements().stream()
                .map(element -> new FaultSearch.Suspect(element.name(), element.weight(), element.testCost()))
                .toList());
        if (request.layout() == FaultSearchRequest.Layout.CHAIN) {
            FaultSearch.Splitting best = search.alongTheChain();
            return new FaultSearchAnswer(
                    best.expectedCost(),
                    null,
                    best.plan(),
                    request.confirmLast() == null
                            ? List.of()
                            : List.of(Warning.unusedInput(
                                    "'confirmLast' was not used: in a chain the last test always settles the fault.")));
        }
        FaultSearch.Sequence best = search.oneByOne(!Boolean.FALSE.equals(request.confirmLast()));
        return new FaultSearchAnswer(best.expectedCost(), best.order(), null, List.of());
    }
}
