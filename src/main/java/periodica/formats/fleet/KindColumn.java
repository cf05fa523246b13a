package periodica.formats.fleet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.fleet.log.EventEntry.EventKind;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** Finds the kind of each event: in a column of kinds, in a yes-or-no column such as "Cancelled", or from the table itself. */
final class KindColumn {
    private static final Map<EventKind, Meaning> MEANINGS = new EnumMap<>(Map.of(
            EventKind.PIREP, Meaning.PIREP,
            EventKind.MAREP, Meaning.MAREP,
            EventKind.DELAY, Meaning.DELAY,
            EventKind.CANCELLATION, Meaning.FLIGHT_CANCELLATION,
            EventKind.DIVERSION, Meaning.DIVERSION,
            EventKind.TURNBACK, Meaning.TURNBACK));

    /** If a row has several flags, the first of these is its kind. */
    private static final List<EventKind> FLAGGED =
            List.of(EventKind.CANCELLATION, EventKind.DIVERSION, EventKind.TURNBACK);

    private final Column column;
    private final EventTableOptions options;
    private final @Nullable EventKind usual;
    private final CellWords words;
    private final Map<EventKind, ListedWords> listed = new EnumMap<>(EventKind.class);
    private final Map<EventKind, Column> flags = new EnumMap<>(EventKind.class);
    private final Map<String, EventKind> known = new HashMap<>();

    /** {@code usual} is the kind of a row that does not give one; null if every row must. */
    KindColumn(@Nullable String header, EventTableOptions options, @Nullable EventKind usual, CellWords words) {
        this.column = Column.text(
                        "kind",
                        "type,event,event type,event kind,type of event,report type,entry type,interruption type")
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
        if (usual != EventKind.PIREP) {
            FLAGGED.forEach(kind -> assignFlag(kind, roles));
        }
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

    /** Returns the kind that a text names, in the options or in the vocabulary. */
    @Nullable
    EventKind named(String text) {
        return known.computeIfAbsent(
                text,
                word -> listed.entrySet().stream()
                        .filter(each -> each.getValue().contains(word))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .or(() -> kindOf(word, words))
                        .orElse(null));
    }

    /** Returns null after reporting a fault. */
    @Nullable
    EventKind read(Line line) {
        for (Map.Entry<EventKind, Column> flag : flags.entrySet()) {
            if (!line.isBlank(flag.getValue()) && line.flag(flag.getValue())) {
                return flag.getKey();
            }
        }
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

    private boolean holdsKinds(TableColumn found) {
        return !found.isEmpty()
                && found.isSeenWhole()
                && 2
                                * found.values().stream()
                                        .filter(text -> named(text) != null)
                                        .count()
                        >= found.values().size()
                // "Maintenance" may also be the department that is responsible for a delay.
                && (usual != EventKind.DELAY
                        || found.values().stream()
                                .map(this::named)
                                .anyMatch(kind -> kind != null && !kind.isDefectReport()));
    }

    private void assignFlag(EventKind kind, Roles roles) {
        roles.free().stream()
                .filter(found -> !found.heading().terms().isEmpty()
                        && kindOf(found.heading().terms().get(0).text(), words)
                                .or(() -> kindOf(found.heading().bare(), words))
                                .equals(Optional.of(kind)))
                .filter(found -> found.values().stream()
                        .allMatch(text -> Line.truth(text).isPresent()
                                || words.meanings(text).contains(Meaning.NOTHING)))
                .findFirst()
                .ifPresent(found -> {
                    Column flag = Role.of(Content.TEXT).as(Words.of(kind));
                    roles.assign(flag, List.of(found));
                    flags.put(kind, flag);
                });
    }

    private static String parameterOf(EventKind kind) {
        return Words.of(kind) + "Values";
    }
}
