package periodica.formats.escalation;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.TaskFinding;
import periodica.formats.fleet.ListedWords;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.ReadLog;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/**
 * The column that says what an accomplishment found, and perhaps a second one that says how serious it was. A word that is not
 * known is refused, because it could be a finding.
 */
final class FindingColumns {
    /** Under these headers, it is not clear whether a yes or a 1 is good or bad. */
    private static final String RESULTS =
            "result,inspection result,task result,check result,outcome,ergebnis,résultat,resultado,результат";

    private static final String FINDINGS =
            "findings,finding code,finding found,finding raised,findings raised,finding y/n,findings y/n,number of findings,no of findings,defect,defects,defect found,defects found,discrepancy,discrepancies,non-routine,non-routines,NRC,befund,hallazgo,hallazgos";

    private static final Pattern OF_DEFECTS = Pattern.compile(
            "(?!no(?!of|nroutine)|nil).*(?:finding|defect|discrepanc|nonroutine|nrc|significant|befund|hallazgo).*");
    private static final int MAX_WORDS = 100;

    private final EscalationTableOptions options;
    private final Column finding;
    private final Column severity;
    private final Map<Column, TableColumn> found = new HashMap<>();
    private final Map<Reading, ListedWords> listed = new EnumMap<>(Reading.class);
    private final CellWords words;
    private final Set<String> refused = new HashSet<>();
    private final Set<String> unclassified = new LinkedHashSet<>();

    /** What one cell says. */
    private enum Reading {
        SIGNIFICANT,
        MINOR,
        NONE,
        UNCLASSIFIED,
        BLANK,
        UNKNOWN
    }

    FindingColumns(EscalationTableOptions options, Vocabulary vocabulary) {
        this.options = options;
        words = new CellWords(vocabulary);
        finding = Column.text("finding", FINDINGS + "," + RESULTS).namedBy(options.findingColumn());
        severity = Column.text(
                        "severity",
                        "significance,significant,significant finding,significant findings,classification,finding severity,finding significance,finding category,finding class,finding classification,finding level,finding type")
                .namedBy(options.severityColumn());
        listed.put(Reading.SIGNIFICANT, ListedWords.of(options.significantValues()));
        listed.put(Reading.MINOR, ListedWords.of(options.minorValues()));
        listed.put(Reading.NONE, ListedWords.of(options.noneValues()));
    }

    /** Returns the columns of which the table must have at least one. */
    List<Column> columns() {
        return List.of(finding, severity);
    }

    void assign(Roles roles) {
        for (Column column : columns()) {
            List<TableColumn> candidates = roles.candidates(column);
            roles.assign(column, candidates);
            candidates.forEach(each -> found.put(column, each));
        }
        if (found.isEmpty()) {
            roles.assign(finding.asRequired(), List.of());
        }
        ReadLog log = roles.table().log();
        log.setting("noneValues", options.noneValues());
        log.setting("minorValues", options.minorValues());
        log.setting("significantValues", options.significantValues());
        log.setting("blankIsNone", options.blankIsNone());
    }

    /** Returns null after reporting a fault, or if the same fault was reported for an earlier row. */
    @Nullable
    TaskFinding read(Line line, long count) {
        Reading what = reading(finding, line);
        Reading how = reading(severity, line);
        boolean isClassified = how == Reading.SIGNIFICANT || how == Reading.MINOR;
        if ((what == Reading.NONE && (isClassified || how == Reading.UNCLASSIFIED))
                || (what == Reading.SIGNIFICANT && how == Reading.NONE && !isNo(line))) {
            line.fault(
                    severity,
                    "The severity " + Words.quote(text(severity, line)) + " contradicts the finding "
                            + Words.quote(text(finding, line)) + ".");
            return null;
        }
        boolean isSecond = isClassified
                || how == Reading.UNKNOWN
                || how == Reading.UNCLASSIFIED
                || (what == Reading.BLANK && how == Reading.NONE)
                || !found.containsKey(finding);
        Column column = isSecond ? severity : finding;
        if (count > 1
                && StringUtils.isNumeric(text(column, line))
                && (isSecond ? how : what) != Reading.NONE
                && !isListed(text(column, line))) {
            line.fault(
                    column,
                    "This row stands for several accomplishments, so a number of findings cannot be used. Give one row for each kind of finding, with its count.");
            return null;
        }
        boolean isNotSignificant = !isSecond && how == Reading.NONE && isNo(line) && what != Reading.NONE;
        return isNotSignificant && what != Reading.UNKNOWN
                ? TaskFinding.MINOR
                : resolve(isSecond ? how : what, column, line);
    }

