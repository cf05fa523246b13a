package periodica.programme.escalation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Clock;
import periodica.fleet.log.Origin;
import periodica.fleet.log.TaskFinding;
import periodica.numerics.DoubleList;

/**
 * The accomplishments of one task, each with its interval. A missing interval is derived from the previous accomplishment on
 * the same aircraft. A lost row would then look like one long interval without a finding, so a derived interval is cut to
 * the task's present interval, unless it is a sample.
 */
final class TaskHistory {
    private static final double HOURS_PER_DAY = 24;

    /** Rounding can make a given interval this many times as long as the gap between the totals, plus one unit. */
    private static final double TOLERANCE = 1.02;

    /** Rows with the same work order are separate accomplishments if they are further apart than this. */
    private static final double LONGEST_VISIT_DAYS = 60;

    private final ProposedTask task;
    private final Clock unit;
    private final boolean mergeRows;
    private final List<Accomplishment> accomplishments = new ArrayList<>();
    private final Map<String, Tally> byAircraft = new LinkedHashMap<>();

    /** The intervals as they were given or derived, before any was cut. */
    private final DoubleList uncut = new DoubleList();

    private final List<Origin> repeated = new ArrayList<>();
    private int cut;
    private int contradicted;

    TaskHistory(ProposedTask task, Clock unit, List<AccomplishmentEntry> entries, boolean mergeRows) {
        this.task = task;
        this.unit = unit;
        this.mergeRows = mergeRows;
        Map<String, List<AccomplishmentEntry>> ofAircraft = new LinkedHashMap<>();
        for (AccomplishmentEntry entry : entries) {
            if (entry.aircraft() == null) {
                accomplishments.add(withInterval(entry, null));
            } else {
                ofAircraft
                        .computeIfAbsent(entry.aircraft(), name -> new ArrayList<>())
                        .add(entry);
            }
        }
        ofAircraft.forEach(this::addAircraft);
    }

    ProposedTask task() {
        return task;
    }

    Clock unit() {
        return unit;
    }

    List<Accomplishment> accomplishments() {
        return accomplishments;
    }

    /** Returns the counts of each aircraft that is named. */
    Map<String, Tally> byAircraft() {
        return byAircraft;
    }

    /** Returns the places of the entries that describe the same accomplishment as another entry. */
    List<Origin> repeated() {
        return repeated;
    }

    /** Returns how many derived intervals were cut. */
    int cut() {
        return cut;
    }

    /** Returns whether more than half of the intervals were cut, which a few missing rows cannot explain. */
    boolean isMostlyCut() {
        return 2L * cut > uncut.size();
    }

    /** Returns how many given intervals were replaced by the shorter time since the previous entry. */
    int contradicted() {
        return contradicted;
    }

    /** Returns the median of the entries' intervals before any was cut, or NaN if there is none. */
    double typicalInterval() {
        return new Median().evaluate(uncut.toArray());
    }

    long minorFindings() {
        return accomplishments.stream()
                .filter(done -> done.finding() == TaskFinding.MINOR)
                .mapToLong(Accomplishment::count)
                .sum();
    }

    /** Spells an interval with its unit. */
    String spell(double interval) {
        return Words.limit(interval) + " " + Words.of(unit);
    }

    private void addAircraft(String aircraft, List<AccomplishmentEntry> entries) {
        Budget.checkpoint();
        Comparator<AccomplishmentEntry> byReading = Comparator.<AccomplishmentEntry>comparingDouble(
                        entry -> entry.reading(unit))
                .thenComparing(AccomplishmentEntry::workOrder, Comparator.nullsLast(Comparator.naturalOrder()));
        boolean allDated = entries.stream().allMatch(entry -> entry.date() != null);
        entries.sort(
                allDated
                        ? Comparator.<AccomplishmentEntry>comparingDouble(entry -> entry.reading(Clock.DAYS))
                                .thenComparing(byReading)
                        : byReading);
        int first = accomplishments.size();
        AccomplishmentEntry previous = null;
        for (AccomplishmentEntry entry : entries) {
            boolean repeats = previous != null && isSameVisit(previous, entry);
            if (repeats) {
                repeated.add(entry.origin());
            }
            if (repeats && (mergeRows || lacksInterval(entry) || lacksInterval(Objects.requireNonNull(previous)))) {
                mergeIntoLast(entry);
            } else {
                accomplishments.add(withInterval(entry, previous));
            }
            previous = entry;
        }
        Tally tally = new Tally();
        accomplishments.subList(first, accomplishments.size()).forEach(tally::add);
        byAircraft.put(aircraft, tally);
    }

    /** An export often has one row for each finding, zone or signature, and so several rows for one accomplishment. */
    private boolean isSameVisit(AccomplishmentEntry earlier, AccomplishmentEntry later) {
        double given = later.sinceLast().in(unit);
        boolean agree = lacksInterval(earlier)
                || lacksInterval(later)
                || earlier.sinceLast().in(unit) == given;
        if (earlier.count() != 1 || later.count() != 1 || !agree) {
            return false;
        }
        double gap = later.reading(unit) - earlier.reading(unit);
        double days = later.reading(Clock.DAYS) - earlier.reading(Clock.DAYS);
        boolean isLater = days > LONGEST_VISIT_DAYS || gap > task.interval() / 2;
        boolean sameOrder = later.workOrder() != null && later.workOrder().equals(earlier.workOrder()) && !isLater;
        boolean isTooSoon = unit == Clock.HOURS && given > HOURS_PER_DAY * (days + 1);
        return sameOrder || gap == 0 || (Double.isNaN(gap) && (days == 0 || isTooSoon));
    }

    private boolean lacksInterval(AccomplishmentEntry entry) {
        return Double.isNaN(entry.sinceLast().in(unit));
    }

    /** Keeps the more serious finding and the shorter interval. */
    private void mergeIntoLast(AccomplishmentEntry entry) {
        Accomplishment last = accomplishments.remove(accomplishments.size() - 1);
        double given = entry.sinceLast().in(unit);
        accomplishments.add(new Accomplishment(
                entry.finding().compareTo(last.finding()) > 0 ? entry : last.entry(),
                Double.isNaN(given) || last.interval() < given ? last.interval() : given));
    }

    private Accomplishment withInterval(AccomplishmentEntry entry, @Nullable AccomplishmentEntry previous) {
        double gap = previous == null || previous.count() > 1 || entry.count() > 1 ? Double.NaN : gap(previous, entry);
        // A missing row can only make a gap longer, so a given interval that is clearly longer than the gap is wrong.
        boolean isContradicted = entry.sinceLast().in(unit) > TOLERANCE * gap + 1;
        double interval =
                lacksInterval(entry) || isContradicted ? gap : entry.sinceLast().in(unit);
        if (!Double.isNaN(interval)) {
            uncut.add(interval);
        }
        boolean isCut = lacksInterval(entry) && !entry.sample() && interval > task.interval();
        cut += isCut ? 1 : 0;
        contradicted += isContradicted ? 1 : 0;
        return new Accomplishment(entry, isCut ? task.interval() : interval);
    }

    private double gap(AccomplishmentEntry previous, AccomplishmentEntry entry) {
        double gap = entry.reading(unit) - previous.reading(unit);
        if (gap < 0) {
            throw new InvalidInputException(entry.origin()
                    .fault(
                            TaskUnits.readingField(unit),
                            "The aircraft has " + spell(entry.reading(unit)) + " here, but it had "
                                    + spell(previous.reading(unit)) + " on an earlier date ("
                                    + previous.origin().name() + "). Correct the date or the total."));
        }
        return gap > 0 ? gap : Double.NaN;
    }
}
