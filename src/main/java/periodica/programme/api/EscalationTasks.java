package periodica.programme.api;

import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/** The part of an escalation that is checked in the same way for JSON and for tables. The findings can be a million rows, and are read separately. */
record EscalationTasks(
        @Size(min = 1) @Limited(Limit.TASKS) List<ProposalSpec> tasks,
        @Nullable SafetySpec safety,
        @Nullable Double acceptable)
        implements SelfChecking {

    @Override
    public void check(Place place) {
        place.at("tasks").distinctNames(tasks, ProposalSpec::name);
        List<String> without = names(task -> task.acceptable() == null);
        if (acceptable == null && !without.isEmpty()) {
            place.at("acceptable")
                    .fault(
                            "`acceptable` is required. It is the highest acceptable probability of a significant finding, such as 0.05, and comes from your approved procedure."
                                    + (without.size() < tasks.size()
                                            ? " These tasks have none of their own: " + Words.list(without) + "."
                                            : ""));
        }
        List<String> finders = names(task -> !task.found().isEmpty());
        if (safety == null && !finders.isEmpty()) {
            place.at("safety")
                    .fault("`safety` is required, because these tasks have `finds`: " + Words.list(finders)
                            + ". It must define the events that they find.");
        } else if (safety != null && finders.isEmpty()) {
            place.at("safety")
                    .fault(
                            "No task has `finds`, so the safety objectives could not limit any interval. Give each failure-finding task the events that it finds.");
        } else if (safety != null) {
            checkEvents(safety, place);
        }
    }

    private void checkEvents(SafetySpec trees, Place place) {
        List<List<String>> finds = tasks.stream().map(ProposalSpec::found).toList();
        Map<String, String> items = trees.itemsByEvent();
        trees.checkFigures(
                finds.stream()
                        .flatMap(List::stream)
                        .map(event -> items.getOrDefault(event, event))
                        .collect(Collectors.toSet()),
                item ->
                        " An event can take its failure rate from the findings only if a task `finds` it or another event of its `item`. All members of a common-cause group must name the same item.",
                place.at("safety"));
        ProgrammeFields.checkFinds(trees, finds, place.at("tasks"));
        Set<String> hidden = trees.eventsWithOwnInterval();
        for (int t = 0; t < tasks.size(); t++) {
            if (finds.get(t).isEmpty() && hidden.contains(tasks.get(t).name())) {
                place.at("tasks")
                        .at(t)
                        .fault(
                                "The task " + Words.quote(tasks.get(t).name())
                                        + " has the name of a hidden event, so its interval probably affects the safety objectives. List the event in its `finds`, or rename one of them.");
            }
        }
    }

    private List<String> names(Predicate<ProposalSpec> test) {
        return tasks.stream().filter(test).map(ProposalSpec::name).toList();
    }
}
