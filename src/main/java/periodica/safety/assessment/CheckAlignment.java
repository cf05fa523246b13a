package periodica.safety.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import periodica.core.Budget;
import periodica.core.Instances;
import periodica.core.Words;
import periodica.numerics.Vectors;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * Brings checks together as far as their permitted variation allows. An operator does that to save visits, and it raises the
 * probability that their failures are present together. Each interval, from the shortest up, joins a group of shorter ones if it
 * can become a multiple of the longest of them. Every group is then as late as all its members allow. This is our own method.
 *
 * @param flown by each scheduled interval, the hours that are flown; empty if that would be the full variation for all
 * @param multiples for each interval in rising order, its multiple of the shortest in its group; empty in the same case
 */
public record CheckAlignment(Map<Double, Double> flown, List<Integer> multiples) {

    /** Beyond this ratio of two intervals, falling due together adds less than about 1%. */
    private static final int MAX_RATIO = 32;

    private static final double ROUNDING = 1e-12;

    /** Some intervals that are multiples of a base, which may be from {@code lowest} to {@code highest}. */
    private record Group(Map<Double, Integer> members, int longest, double lowest, double highest) {

        Group with(double interval, int multiple, double lateness) {
            Map<Double, Integer> more = new HashMap<>(members);
            more.put(interval, multiple);
            return new Group(
                    more,
                    multiple,
                    Math.max(lowest, interval / multiple),
                    Math.min(highest, lateness * interval / multiple));
        }

        /** Returns the group with one more interval, in which the intervals are the longest, or nothing if it cannot join. */
        Optional<Group> joinedBy(double interval, double lateness) {
            int first = (int) Math.min(MAX_RATIO + 1, Math.max(1, interval / (longest * highest)));
            int last = (int) Math.min(MAX_RATIO, 1 + lateness * interval / (longest * lowest));
            return IntStream.rangeClosed(first, last)
                    .filter(ratio -> (long) ratio * longest <= Integer.MAX_VALUE)
                    .mapToObj(ratio -> with(interval, ratio * longest, lateness))
                    .filter(group -> group.lowest <= group.highest * (1 + ROUNDING))
                    .max(Comparator.comparingDouble(group -> group.longest * group.highest * group.highest));
        }
    }

    /** Takes the scheduled intervals of the hidden events of one failure condition. */
    public static CheckAlignment of(DoubleStream intervals, Assessment.Terms terms) {
        double lateness = 1 + terms.variation();
        List<Group> groups = new ArrayList<>();
        for (double interval : Vectors.distinct(
                intervals.filter(hours -> hours > terms.flightHours()).toArray())) {
            Budget.checkpoint();
            int place = groups.size() - 1;
            while (place >= 0 && groups.get(place).joinedBy(interval, lateness).isEmpty()) {
                place--;
            }
            if (place < 0) {
                groups.add(new Group(Map.of(interval, 1), 1, interval, lateness * interval));
            } else {
                groups.add(groups.remove(place).joinedBy(interval, lateness).orElseThrow());
            }
        }
        Map<Double, Double> flown = new TreeMap<>();
        Map<Double, Integer> multiples = new TreeMap<>();
        for (Group group : groups) {
            group.members.forEach((interval, multiple) -> flown.put(interval, multiple * group.highest));
            multiples.putAll(group.members);
        }
        return flown.entrySet().stream().allMatch(each -> each.getValue() >= lateness * each.getKey() * (1 - ROUNDING))
                ? new CheckAlignment(Map.of(), List.of())
                : new CheckAlignment(flown, List.copyOf(multiples.values()));
    }

    /** Returns the scheduled intervals of the hidden events that pass a test. */
    static DoubleStream intervalsOf(FaultTree tree, IntPredicate events) {
        return IntStream.range(0, tree.events().size())
                .filter(events)
                .mapToObj(event -> tree.events().get(event).inspectionInterval())
                .filter(Objects::nonNull)
                .mapToDouble(hours -> hours);
    }

    /** Returns true if it is the same as making every check as late as it may be. */
    public boolean isAllLate() {
        return flown.isEmpty();
    }

    /** Returns a tree as it is flown. A replacement age is extended like the interval of its checks, and everything else in full. */
    public FaultTree applyTo(FaultTree scheduled, Assessment.Terms terms) {
        List<Event> events = new ArrayList<>(terms.late(scheduled).events());
        for (int number = 0; number < events.size(); number++) {
            Event event = scheduled.events().get(number);
            Double interval = event.inspectionInterval();
            Double hours = interval == null ? null : flown.get(interval);
            if (interval != null && hours != null) {
                // Without the rounding, a whole number of flights could fall just short of itself.
                events.set(number, event.extended(value -> Precision.round(value * hours / interval, 9)));
            }
        }
        return new FaultTree(events, scheduled.gates(), scheduled.numbers());
    }

    /** Lists each interval with the hours that are flown. */
    String describe() {
        Instances listed = new Instances();
        flown.forEach(
                (interval, hours) -> listed.add(() -> Words.number(interval) + " flown as " + Words.brief(hours)));
        return listed.list();
    }
}
