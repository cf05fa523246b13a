package periodica.formats.fleet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.EventEntry;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.numerics.Hashes;

/**
 * Finds the rows of a log that are the same event. Exports overlap, a defect has a row for each action, and a delay has a row for
 * each of its causes. Rows are compared by a 64-bit hash, because there can be a million.
 */
final class RepeatedEvents {
    private static final String PARAMETER = "mergeEvents";
    private static final Pattern OF_AN_EVENT =
            Pattern.compile("(?:defect|pirep|report|event|entry|delay|record)(?:no|nr|num|number|id|ref)|id");
    private static final Pattern OF_A_FLIGHT_OR_PAGE =
            Pattern.compile("(?:flight|flt|(?:tech)?log(?:page)?)(?:no|nr|num|number)?");

    /** Without numbers, equal rows can be separate events. They are doubted only if a month has this many, and this share. */
    private static final int MANY = 5;

    private static final double LARGE_SHARE = 0.25;

    /** About half of the rows are repeats in a month that was exported twice. That is clear if most other months have few. */
    private static final double DOUBLED_SHARE = 0.4;

    private final @Nullable Boolean merge;
    private final TableFile file;
    private final @Nullable TableColumn number;
    private final boolean numbersEvents;
    private final List<EventEntry> events = new ArrayList<>();
    private final LongStream.Builder keys = LongStream.builder();
    private final Map<YearMonth, Integer> repeatsByMonth = new TreeMap<>();

    /** {@code merge} is the user's choice, if any. */
    RepeatedEvents(@Nullable Boolean merge, Roles roles) {
        this.merge = merge;
        this.file = roles.table().file();
        Optional<TableColumn> ofEvents = column(OF_AN_EVENT, roles);
        numbersEvents = ofEvents.isPresent();
        number = ofEvents.or(() -> column(OF_A_FLIGHT_OR_PAGE, roles)).orElse(null);
        if (number != null) {
            roles.excuse(number);
        }
        roles.table().log().setting(PARAMETER, merge);
    }

    int size() {
        return events.size();
    }

    void add(EventEntry event, Line line) {
        String id = number == null || !isNumber(line.text(number)) ? "" : line.text(number);
        boolean isReport = event.kind().isDefectReport();
        // The actions on a defect have different dates, and the causes of a delay have different codes and lengths.
        long key = hash(hash(hash(1, id), event.aircraft()), event.kind().name());
        key = isReport && numbersEvents && !id.isEmpty()
                ? key
                : hash(key, event.date().toEpochDay());
        key = isReport || id.isEmpty()
                ? hash(hash(key, String.valueOf(event.ata())), Objects.hashCode(event.minutes()))
                : key;
        // The lowest bit says whether the row has a number.
        keys.add(key << 1 | (id.isEmpty() ? 0 : 1));
        events.add(event);
    }

    /** Returns the events, or asks whether rows with the same number are one event. */
    List<EventEntry> events() {
        if (Boolean.FALSE.equals(merge)) {
            return events;
        }
        long[] all = keys.build().toArray();
        long[] repeated = repeated(all);
        Map<Long, Integer> places = new HashMap<>();
        Set<List<Object>> parts = new HashSet<>();
        List<EventEntry> kept = new ArrayList<>(events.size());
        for (int i = 0; i < all.length; i++) {
            EventEntry event = events.get(i);
            boolean hasTwin = Arrays.binarySearch(repeated, all[i]) >= 0;
            boolean isNewPart = hasTwin && parts.add(Arrays.asList(all[i], event.ata(), event.minutes()));
            Integer first = hasTwin ? places.putIfAbsent(all[i], kept.size()) : null;
            if (first != null && merge != null) {
                kept.set(first, merged(kept.get(first), event, isNewPart));
            } else if (first != null && (all[i] & 1) == 1) {
                throw question(event, kept.get(first));
            } else {
                kept.add(event);
            }
            if (first != null) {
                repeatsByMonth.merge(YearMonth.from(event.date()), 1, Integer::sum);
            }
        }
        return kept;
    }

