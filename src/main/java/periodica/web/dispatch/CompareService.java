package periodica.web.dispatch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.NotComputableException;
import periodica.web.contract.Limits;

@Service
class CompareService {
    private final Dispatcher dispatcher;
    private final Limits limits;

    CompareService(Dispatcher dispatcher, Limits limits) {
        this.dispatcher = dispatcher;
        this.limits = limits;
    }

    Comparison answer(CompareRequest request) {
        List<Supplier<Object>> calls = onBothSides(List.of(
                () -> dispatcher.prepare(request.path(), request.before(), "/before"),
                () -> dispatcher.prepare(request.path(), request.after(), "/after")));
        List<Object> answers = onBothSides(calls);
        return Differences.between(
                answers.get(0), answers.get(1), request.match() == CompareRequest.Match.NAME, limits);
    }

    /** Does both, even if the first is refused, so that the faults of both come at once. */
    private static <T> List<T> onBothSides(List<Supplier<T>> sides) {
        Faults faults = new Faults();
        // A wrong path is a fault of both sides, and is named once.
        Set<Fault> distinct = new LinkedHashSet<>();
        List<T> results = new ArrayList<>();
        for (Supplier<T> side : sides) {
            try {
                results.add(side.get());
            } catch (InvalidInputException e) {
                distinct.addAll(e.faults());
            } catch (NotComputableException e) {
                faults.defer(e);
            }
        }
        distinct.forEach(faults::add);
        faults.throwIfAny();
        return results;
    }
}
