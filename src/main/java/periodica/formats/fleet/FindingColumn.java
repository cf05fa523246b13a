package periodica.formats.fleet;

import static periodica.formats.words.Meaning.CONFIRMED;
import static periodica.formats.words.Meaning.FAILURE;
import static periodica.formats.words.Meaning.FINDING;
import static periodica.formats.words.Meaning.MARK;
import static periodica.formats.words.Meaning.NO;
import static periodica.formats.words.Meaning.NO_FAULT_FOUND;
import static periodica.formats.words.Meaning.STATUS;
import static periodica.formats.words.Meaning.YES;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.log.RemovalEntry.Finding;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** The column that says whether the shop found a fault: in words, or as yes and no under "NFF" or "Confirmed". */
final class FindingColumn {
    private final Column finding;
    private final @Nullable List<String> given;
    private final ListedWords listed;
    private final UnknownWords unknown = new UnknownWords();
    private final CellWords words;
    private @Nullable TableColumn found;

    /** Where the shop reports both outcomes, an empty cell means that it has not reported yet. */
    private boolean blankIsPending;

    FindingColumn(FleetTableOptions options, Vocabulary vocabulary) {
        this.given = options.noFaultFoundValues();
        this.listed = ListedWords.of(given);
        this.words = new CellWords(vocabulary);
        this.finding = Role.of(Content.TEXT, NO_FAULT_FOUND, CONFIRMED)
                .orElse(FINDING)
                .with(FAILURE, STATUS, YES, NO)
                .as("finding", "findings", "shop finding", "shop findings", "shop result")
                .namedBy(options.findingColumn());
    }

    Column column() {
        return finding;
    }

    /** Comes before the status, for which a header such as "Confirmed failure" would also do. */
    void assignByHeader(Roles roles) {
        List<TableColumn> candidates = Roles.preferring(
                roles.candidates(finding),
                each -> each.says(NO_FAULT_FOUND) || each.heading().has(NO_FAULT_FOUND));
        List<TableColumn> surest = roles.surest(finding, candidates);
        roles.assign(finding, surest);
        found = surest.isEmpty() ? null : surest.get(0);
    }

    /** Comes after the status, whose cells may say "NFF" too. */
    void assignByCells(Roles roles) {
        List<TableColumn> saying =
                roles.free().stream().filter(each -> each.says(NO_FAULT_FOUND)).toList();
        if (found == null && saying.size() == 1) {
            found = saying.get(0);
            roles.assume(finding, found, "because some of its cells say that no fault was found");
        }
        blankIsPending = found != null
                && found.values().stream()
                        .map(this::meaning)
                        .toList()
                        .containsAll(List.of(Finding.CONFIRMED, Finding.NO_FAULT_FOUND));
        roles.table().log().setting("noFaultFoundValues", given);
        if (found == null && !listed.isEmpty()) {
            roles.fault(
                    "findingColumn",
                    "`noFaultFoundValues` was given, but no column of shop findings was found. Name that"
                            + " column with the option `findingColumn`.");
        }
    }

    /** Returns null where the shop has not said, or where its words are not known. {@code isExpected} says that a finding is due. */
    @Nullable
    Finding read(Line line, boolean isExpected) {
        if (found == null || line.isBlank(finding)) {
            return isExpected && blankIsPending ? Finding.PENDING : null;
        }
        String text = line.text(finding);
        Finding meaning = meaning(text);
        if (meaning == null && !(isAnswer(text) && found.heading().has(NO_FAULT_FOUND))) {
            unknown.add(text, line);
        }
        return meaning;
    }

    private @Nullable Finding meaning(String text) {
        Set<Meaning> meanings = words.meanings(text);
        Heading heading = Objects.requireNonNull(found).heading();
        if (meanings.contains(NO_FAULT_FOUND) || listed.contains(text)) {
            return Finding.NO_FAULT_FOUND;
        }
        if (isAnswer(text) && heading.hasAny(Set.of(NO_FAULT_FOUND, CONFIRMED))) {
            boolean yes = meanings.contains(YES) || meanings.contains(MARK);
            if (heading.has(NO_FAULT_FOUND)) {
                return yes ? Finding.NO_FAULT_FOUND : null;
            }
            return yes ? Finding.CONFIRMED : Finding.NO_FAULT_FOUND;
        }
        if (meanings.contains(CONFIRMED) || (text.length() > 1 && meanings.contains(FAILURE))) {
            return Finding.CONFIRMED;
        }
        return meanings.contains(Meaning.PENDING) ? Finding.PENDING : null;
    }

    /** Returns whether a text is a yes or a no, under a header that has no legend for it. */
    private boolean isAnswer(String text) {
        Set<Meaning> meanings = words.meanings(text);
        return (meanings.contains(YES) || meanings.contains(MARK) || meanings.contains(NO))
                && !Objects.requireNonNull(found).heading().text().contains("=");
    }

    /** Returns whether the cell says more than nothing or a plain no. */
    boolean hasWords(Line line) {
        return found != null && !line.isBlank(finding) && !line.says(finding, NO);
    }

    Optional<Warning> warning() {
        return unknown.warning(
                WarningCode.UNKNOWN_FINDINGS,
                found,
                "noFaultFoundValues",
                list -> "These shop findings were not recognised, so the unscheduled removals that have them were"
                        + " counted as failures: " + list
                        + ". In a plan, scheduled removals with these findings also count as failures if the item's"
                        + " failure is hidden. If any of them means no fault found, list it in the option"
                        + " `noFaultFoundValues`.");
    }
}
