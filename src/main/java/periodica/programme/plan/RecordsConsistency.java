package periodica.programme.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.life.LifeLaw;
import periodica.programme.item.RateCheck;
import periodica.safety.assessment.SafetyModel;
import periodica.safety.tree.Event;

/**
 * Finds where the fault trees assume that an item is more reliable than its records and its task show.
 */
final class RecordsConsistency {
    private final List<StudiedItem> studied;
    private final Map<String, Double> intervals;
    private final SafetyModel safety;
    private final List<Doubt> doubts;

    /** A reason to doubt the assessment, with the names of the items that it concerns. */
    private record Doubt(WarningCode code, String lead, List<String> names, String advice) {}

    /** {@code intervals} are those of the scheduled items, by name. */
    RecordsConsistency(List<StudiedItem> studied, Map<String, Double> intervals, ScheduleConsistency schedule) {
        this.studied = studied;
        this.intervals = intervals;
        this.safety = schedule.safety();
        this.doubts = findDoubts(schedule);
    }

    /** Returns the names of the events whose figures cannot be trusted. */
    List<String> doubted() {
        return safety.eventsOf(
                doubts.stream().flatMap(doubt -> doubt.names.stream()).collect(Collectors.toSet()));
    }

    List<Warning> warnings() {
        return Stream.concat(
                        doubts.stream()
                                .map(doubt -> doubt.code.about(
                                        doubt.names, names -> doubt.lead + ": " + names + ". " + doubt.advice)),
                        Stream.of(unlistedItems()))
                .flatMap(Optional::stream)
                .toList();
    }

    List<Assumption> assumptions() {
        List<Assumption> assumptions = new ArrayList<>();
        List<String> rated = names(item -> item.eventRate() != null);
        if (!rated.isEmpty()) {
            assumptions.add(new Assumption(
                    "ratesFromRecords",
                    "The events of each of these items are given a constant failure rate, which is the upper confidence bound of the item's failure rate: "
                            + Words.list(rated) + "."));
        }
        List<String> renewed =
                names(item -> item.eventRate() != null && check(item).restsOnRenewalAtTest());
        if (!renewed.isEmpty()) {
            assumptions.add(new Assumption(
                    "renewedAtTask",
                    "These items must be replaced or overhauled at their scheduled task, and not only tested,"
                            + " because their records contain no information about higher ages: " + Words.list(renewed)
                            + "."));
        }
        return assumptions;
    }

    /** A mistyped item would escape the comparison with its records. */
    private Optional<Warning> unlistedItems() {
        List<String> listed = names(item -> true);
        List<String> unlisted = safety.events().stream()
                .map(Event::name)
                .filter(event -> !listed.isEmpty() && !safety.itemOf(event).equals(event))
                .map(safety::itemOf)
                .distinct()
                .filter(item -> !listed.contains(item))
                .toList();
        return WarningCode.UNUSED_INPUT
                .about(
                        unlisted,
                        names ->
                                "These items of the fault trees are not among the items of the plan, so their rates were not compared with any records: "
                                        + names + "." + Words.suggest(unlisted.get(0), listed))
                .map(Warning::serious);
    }

    private List<Doubt> findDoubts(ScheduleConsistency schedule) {
        Set<String> evident = Set.copyOf(schedule.evident());
        Map<String, LifeLaw> givenLives = schedule.givenLives();
        List<StudiedItem> tooOld = studied.stream()
                .filter(item -> item.eventRate() != null && check(item).isBeyondRecords())
                .toList();
        return List.of(
                new Doubt(
                        WarningCode.RATE_TOO_LOW,
                        "These items wear out, so the constant failure rates of their events are too low for the ages that the plan allows",
                        names(item -> item.eventRate() != null && check(item).exceeds(item.eventRate())),
                        "Give those events a life distribution in `life`."),
                new Doubt(
                        WarningCode.RATE_BEYOND_RECORDS,
                        "The plan lets these items become older than any unit in their records, so wear-out at"
                                + " higher ages could make the failure rates of their events too low",
                        tooOld.stream().map(StudiedItem::name).toList(),
                        tooOld.isEmpty()
                                ? ""
                                : agesOf(tooOld.get(0))
                                        + " Give each item a limit at which it is replaced or overhauled, no higher than the age of"
                                        + " its oldest unit. A failure-finding task does not count as such a limit. Alternatively,"
                                        + " use `ageRelated` to declare that the item does not wear out."),
                new Doubt(
                        WarningCode.RATE_CONTRADICTED,
                        "The records of these items show more failures than their fault tree events predict",
                        names(item -> Stream.ofNullable(givenLives.get(item.name()))
                                .anyMatch(item.study().evidence()::refutes)),
                        "Correct the event's rate, life or probability, or leave that value out so that the"
                                + " records are used. If the event is only one failure mode of the item, give the event a"
                                + " different name and no `item`."),
                new Doubt(
                        WarningCode.RATE_IN_DOUBT,
                        "The failure rates of the events of these items may be too low",
                        names(item -> item.rateDoubt() != null),
                        reasonsForDoubt()),
                new Doubt(
                        WarningCode.HIDDEN_TAKEN_AS_EVIDENT,
                        "The failures of these items are hidden, but no task finds their events, so the assessment"
                                + " optimistically assumes that they are repaired before each flight",
                        names(item ->
                                !item.study().item().facts().failureDetectable() && evident.contains(item.name())),
                        "List each of these events in the `finds` of an item."));
    }

    private String reasonsForDoubt() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        studied.stream()
                .filter(item -> item.rateDoubt() != null)
                .forEach(item -> byReason.computeIfAbsent(item.rateDoubt(), first -> new ArrayList<>())
                        .add(item.name()));
        return byReason.entrySet().stream()
                .map(each -> (byReason.size() == 1
                                ? "The reason is that "
                                : "For " + Words.list(each.getValue()) + ", the reason is that ")
                        + each.getKey() + ".")
                .collect(Collectors.joining(" "));
    }

    private String agesOf(StudiedItem item) {
        return "For example, " + Words.quote(item.name()) + " can reach an age of "
                + Words.brief(check(item).greatestAge())
                + " hours, but the oldest unit in its records has reached only "
                + Words.brief(item.study().evidence().oldest()) + " hours.";
    }

    private RateCheck check(StudiedItem item) {
        Double interval = intervals.get(item.name());
        return new RateCheck(
                item.study(),
                interval == null ? null : safety.terms().late(interval),
                safety.terms().serviceHours());
    }

    private List<String> names(Predicate<StudiedItem> test) {
        return studied.stream().filter(test).map(StudiedItem::name).toList();
    }
}
