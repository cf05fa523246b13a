package periodica.web.dispatch;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.web.json.RawJson;

@RestController
@Tag(name = "Service")
class CompareController {
    private final Dispatcher dispatcher;

    CompareController(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    /** Run one computation before and after an improvement, and list what changed. */
    @PostMapping(path = "/api/v1/compare", consumes = MediaType.APPLICATION_JSON_VALUE)
    Comparison compare(@RequestBody CompareRequest request) {
        Set<Fault> faults = new LinkedHashSet<>();
        List<Supplier<Object>> calls = new ArrayList<>();
        for (Map.Entry<String, RawJson> side :
                List.of(Map.entry("/before", request.before()), Map.entry("/after", request.after()))) {
            try {
                calls.add(dispatcher.prepare(request.path(), side.getValue(), side.getKey()));
            } catch (InvalidInputException e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(List.copyOf(faults));
        }
        return Comparison.of(
                RawJson.of(calls.get(0).get()), RawJson.of(calls.get(1).get()));
    }
}
