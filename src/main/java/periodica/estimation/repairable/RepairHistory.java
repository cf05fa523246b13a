package periodica.estimation.repairable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.Words;
import periodica.estimation.Histories;

/**
 * One repaired unit.
 *
 * @param entry the age from which it was watched
 * @param failures its ages at them, rising
 * @param end the age up to which it was watched
 * @param hasEnd whether the records give that age; if not, it is that of the last failure
 * @param inOrder whether the records give its failures by age, in either direction
 */
public record RepairHistory(String unit, double entry, double[] failures, double end, boolean hasEnd, boolean inOrder) {

    /** Sorts records by their units, and objects to those that contradict a unit's end. */
    public static List<RepairHistory> of(List<RepairRecord> records, Histories.Objection objection) {
        Map<String, List<RepairRecord>> units = new LinkedHashMap<>();
        records.forEach(record ->
                units.computeIfAbsent(record.unit(), unit -> new ArrayList<>(2)).add(record));
        return units.values().stream().map(own -> ofOne(own, objection)).toList();
    }

    private static RepairHistory ofOne(List<RepairRecord> records, Histories.Objection objection) {
        Budget.checkpoint();
        String unit = records.get(0).unit();
        List<RepairRecord> ends =
                records.stream().filter(record -> !record.failed()).toList();
        double end = ends.isEmpty()
                ? records.stream().mapToDouble(RepairRecord::age).max().orElseThrow()
                : ends.get(0).age();
        if (ends.size() > 1) {
            objection.raise(
                    ends.get(1).position(),
                    "The unit " + Words.quote(unit)
                            + " has more than one end-of-observation record. Give only the last age at which the unit"
                            + " was observed.");
        } else {
            records.stream()
                    .filter(record -> record.age() > end)
                    .findFirst()
                    .ifPresent(
                            late -> objection.raise(
                                    late.position(),
                                    "The unit " + Words.quote(unit)
                                            + " has a failure after its observation ended at an age of "
                                            + Words.number(end)
                                            + ". Every time must be the total age of the unit, not the time since its last failure."));
        }
        double[] listed = records.stream()
                .filter(RepairRecord::failed)
                .mapToDouble(RepairRecord::age)
                .toArray();
        double[] rising = Arrays.stream(listed).sorted().toArray();
        boolean inOrder = Arrays.equals(listed, rising)
                || IntStream.range(0, listed.length).allMatch(i -> listed[i] == rising[listed.length - 1 - i]);
        return new RepairHistory(unit, entry(records, rising, objection), rising, end, !ends.isEmpty(), inOrder);
    }

    /** One record may give the entry for all. A record may also start at the failure before it, as in a table of start and stop ages. */
    private static double entry(List<RepairRecord> records, double[] failures, Histories.Objection objection) {
        double entry = records.stream()
                .map(RepairRecord::entry)
                .filter(Objects::nonNull)
                .min(Double::compare)
                .orElse(0.0);
        for (RepairRecord record : records) {
            Double own = record.entry();
            String unit = "The unit " + Words.quote(record.unit());
            if (own != null && own > entry && (own > record.age() || Arrays.binarySearch(failures, own) < 0)) {
                objection.raise(
                        record.position(),
                        unit + " has two ages at which its observation started (`entry`): " + Words.number(entry)
                                + " and " + Words.number(own)
                                + ". Give only one. If the observation had a gap, give each period its own unit name.");
                break;
            } else if (entry > 0 && (record.failed() ? record.age() <= entry : record.age() < entry)) {
                objection.raise(
                        record.position(),
                        unit + " has a record at an age of " + Words.number(record.age())
                                + ", which is not after its observation started (`entry`) at " + Words.number(entry)
                                + ". Every time must be the total age of the unit.");
                break;
            }
        }
        return entry;
    }

    /** Returns whether its observation had started when a failure happened at an age. */
    boolean isWatchedBy(double age) {
        return entry == 0 || entry < age;
    }

    /** Returns the failures whose ages are free. One that ends the record is not. */
    double[] failuresWithin() {
        return hasEnd ? failures : Arrays.copyOf(failures, failures.length - 1);
    }
}
