package periodica.fleet.api;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import periodica.core.Words;
import periodica.fleet.log.EventEntry;
import periodica.fleet.log.EventEntry.EventKind;

/**
 * The records of one kind in a request, for all months and all aircraft types.
 *
 * @param kind The kind of record: removal, or a kind of event.
 * @param count The number of records, including scheduled removals and short delays.
 * @param first The date of the earliest record.
 * @param last The date of the latest record.
 */
record RecordSpan(String kind, long count, String first, String last) {
    static List<RecordSpan> of(FleetInput input) {
        List<RecordSpan> spans = new ArrayList<>();
        if (!input.log().removals().isEmpty()) {
            spans.add(of(
                    "removal",
                    input.log().removals().stream()
                            .mapToLong(each -> each.date().toEpochDay())
                            .summaryStatistics()));
        }
        Map<EventKind, LongSummaryStatistics> byKind = input.ofReport().events().stream()
                .collect(Collectors.groupingBy(
                        EventEntry::kind,
                        () -> new EnumMap<>(EventKind.class),
                        Collectors.summarizingLong(each -> each.date().toEpochDay())));
        byKind.forEach((kind, days) -> spans.add(of(Words.of(kind), days)));
        return spans;
    }

    private static RecordSpan of(String kind, LongSummaryStatistics days) {
        return new RecordSpan(
                kind,
                days.getCount(),
                LocalDate.ofEpochDay(days.getMin()).toString(),
                LocalDate.ofEpochDay(days.getMax()).toString());
    }
}