    /** Is called after {@link #events}. It refuses months that were clearly exported twice. */
    Optional<Warning> warning() {
        int repeats =
                repeatsByMonth.values().stream().mapToInt(Integer::intValue).sum();
        if (merge != null || repeats < MANY) {
            return Optional.of(WarningCode.UNUSED_INPUT
                            .warning(Words.count(repeats, "row")
                                    + " repeated an event of an earlier row, and did not count again.")
                            .withParameter(PARAMETER))
                    .filter(warning -> merge != null && repeats > 0);
        }
        Map<YearMonth, Integer> rows = new HashMap<>();
        events.forEach(event -> rows.merge(YearMonth.from(event.date()), 1, Integer::sum));
        List<String> doubtful = monthsWithRepeats(LARGE_SHARE, rows);
        UnaryOperator<String> message = listed ->
                "Many rows repeat an earlier row, as they do if two exports overlap. The rates are then too high, and the alerts may be false. Set `mergeEvents=true` to count equal rows once, or `mergeEvents=false` if they are separate events. The months are: "
                        + listed + ".";
        if (!monthsWithRepeats(DOUBLED_SHARE, rows).isEmpty() && 2 * doubtful.size() < rows.size()) {
            throw file.invalid(Fault.ofParameter(PARAMETER, message.apply(Words.list(doubtful))));
        }
        return WarningCode.REPEATED_ROWS.about(doubtful, message).map(warning -> warning.withParameter(PARAMETER));
    }

    private List<String> monthsWithRepeats(double share, Map<YearMonth, Integer> rows) {
        return repeatsByMonth.entrySet().stream()
                .filter(month -> month.getValue() >= Math.max(MANY, share * rows.getOrDefault(month.getKey(), 0)))
                .map(month -> month.getKey().toString())
                .toList();
    }

    /** Keeps the earlier date, and adds up the parts of a delay. The longer part gives the ATA code. */
    private static EventEntry merged(EventEntry first, EventEntry other, boolean isNewPart) {
        if (isNewPart && first.minutes() != null && other.minutes() != null) {
            String ata = other.minutes() > first.minutes() && other.ata() != null ? other.ata() : first.ata();
            return new EventEntry(
                    first.origin(),
                    first.date(),
                    first.aircraft(),
                    first.kind(),
                    ata,
                    first.minutes() + other.minutes());
        }
        return other.date().isBefore(first.date()) ? other : first;
    }

    private InvalidInputException question(EventEntry event, EventEntry first) {
        Fault at = event.origin()
                .fault(
                        null,
                        "This row has the same aircraft and the same "
                                + Words.quote(Objects.requireNonNull(number).title()) + " as row "
                                + first.origin().row()
                                + ". If such rows are one event, set `mergeEvents=true`. The different parts of a delay are then added up. If they are separate events, set `mergeEvents=false`.");
        return new InvalidInputException(
                new Fault(null, PARAMETER, at.file(), at.row(), null, at.detail(), null, at.sheet(), at.part(), null));
    }

    /** Returns the keys that occur more than once, in ascending order. */
    private static long[] repeated(long[] keys) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        return IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
    }

    private static Optional<TableColumn> column(Pattern header, Roles roles) {
        return roles.free().stream()
                .filter(found ->
                        header.matcher(found.heading().whole() + (found.title().contains("#") ? "no" : ""))
                                        .matches()
                                && !found.isEmpty())
                .findFirst();
    }

    /** A dash or a word such as NIL stands for a missing number. */
    private static boolean isNumber(String text) {
        return StringUtils.containsAny(text, EventTable.DIGITS);
    }

    private static long hash(long start, String text) {
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            hash = hash(hash, text.charAt(i));
        }
        return hash(hash, -1);
    }

    private static long hash(long start, long value) {
        return Hashes.mix(start ^ value);
    }
}