    Optional<Warning> warning() {
        return WarningCode.FINDINGS_NOT_CLASSIFIED
                .about(
                        List.copyOf(unclassified),
                        list -> "These findings do not say how serious they are, so they were counted as significant: "
                                + list
                                + ". If some of them were minor, the result is pessimistic. Add a column 'Severity', or list the words in the option `significantValues` or `minorValues`.")
                .map(warning -> warning.withParameter("significantValues"));
    }

    private @Nullable TaskFinding resolve(Reading reading, Column column, Line line) {
        String text = text(column, line);
        if (reading == Reading.UNCLASSIFIED && unclassified.size() < MAX_WORDS) {
            unclassified.add(text);
        }
        return switch (reading) {
            case SIGNIFICANT, UNCLASSIFIED -> TaskFinding.SIGNIFICANT;
            case MINOR -> TaskFinding.MINOR;
            case NONE -> TaskFinding.NONE;
            case BLANK ->
                Boolean.TRUE.equals(options.blankIsNone())
                        ? TaskFinding.NONE
                        : refuse(
                                line,
                                column,
                                "blankIsNone",
                                "The finding is empty. If an empty finding means that the task was done and nothing was found, set `blankIsNone=true`.");
            case UNKNOWN ->
                refuse(
                        line,
                        column,
                        "significantValues",
                        "The finding " + Words.quote(text)
                                + " is not recognised. List it in the option `noneValues`, `minorValues` or `significantValues`. If the task was not done, leave the row out with the option `leaveOutRows`.");
        };
    }

    private @Nullable TaskFinding refuse(Line line, Column column, String parameter, String detail) {
        if (refused.add(detail)) {
            line.fault(column, parameter, detail);
        }
        return null;
    }

    private Reading reading(Column column, Line line) {
        String text = text(column, line);
        for (Map.Entry<Reading, ListedWords> list : listed.entrySet()) {
            if (list.getValue().contains(text)) {
                return list.getKey();
            }
        }
        Set<Meaning> meanings = words.meanings(text);
        if (meanings.contains(Meaning.NO_FINDING)) {
            return Reading.NONE;
        }
        if (meanings.contains(Meaning.MINOR_FINDING) || meanings.contains(Meaning.SIGNIFICANT_FINDING)) {
            return meanings.contains(Meaning.MINOR_FINDING) ? Reading.MINOR : Reading.SIGNIFICANT;
        }
        // As a finding, "N/A" may mean that the task was not done.
        if (text.isEmpty()
                || (meanings.contains(Meaning.NOTHING)
                        && (column.equals(severity) || Column.key(text).isEmpty()))) {
            return Reading.BLANK;
        }
        return meanings.contains(Meaning.SOME_FINDING)
                ? Reading.UNCLASSIFIED
                : answer(text, Objects.requireNonNull(found.get(column)).heading());
    }

    /** Reads a yes, a no or a number of findings, under a header that names defects and has no legend of its own. */
    private Reading answer(String text, Heading heading) {
        Optional<Boolean> isFound =
                StringUtils.isNumeric(text) ? Optional.of(!StringUtils.containsOnly(text, '0')) : Line.truth(text);
        if (isFound.isEmpty()
                || heading.text().contains("=")
                || !OF_DEFECTS.matcher(heading.whole()).matches()) {
            return Reading.UNKNOWN;
        }
        return !isFound.get()
                ? Reading.NONE
                : heading.whole().startsWith("significant") ? Reading.SIGNIFICANT : Reading.UNCLASSIFIED;
    }

    /** A no under "Significant" makes a finding minor. */
    private boolean isNo(Line line) {
        return Line.truth(text(severity, line)).equals(Optional.of(false));
    }

    private boolean isListed(String text) {
        return listed.values().stream().anyMatch(list -> list.contains(text));
    }

    private String text(Column column, Line line) {
        TableColumn place = found.get(column);
        return place == null ? "" : line.text(place);
    }
}
