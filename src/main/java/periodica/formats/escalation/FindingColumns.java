package periodica.formats.escalation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.TaskFinding;
import periodica.formats.escalation.FindingWords.Reading;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.ReadLog;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/**
 * The columns that say what an accomplishment found. A finding must not be lost, so the most serious of a row's results, defect
 * notes and remarks counts, and a word that is not known is refused. A column of severities can then classify the finding.
 */
final class FindingColumns {
    private static final String FINDINGS =
            "findings,finding code,finding found,finding raised,findings raised,finding y/n,findings y/n,number of findings,no of findings,defect,defects,defect found,defects found,discrepancy,discrepancies,non-routine,non-routines,NRC,NRC raised,befund,hallazgo,hallazgos,"
                    + "result,inspection result,task result,check result,outcome,pass/fail,ergebnis,résultat,resultado,результат";
    private static final String SEVERITIES =
            "significance,significant,significant finding,significant findings,classification,finding severity,finding significance,finding category,finding class,finding classification,finding level,finding type";

    private static final Column ANY_FINDING = Column.text("finding", FINDINGS);
    private static final int MAX_WORDS = 100;

    private final EscalationTableOptions options;
    private final Column finding;
    private final Column severity;
    private final FindingWords words;
    private final List<Source> sources = new ArrayList<>();
    private final Set<String> refused = new HashSet<>();
    private final Set<String> unclassified = new LinkedHashSet<>();
    private @Nullable Source severities;

    /** A column in its role, with the way in which its cells are read. */
    private record Source(Column role, TableColumn found, BiFunction<String, Heading, Reading> reader) {
        Said read(Line line) {
            String text = line.text(found);
            return new Said(role, text, reader.apply(text, found.heading()));
        }
    }

    private record Said(Column role, String text, Reading reading) {}

    FindingColumns(EscalationTableOptions options, Vocabulary vocabulary) {
        this.options = options;
        words = new FindingWords(options, vocabulary);
        finding = ANY_FINDING.namedBy(options.findingColumn());
        severity = Column.text("severity", SEVERITIES).namedBy(options.severityColumn());
    }

    /** Returns the columns of which the table must have at least one. */
    List<Column> columns() {
        return List.of(finding, severity);
    }

    /** Comes after the other columns have their roles, because it also takes the remarks that are left. */
    void assign(Roles roles) {
        List<TableColumn> classes = roles.candidates(severity);
        roles.assign(severity, classes);
        severities = classes.isEmpty() ? null : new Source(severity, classes.get(0), words::ofSeverity);
        List<TableColumn> first = roles.candidates(finding).stream().limit(1).toList();
        roles.assign(first.isEmpty() && classes.isEmpty() ? finding.asRequired() : finding, first);
        first.forEach(found -> sources.add(new Source(finding, found, words::ofFinding)));
        for (TableColumn found : roles.free()) {
            Heading heading = found.heading();
            if (ANY_FINDING.isHeadedBy(heading)) {
                addSource(roles, "finding", found, words::ofFinding);
            } else if (!found.holdsDates()
                    && (FindingWords.namesDefects(heading)
                            || heading.has(Meaning.REMARK)
                            || heading.whole().contains("action"))) {
                addSource(roles, "remark", found, words::ofNote);
            }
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
        Said what = null;
        for (Source source : sources) {
            Said said = source.read(line);
            what = what == null || said.reading.compareTo(what.reading) < 0 ? said : what;
        }
        Said said = Objects.requireNonNull(severities == null ? what : classified(what, severities.read(line), line));
        if (count > 1
                && said.reading != Reading.NONE
                && StringUtils.isNumeric(said.text)
                && words.listedAs(said.text) == null) {
            line.fault(
                    said.role,
                    "This row stands for several accomplishments, so a number of findings cannot be used. Give one row for each kind of finding, with its count.");
        }
        if (said.reading == Reading.UNCLASSIFIED && unclassified.size() < MAX_WORDS) {
            unclassified.add(said.text);
        }
        return switch (said.reading) {
            case SIGNIFICANT, UNCLASSIFIED -> TaskFinding.SIGNIFICANT;
            case MINOR -> TaskFinding.MINOR;
            case NONE -> TaskFinding.NONE;
            case BLANK ->
                Boolean.TRUE.equals(options.blankIsNone())
                        ? TaskFinding.NONE
                        : refuse(
                                line,
                                said,
                                "blankIsNone",
                                "The finding is empty. If an empty finding means that the task was done and nothing was found, set `blankIsNone=true`.");
            case UNKNOWN ->
                refuse(
                        line,
                        said,
                        "significantValues",
                        "The value " + Words.quote(said.text)
                                + " is not recognised. Say what it means with the option `noneValues`, `minorValues` or `significantValues`.");
        };
    }

    Optional<Warning> warning() {
        return WarningCode.FINDINGS_NOT_CLASSIFIED
                .about(
                        List.copyOf(unclassified),
                        list ->
                                "These entries suggest a finding but do not say how serious it was, so they were counted as significant: "
                                        + list
                                        + ". The result may therefore be pessimistic. Add a column 'Severity', say what they mean with the option `minorValues`, `noneValues` or `significantValues`, or list their column in `ignoreColumns`.")
                .map(warning -> warning.withParameter("significantValues"));
    }

    private void addSource(Roles roles, String field, TableColumn found, BiFunction<String, Heading, Reading> reader) {
        Column role = Role.of(Content.TEXT).as(field + (sources.size() + 1));
        roles.assign(role, List.of(found));
        sources.add(new Source(role, found, reader));
    }

    /** Applies a row's severity to what its other cells say. */
    private static Said classified(@Nullable Said what, Said how, Line line) {
        if (what == null || what.reading == Reading.BLANK) {
            return what == null || how.reading != Reading.BLANK ? how : what;
        }
        if (how.reading == Reading.NONE
                && what.reading != Reading.NONE
                && what.reading != Reading.UNKNOWN
                && Line.truth(how.text).isPresent()) {
            // This is a no under a header such as "Significant".
            return new Said(how.role, how.text, Reading.MINOR);
        }
        boolean saysMore = how.reading != Reading.NONE && how.reading != Reading.BLANK;
        if (what.reading == Reading.NONE && saysMore && how.reading != Reading.UNKNOWN) {
            line.fault(
                    how.role,
                    "The severity " + Words.quote(how.text) + " contradicts the finding " + Words.quote(what.text)
                            + ".");
        }
        return saysMore ? how : what;
    }

    private @Nullable TaskFinding refuse(Line line, Said said, String parameter, String detail) {
        if (refused.add(detail)) {
            line.fault(said.role, parameter, detail);
        }
        return null;
    }
}
