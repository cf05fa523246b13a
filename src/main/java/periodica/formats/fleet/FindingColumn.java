package periodica.formats.fleet;

import static periodica.formats.words.Meaning.CONFIRMED;
import static periodica.formats.words.Meaning.FAILURE;
import static periodica.formats.words.Meaning.FINDING;
import static periodica.formats.words.Meaning.MARK;
import static periodica.formats.words.Meaning.NO;
import static periodica.formats.words.Meaning.NO_FAULT_FOUND;
import static periodica.formats.words.Meaning.STATUS;
import static periodica.formats.words.Meaning.YES;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.RemovalEntry.Finding;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;

/** The column that says whether the shop found a fault: in words, or as yes and no under "NFF" or "Confirmed". */
final class FindingColumn {
    private static final int MAX_UNKNOWN_KEPT = 100;

    private final Column finding;
    private final @Nullable List<String> given;
    private final Set<String> listed;
    private final Set<String> unknown = new LinkedHashSet<>();
    private @Nullable TableColumn found;
    private int firstUnknownRow;

    FindingColumn(FleetTableOptions options) {
        this.given = options.noFaultFoundValues();
        this.listed = Objects.requireNonNullElse(options.noFaultFoundValues(), List.<String>of()).stream()
                .map(NameMatcher::key)
                .collect(Collectors.toSet());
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
        roles.table().log().setting("noFaultFoundValues", given);
        if (found == null && !listed.isEmpty()) {
            roles.fault(
                    "findingColumn",
                    "`noFaultFoundValues` was given, but no column of shop findings was found. Name that"
                            + " column with the option `findingColumn`.");
        }
    }

    /** Returns null where the shop has not said, or where its words are not known. */
    @Nullable
    Finding read(Line line) {
        if (found == null || line.isBlank(finding)) {
            return null;
        }
        String text = line.text(finding);
        if (line.says(finding, NO_FAULT_FOUND) || (!listed.isEmpty() && listed.contains(NameMatcher.key(text)))) {
            return Finding.NO_FAULT_FOUND;
        }
        boolean yes = line.says(finding, YES) || line.says(finding, MARK);
        if ((yes || line.says(finding, NO)) && !found.heading().text().contains("=")) {
            if (found.heading().has(NO_FAULT_FOUND)) {
                return yes ? Finding.NO_FAULT_FOUND : null;
            }
            if (found.heading().has(CONFIRMED)) {
                return yes ? Finding.CONFIRMED : Finding.NO_FAULT_FOUND;
            }
        }
        if (line.says(finding, CONFIRMED) || (text.length() > 1 && line.says(finding, FAILURE))) {
            return Finding.CONFIRMED;
        }
        if (unknown.isEmpty()) {
            firstUnknownRow = line.rowNumber();
        }
        if (unknown.size() < MAX_UNKNOWN_KEPT) {
            unknown.add(text);
        }
        return null;
    }

    /** Returns whether the cell says more than nothing or a plain no. */
    boolean hasWords(Line line) {
        return found != null && !line.isBlank(finding) && !line.says(finding, NO);
    }

    Optional<Warning> warning() {
        if (found == null || unknown.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(WarningCode.UNKNOWN_FINDINGS
                .warning("These shop findings were not recognised, so the unscheduled removals that have them were"
                        + " counted as failures: " + Words.list(List.copyOf(unknown))
                        + ". In a plan, scheduled removals with these findings also count as failures if the item's"
                        + " failure is hidden. If any of them means no fault found, list it in the option"
                        + " `noFaultFoundValues`.")
                .about(unknown)
                .inRow(firstUnknownRow)
                .inColumn(found.title())
                .withParameter("noFaultFoundValues"));
    }
}
