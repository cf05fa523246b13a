package periodica.formats.fleet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.fleet.log.EventEntry.EventKind;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The column that gives the kind of each event. */
final class KindColumn {
    private static final Map<EventKind, Meaning> MEANINGS = new EnumMap<>(Map.of(
            EventKind.PIREP, Meaning.PIREP,
            EventKind.MAREP, Meaning.MAREP,
            EventKind.DELAY, Meaning.DELAY,
            EventKind.CANCELLATION, Meaning.FLIGHT_CANCELLATION,
            EventKind.DIVERSION, Meaning.DIVERSION,
            EventKind.TURNBACK, Meaning.TURNBACK));

    private final Column column;
    private final EventTableOptions options;
    private final @Nullable EventKind usual;
    private final CellWords words;
    private final Map<EventKind, ListedWords> listed = new EnumMap<>(EventKind.class);
    private final Map<String, EventKind> known = new HashMap<>();

    /** {@code usual} is the kind of a row that does not give one; null if every row must. */
    KindColumn(@Nullable String header, EventTableOptions options, @Nullable EventKind usual, CellWords words) {
        this.column = Column.text(
                        "kind",
                        "type,event,event type,event kind,type of event,report type,entry type,interruption type,d/c,dly/cnx,p/m,pirep/marep")
                .namedBy(header);
        this.options = options;
        this.usual = usual;
        this.words = words;
        Stream.of(EventKind.values()).forEach(kind -> listed.put(kind, ListedWords.of(options.valuesOf(kind))));
    }

    /** Returns the kind that a word of the vocabulary names. */
    static Optional<EventKind> kindOf(String text, CellWords words) {
        Set<Meaning> meanings = words.meanings(text);
        return MEANINGS.entrySet().stream()
                .filter(each -> meanings.contains(each.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    Column column() {
        return column;
    }

    void assign(Roles roles) {
        List<TableColumn> headed = roles.candidates(column);
        List<TableColumn> chosen = column.isNamed()
                ? headed
                : Roles.preferring(
                        roles.free().stream().filter(this::holdsKinds).toList(), headed::contains);
        if (chosen.isEmpty()) {
            // Codes such as P and M are not understood, but they must not be ignored.
            chosen = headed.stream()
                    .filter(found -> usual == null || found.values().size() > 1)
                    .toList();
        }
        roles.assign(column, chosen);
        if (chosen.isEmpty() && usual == null && !column.isNamed()) {
            roles.fault(
                    column.parameter(),
                    "No column with the kinds of the events was found. Name it with the option `kindColumn`. If the table has"
                            + " only pilot reports, send it as the table `pireps`. If it has only delays, send it as the table `delays`.");
        }
        Stream.of(EventKind.values())
                .forEach(kind -> roles.table().log().setting(parameterOf(kind), options.valuesOf(kind)));
    }

    /** Returns the kind that a text names, in the options or in the vocabulary. In a log of delays, "Maintenance" is the cause of a delay. */
    @Nullable
    EventKind named(String text) {
        return known.computeIfAbsent(
                text,
                word -> listed.entrySet().stream()
                        .filter(each -> each.getValue().contains(word))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .or(() -> Optional.of(EventKind.DELAY).filter(delay -> delay == usual && isCause(word)))
                        .or(() -> kindOf(word, words))
                        .orElse(null));
    }

    /** Returns null after reporting a fault. */
    @Nullable
    EventKind read(Line line) {
        if (usual != null && line.isBlank(column)) {
            return usual;
        }
        String text = line.text(column);
        EventKind kind = named(text);
        if (kind == null && !text.isEmpty()) {
            line.fault(
                    column,
                    parameterOf(EventKind.PIREP),
                    "The kind of event " + Words.quote(text)
                            + " is not recognised. List it in `pirepValues`, `marepValues`, `delayValues`,"
                            + " `cancellationValues`, `diversionValues` or `turnbackValues`. If such rows should not count, list them in"
                            + " `leaveOutRows`. If the column does not contain kinds of events, list it in `ignoreColumns`.");
        }
        return kind;
    }

    private boolean isCause(String word) {
        return words.meanings(word).contains(Meaning.TECHNICAL)
                || words.meanings(word).contains(Meaning.NOT_TECHNICAL);
    }

    /** In a log of delays, "Pilot" says who reported the defect, and a column with only some kinds is left to {@link KindMarks}. */
    private boolean holdsKinds(TableColumn found) {
        List<EventKind> kinds = found.values().stream()
                .filter(text -> usual != EventKind.DELAY || !isCause(text))
                .map(this::named)
                .filter(Objects::nonNull)
                .toList();
        return !kinds.isEmpty()
                && (usual == EventKind.DELAY
                        ? kinds.size() == found.values().size()
                                && !kinds.stream().allMatch(EventKind::isDefectReport)
                        : 2 * kinds.size() >= found.values().size());
    }

    private static String parameterOf(EventKind kind) {
        return Words.of(kind) + "Values";
    }
}
