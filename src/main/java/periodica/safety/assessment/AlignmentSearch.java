package periodica.safety.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import periodica.core.Budget;
import periodica.safety.assessment.CheckInfluence.Check;

/**
 * Searches for the use of the variation that gives the highest probability (beam search). If two intervals have the ratio
 * p:q, their hidden failures are present together more often, by a share of 1/(3pq). To reach that ratio, one of them must
 * usually be less late, which lowers the probability. The {@link CheckInfluence} weighs these two effects. This is our own method.
 */
final class AlignmentSearch {

    /** For a higher product of p and q, falling due together adds less than 1%. */
    private static final int MAX_PRODUCT = 32;

    /** A check is moved only if that raises the probability by more than this share. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final int BEAM_WIDTH = 16;
    private static final double ROUNDING = 1e-12;

    /** By the ratio of two intervals, the share by which their failures are present together more often. */
    private static final NavigableMap<Double, Double> OVERLAPS = overlaps();

    private final List<Check> checks;
    private final double[][] pairs;
    private final double[] late;
    private final double flightHours;

    /**
     * The checks that have been placed so far.
     *
     * @param flown the hours between the checks, or 0 for a check that has not been placed
     * @param groups the same number for checks that keep their ratios, and so move together
     */
    private record Layout(double[] flown, int[] groups) {}

    AlignmentSearch(List<Check> checks, double[][] pairs, Assessment.Terms terms) {
        this.checks = checks;
        this.pairs = pairs;
        this.flightHours = terms.flightHours();
        this.late = checks.stream()
                .mapToDouble(check -> terms.late(check.interval()))
                .toArray();
    }

    /** Returns the share by which the failures of two checks are present together more often, which is 0 without a simple ratio. */
    static double overlap(double hours, double otherHours) {
        double ratio = hours / otherHours;
        Map.Entry<Double, Double> nearest = OVERLAPS.ceilingEntry(ratio * (1 - ROUNDING));
        return nearest != null && nearest.getKey() <= ratio * (1 + ROUNDING) ? nearest.getValue() : 0;
    }

    /**
     * Returns the hours that are flown between the checks, or nothing if the full variation for all of them is the worst.
     *
     * @param inWholeFlights whether the ratios must also hold in the long run, which rounds each interval down to whole flights
     */
    double[] worst(boolean inWholeFlights) {
        List<Layout> beam = List.of(new Layout(new double[late.length], new int[late.length]));
        for (int check : order()) {
            Budget.checkpoint();
            // Layouts with the same score are the same layout, reached through different members of a group.
            NavigableMap<Float, Layout> byScore = new TreeMap<>(Comparator.reverseOrder());
            for (Layout layout : beam) {
                waysToAdd(check, layout).forEach(each -> byScore.putIfAbsent((float) score(each.flown), each));
            }
            beam = byScore.values().stream().limit(BEAM_WIDTH).toList();
        }
        if (score(beam.get(0).flown) <= score(late) + ROUNDING) {
            return new double[0];
        }
        return inWholeFlights
                ? beam.stream()
                        .map(this::inWholeFlights)
                        .max(Comparator.comparingDouble(this::scoreInLongRun))
                        .orElseThrow()
                        .flown
                : beam.get(0).flown;
    }

    private Layout inWholeFlights(Layout layout) {
        Layout rounded = layout;
        for (int group = 1; group <= late.length; group++) {
            rounded = inWholeFlights(rounded, group);
        }
        return rounded;
    }

    /** Makes a group less late, until its intervals are whole numbers of flights. It stays as it is if that is not allowed, or lowers the probability. */
    private Layout inWholeFlights(Layout layout, int group) {
        double[] hours = IntStream.range(0, late.length)
                .filter(check -> layout.groups[check] == group)
                .mapToDouble(check -> layout.flown[check])
                .sorted()
                .toArray();
        int mostFlights = hours.length < 2 ? 0 : IntervalRequirement.wholeFlights(hours[0] / flightHours);
        return IntStream.iterate(mostFlights, flights -> flights > 0, flights -> flights - 1)
                .filter(flights -> Arrays.stream(hours)
                        .map(each -> flights * each / hours[0])
                        .allMatch(each -> Math.abs(each - Math.rint(each)) <= ROUNDING * each))
                .mapToObj(flights -> scaled(layout, group, flights * flightHours / hours[0]))
                .findFirst()
                .filter(rounded -> !hasEarlyCheck(rounded) && scoreInLongRun(rounded) >= scoreInLongRun(layout))
                .orElse(layout);
    }

