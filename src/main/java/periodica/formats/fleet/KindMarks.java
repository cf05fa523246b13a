package periodica.formats.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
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

/**
 * The ways in which a log marks the kind of an event outside its column of kinds. A cancellation that is missed here would be
 * read as a delay of zero minutes, and would not count at all.
 */
final class KindMarks {
    private static final Pattern NOT_A_LETTER = Pattern.compile("\\P{L}+");

    private final CellWords words;
    private final List<Mark> marks = new ArrayList<>();
    private final UnknownWords remarks = new UnknownWords();
    private List<TableColumn> otherColumns = List.of();
    private @Nullable TableColumn remarkColumn;

    /** A column, and the kind that a text in it marks, if any. */
    private record Mark(TableColumn column, Function<String, Optional<EventKind>> kind) {}

    KindMarks(CellWords words) {
        this.words = words;
    }

    /** Takes the columns that are named after a kind, such as "Cancelled", "MAREP" or "Diverted to". */
    void assignByHeader(Roles roles, boolean isPirepLog) {
        for (TableColumn found : roles.free()) {
            List<EventKind> kinds = Stream.concat(
                            Stream.of(found.heading().bare()), NOT_A_LETTER.splitAsStream(found.title()))
                    .flatMap(word -> KindColumn.kindOf(word, words).stream())
                    .distinct()
                    .toList();
            if (kinds.size() == 1
                    && kinds.get(0) != EventKind.DELAY
                    && kinds.get(0).isDefectReport() == isPirepLog) {
                assign(found, kinds.get(0), roles);
            }
        }
    }

    /** Takes the further columns that have a word such as "Cancelled" in some rows. */
    void assignByCells(Roles roles) {
        otherColumns = roles.free();
        for (TableColumn found : otherColumns) {
            if (found.values().stream().anyMatch(text -> outcome(text).isPresent())) {
                roles.assign(nextColumn(), List.of(found));
                marks.add(new Mark(found, this::outcome));
            }
        }
    }

    /** Returns the kind that a row is marked with. A cancellation comes before a diversion or a turnback, because it lowers the dispatch reliability. */
    Optional<EventKind> read(Line line) {
        return marks.isEmpty()
                ? Optional.empty()
                : marks.stream()
                        .flatMap(mark -> mark.kind.apply(line.text(mark.column)).stream())
                        .min(Comparator.naturalOrder());
    }

    /** Returns whether a remark calls the flight cancelled. It is asked only of a delay that has no length. */
    boolean isRemarkedAsCancelled(Line line) {
        for (TableColumn column : otherColumns) {
            Optional<String> found = NOT_A_LETTER
                    .splitAsStream(line.text(column))
                    .filter(word -> words.meanings(word).contains(Meaning.FLIGHT_CANCELLATION))
                    .findFirst();
            if (found.isPresent()) {
                remarks.add(found.get(), line);
                remarkColumn = remarkColumn == null ? column : remarkColumn;
                return true;
            }
        }
        return false;
    }

    Optional<Warning> warning() {
        return remarks.warning(
                WarningCode.ASSUMED_COLUMN,
                remarkColumn,
                "ignoreColumns",
                listed ->
                        "Some delays have no length, and were read as cancellations because their remarks have these words: "
                                + listed + ".");
    }

    private void assign(TableColumn found, EventKind kind, Roles roles) {
        boolean isYesOrNo = found.values().stream()
                .allMatch(text -> isNo(text) || Line.truth(text).isPresent());
        if (isYesOrNo) {
            // Under "PIREP", a no means that maintenance staff made the report.
            Optional<EventKind> otherwise =
                    Optional.of(EventKind.MAREP).filter(other -> kind == EventKind.PIREP && !found.isEmpty());
            roles.assign(nextColumn(), List.of(found));
            marks.add(new Mark(found, text -> isNo(text) ? otherwise : Optional.of(kind)));
        } else if (!kind.isDefectReport()
                && !found.holdsNumbers()
                && (found.hasEmptyCells() || found.values().stream().anyMatch(this::isNo))) {
            roles.assign(nextColumn(), List.of(found));
            roles.warn(WarningCode.ASSUMED_COLUMN
                    .warning("Each row with a text in the column " + Words.quote(found.title()) + " was read as a "
                            + Words.of(kind) + ".")
                    .inColumn(found.title())
                    .withParameter("ignoreColumns"));
            marks.add(new Mark(found, text -> Optional.of(kind).filter(marked -> !isNo(text))));
        }
    }

    private boolean isNo(String text) {
        return text.isEmpty()
                || words.meanings(text).contains(Meaning.NOTHING)
                || Line.truth(text).equals(Optional.of(false));
    }

    private Optional<EventKind> outcome(String text) {
        return KindColumn.kindOf(text, words).filter(kind -> !kind.isDefectReport() && kind != EventKind.DELAY);
    }

    private Column nextColumn() {
        return Role.of(Content.TEXT).as("kind" + (marks.size() + 2));
    }
}
