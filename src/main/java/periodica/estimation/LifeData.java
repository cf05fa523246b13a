package periodica.estimation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import periodica.core.NotComputableException;
import periodica.numerics.WeightedPoints;

/**
 * Life records, sorted by what each says: failed at, survived to, failed between, and entered at.
 *
 * @param exposure the sum of the time observed, a bracketed failure counting to its later end
 */
public record LifeData(
        WeightedPoints exact,
        WeightedPoints suspended,
        List<Bracket> brackets,
        WeightedPoints entered,
        long failures,
        long suspensions,
        double exposure) {

    /** So many failures after one age and no later than another. */
    public record Bracket(double after, double by, double count) {}

    public static LifeData of(List<LifeRecord> records) {
        WeightedPoints.Builder exact = new WeightedPoints.Builder();
        WeightedPoints.Builder suspended = new WeightedPoints.Builder();
        WeightedPoints.Builder entered = new WeightedPoints.Builder();
        Map<Bracket, Double> brackets = new LinkedHashMap<>();
        double failures = 0;
        double suspensions = 0;
        for (LifeRecord record : records) {
            double count = (double) record.count();
            if (count == 0) {
                continue;
            }
            if (record.isBracketed()) {
                brackets.merge(new Bracket(record.lastGood(), record.time(), 0), count, Double::sum);
            } else {
                (record.failed() ? exact : suspended).add(record.time(), count);
            }
            if (record.entry() > 0) {
                entered.add(record.entry(), count);
            }
            failures += record.failed() ? count : 0;
            suspensions += record.failed() ? 0 : count;
        }
        double exposure = records.stream()
                .mapToDouble(record -> record.count() * (record.time() - record.entry()))
                .sum();
        if (failures + suspensions > 1e15 || exposure > 1e200) {
            throw new NotComputableException(
                    "The records hold more than 1e15 units or 1e200 of time. Check the counts and the ages.");
        }
        return new LifeData(
                exact.build(),
                suspended.build(),
                brackets.entrySet().stream()
                        .map(each ->
                                new Bracket(each.getKey().after(), each.getKey().by(), each.getValue()))
                        .toList(),
                entered.build(),
                (long) failures,
                (long) suspensions,
                exposure);
    }

    public double exactFailures() {
        return Arrays.stream(exact.weights()).sum();
    }

    /** Returns the exposure without the brackets, within which a unit may already have failed. */
    public double timeKnownGood() {
        return exposure
                - brackets.stream()
                        .mapToDouble(bracket -> bracket.count() * (bracket.by() - bracket.after()))
                        .sum();
    }

    /** Returns the greatest age in the records. */
    public double oldest() {
        return Stream.of(
                        Arrays.stream(exact.points()),
                        Arrays.stream(suspended.points()),
                        brackets.stream().mapToDouble(Bracket::by))
                .mapToDouble(ages -> ages.max().orElse(0))
                .max()
                .orElse(0);
    }
}