    /** Each check is the one that shares the most with those before it. Of equal ones, that with more influence comes first. */
    private List<Integer> order() {
        List<Integer> order = new ArrayList<>();
        while (order.size() < late.length) {
            order.add(IntStream.range(0, late.length)
                    .filter(check -> !order.contains(check))
                    .boxed()
                    .max(Comparator.comparingDouble(check -> order.stream()
                            .mapToDouble(other -> pairs[check][other])
                            .sum()))
                    .orElseThrow());
        }
        return order;
    }

    /** A check can take a simple ratio to one that it shares failures with, or be as late as it may be on its own. */
    private List<Layout> waysToAdd(int check, Layout layout) {
        List<Layout> ways = new ArrayList<>();
        for (int other = 0; other < late.length; other++) {
            if (layout.flown[other] > 0 && pairs[check][other] > NEGLIGIBLE) {
                double lowest = checks.get(check).interval() / layout.flown[other];
                double highest = late[check] / checks.get(other).interval();
                for (double ratio : OVERLAPS.subMap(lowest * (1 - ROUNDING), highest * (1 + ROUNDING))
                        .keySet()) {
                    ways.add(with(layout, check, ratio * layout.flown[other], layout.groups[other]));
                }
            }
        }
        ways.removeIf(this::hasEarlyCheck);
        ways.add(with(layout, check, late[check], 1 + check));
        return ways;
    }

    /** If the hours are more than the variation allows, the whole group becomes less late. */
    private Layout with(Layout layout, int check, double hours, int group) {
        double[] flown = layout.flown.clone();
        int[] groups = layout.groups.clone();
        flown[check] = hours;
        groups[check] = group;
        return scaled(new Layout(flown, groups), group, Math.min(1, late[check] / hours));
    }

    private static Layout scaled(Layout layout, int group, double factor) {
        double[] flown = new double[layout.flown.length];
        Arrays.setAll(flown, check -> layout.flown[check] * (layout.groups[check] == group ? factor : 1));
        return new Layout(flown, layout.groups);
    }

    private boolean hasEarlyCheck(Layout layout) {
        return IntStream.range(0, late.length)
                .anyMatch(check -> layout.flown[check] > 0
                        && layout.flown[check] < checks.get(check).interval() * (1 - ROUNDING));
    }

    private double scoreInLongRun(Layout layout) {
        return score(Arrays.stream(layout.flown)
                .map(hours -> flightHours * IntervalRequirement.wholeFlights(hours / flightHours))
                .toArray());
    }

    /** Estimates the relative change of the probability, compared with late checks that never fall due together. */
    private double score(double[] flown) {
        double sum = 0;
        for (int a = 0; a < flown.length; a++) {
            double share = flown[a] / late[a];
            if (share > 0 && share < 1 - ROUNDING) {
                sum -= NEGLIGIBLE + checks.get(a).influence() * (1 - share);
            }
            for (int b = 0; b < a && share > 0; b++) {
                sum += flown[b] > 0 ? pairs[a][b] * overlap(flown[a], flown[b]) * share * flown[b] / late[b] : 0;
            }
        }
        return sum;
    }

    private static NavigableMap<Double, Double> overlaps() {
        NavigableMap<Double, Double> overlaps = new TreeMap<>();
        for (int p = 1; p <= MAX_PRODUCT; p++) {
            for (int q = 1; p * q <= MAX_PRODUCT; q++) {
                if (ArithmeticUtils.gcd(p, q) == 1) {
                    overlaps.put((double) p / q, 1.0 / (3 * p * q));
                }
            }
        }
        return overlaps;
    }
}
