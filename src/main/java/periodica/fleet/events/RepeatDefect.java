package periodica.fleet.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.fleet.Aircraft;
import periodica.fleet.AtaCodes;
import periodica.fleet.AtaTitles;
import periodica.numerics.IntList;

/**
 * A defect that was reported again and again on one aircraft, by pilots or by maintenance staff.
 *
 * @param aircraft The name of the aircraft.
 * @param ata The first four digits of the ATA code, in the form 36-11.
 * @param title The title of the ATA chapter, if it has a usual one.
 * @param first The date of the first report.
 * @param last The date of the last report.
 * @param count The number of different days with a report.
 */
public record RepeatDefect(
        String aircraft, String ata, @Nullable String title, String first, String last, int count) {

    /** A defect repeats if it is reported on {@code count} different days, and the last is at most {@code days} after the first. */
    public record Rule(int count, int days) {}

    static List<RepeatDefect> find(List<Aircraft> fleet, EventLog log, int months, Rule rule) {
        List<RepeatDefect> found = new ArrayList<>();
        for (Aircraft aircraft : fleet) {
            Budget.checkpoint();
            Map<String, IntList> daysByCode = new HashMap<>();
            for (Event event : log.of(aircraft)) {
                String section = event.code() == null ? null : event.code().section();
                if (section != null && event.kind().isDefectReport() && event.month() < months) {
                    daysByCode.computeIfAbsent(section, code -> new IntList()).add(event.day());
                }
            }
            daysByCode.forEach((code, days) -> addRepeats(aircraft, code, sortedDistinct(days), rule, found));
        }
        found.sort(Comparator.comparing(RepeatDefect::first)
                .thenComparing(RepeatDefect::aircraft)
                .thenComparing(RepeatDefect::ata));
        return found;
    }

    /** Each run of {@code count} days that is short enough is a repeat. Runs that share a day are joined. */
    private static void addRepeats(Aircraft aircraft, String code, int[] days, Rule rule, List<RepeatDefect> found) {
        int from = 0;
        while (from < days.length) {
            int last = from;
            for (int start = from; start <= last && start + rule.count <= days.length; start++) {
                if (days[start + rule.count - 1] - days[start] <= rule.days) {
                    last = start + rule.count - 1;
                }
            }
            if (last > from) {
                found.add(new RepeatDefect(
                        aircraft.name(),
                        code,
                        AtaTitles.of(AtaCodes.chapterOf(code)),
                        LocalDate.ofEpochDay(days[from]).toString(),
                        LocalDate.ofEpochDay(days[last]).toString(),
                        last - from + 1));
            }
            from = last + 1;
        }
    }

    private static int[] sortedDistinct(IntList days) {
        return Arrays.stream(days.toArray()).sorted().distinct().toArray();
    }
}
