package periodica.formats.records;

import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.CONFIRMED;
import static periodica.formats.words.Meaning.CURRENT;
import static periodica.formats.words.Meaning.FAILURE;
import static periodica.formats.words.Meaning.MARK;
import static periodica.formats.words.Meaning.NO;
import static periodica.formats.words.Meaning.PART;
import static periodica.formats.words.Meaning.REASON;
import static periodica.formats.words.Meaning.REMARK;
import static periodica.formats.words.Meaning.REMOVAL;
import static periodica.formats.words.Meaning.STATUS;
import static periodica.formats.words.Meaning.SUSPENSION;
import static periodica.formats.words.Meaning.UNIT;
import static periodica.formats.words.Meaning.YES;
import static periodica.formats.words.Meaning.YES_IS_FAILURE;
import static periodica.formats.words.Meaning.YES_IS_SUSPENSION;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.ReadLog;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** The column of a removal list that tells failures from suspensions. */
public final class StatusColumn {
    private static final Pattern END = Pattern.compile("END(OF(OBSERVATION|RECORD|TEST))?");

    private static final Pattern FOR_WHOM = Pattern.compile("(?is) (?:for|to) .*");

    private final Column status;
    private final RemovalListOptions options;
    private final Vocabulary vocabulary;
    private @Nullable StatusWords words;

    /** Other columns that could be the status, and so must agree with it. */
    private List<StatusWords> witnesses = List.of();

    /** Whether a line says that its unit was taken for another aircraft, whatever its status is. */
    private Predicate<Line> robbery = line -> false;

    public StatusColumn(RemovalListOptions options, Vocabulary vocabulary) {
        this.options = options;
        this.vocabulary = vocabulary;
        this.status = Role.of(Content.TEXT, STATUS, YES_IS_FAILURE, YES_IS_SUSPENSION)
                .orElse(REASON)
                .with(
                        REMOVAL,
                        PART,
                        UNIT,
                        CURRENT,
                        FAILURE,
                        SUSPENSION,
                        YES,
                        NO,
                        MARK,
                        CONFIRMED,
                        Meaning.TRANSACTION,
                        Meaning.FLAG)
                .unless(AIRCRAFT)
                .as("status")
                .namedBy(options.statusColumn());
    }

    public Column column() {
        return status;
    }

    /** Returns the words whose meaning the request gives. */
    public List<String> givenWords() {
        return Stream.of(options.failureValues(), options.suspensionValues())
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .toList();
    }

    boolean isFound() {
        return words != null;
    }

    /** {@code needed} is false if the ages tell the outcome by themselves. */
    public void assign(Roles roles, boolean needed) {
        robbery = robberies(roles);
        ReadLog log = roles.table().log();
        log.setting("failureValues", options.failureValues());
        log.setting("suspensionValues", options.suspensionValues());
        log.setting("allFailed", options.allFailed());
        List<TableColumn> byHeader = roles.candidates(status.asRequired());
        List<StatusWords> headed =
                byHeader.stream().map(found -> wordsOf(found, roles)).toList();
        List<StatusWords> known = headed.stream().filter(StatusWords::knowsAny).toList();
        List<StatusWords> byCells = known.isEmpty() && !status.isNamed() ? byCells(roles) : List.of();
        if (Boolean.TRUE.equals(options.allFailed())) {
            checkAllFailed(
                    roles, Stream.concat(headed.stream(), byCells.stream()).toList());
        } else if (!known.isEmpty()) {
            StatusWords chosen = Roles.preferring(
                            Roles.preferring(known, StatusWords::knowsAll),
                            each -> !each.column().hasEmptyCells())
                    .get(0);
            roles.assign(status, status.isNamed() ? byHeader : List.of(chosen.column()));
            witnesses = known.stream().filter(other -> !other.equals(chosen)).toList();
            witnesses.stream()
                    .filter(StatusWords::knowsAll)
                    .map(StatusWords::column)
                    .forEach(roles::excuse);
            use(chosen, roles);
        } else if (byCells.size() == 1 && byHeader.stream().allMatch(StatusColumn::mayBeFreeText)) {
            roles.assume(status, byCells.get(0).column(), "because its cells contain status words");
            use(byCells.get(0), roles);
        } else if (!byHeader.isEmpty() || status.isNamed()) {
            List<TableColumn> surest = roles.surest(status, byHeader);
            roles.assign(status, surest);
            surest.stream().findFirst().ifPresent(found -> use(wordsOf(found, roles), roles));
        } else if (needed) {
            List<String> others = roles.free().stream().map(TableColumn::title).toList();
            roles.fault(
                    "statusColumn",
                    "No column that separates failures from suspensions was found"
                            + (others.isEmpty() ? "" : " among " + Words.list(others))
                            + ". Add a column with the header 'status', name the column with the option"
                            + " `statusColumn`, or set `allFailed=true` if every row is a failure.");
        }
        warnOfUnusedValues(roles);
    }

    /** Returns whether a working unit was taken off. "Swap" means that only as the status itself, and only if no option says otherwise. */
    public boolean isRobberyOrSwap(Line line) {
        return words != null
                && (robbery.test(line)
                        || (line.says(status, Meaning.SWAP)
                                && words.meaning(line.text(words.column())).isEmpty()));
    }

    /** Returns whether the line is a failure, after reporting a word that has no meaning. */
    public boolean isFailure(Line line) {
        return isFailure(line, "");
    }

    /** The same, with further {@code advice} for a word that has no meaning. */
    public boolean isFailure(Line line, String advice) {
        if (words == null) {
            return true;
        }
        if (robbery.test(line)) {
            return false;
        }
        String word = line.text(words.column());
        Optional<Boolean> failure = words.meaning(word);
        if (failure.isEmpty()) {
            line.fault(
                    status,
                    word.isEmpty() ? null : "failureValues",
                    word.isEmpty()
                            ? "The cell is empty."
                            : "The status " + Words.quote(word)
                                    + " is not recognised. Use failure or suspension, or list this value in the option"
                                    + " `failureValues` or `suspensionValues`." + advice
                                    + (isEnd(line)
                                            ? " For the failures of units that are repaired, use `/estimation/recurrent`."
                                            : ""));
            return false;
        }
        for (StatusWords witness : witnesses) {
            String other = line.text(witness.column());
            if (witness.meaning(other).equals(Optional.of(!failure.get()))) {
                throw new InvalidInputException(line.refusal(
                        "statusColumn",
                        null,
                        "The columns "
                                + Words.list(List.of(
                                        words.column().title(), witness.column().title()))
                                + " could each be the 'status' column, and they disagree in this row: "
                                + Words.list(List.of(word, other))
                                + ". Choose the correct one with the option `statusColumn`."));
            }
        }
        return failure.get();
    }

    /** Returns whether the status ends the record of a unit that is repaired. In a list of lives it could be either outcome. */
    boolean isEnd(Line line) {
        return words != null
                && END.matcher(NameMatcher.key(line.text(words.column()))).matches();
    }

    /** A column of free text has more values than its sample, so each of its lines is looked at. */
    private Predicate<Line> robberies(Roles roles) {
        Table table = roles.table();
        Predicate<Line> any = line -> false;
        for (TableColumn found : table.columns()) {
            if (table.useOf(found) == Table.Use.IGNORED) {
                continue;
            }
            Set<String> seen = found.values().stream()
                    .filter(value -> isRobbery(found.heading(), value))
                    .collect(Collectors.toSet());
            if (!seen.isEmpty()) {
                roles.excuse(found);
                any = any.or(line -> seen.contains(line.text(found)));
            }
            if (!found.isSeenWhole() && found.heading().has(REASON)) {
                any = any.or(line -> table.words()
                                .meanings(StringUtils.substringBefore(line.text(found), ' '))
                                .contains(Meaning.ROBBERY)
                        && isRobbery(found.heading(), line.text(found)));
            }
        }
        return any;
    }

    /** "Robbed for XX-ABC" is a robbery, and "Replaced with a robbed unit" is not. */
    private boolean isRobbery(Heading heading, String word) {
        boolean isFlag = heading.has(Meaning.ROBBERY)
                && heading.hasOnly(Set.of(Meaning.ROBBERY, Meaning.FLAG, REMOVAL, YES, NO));
        boolean says = isFlag
                ? vocabulary.truth(word).orElse(false)
                : heading.hasAny(Set.of(STATUS, REASON, Meaning.TRANSACTION))
                        && vocabulary
                                .meaningsOf(FOR_WHOM.matcher(word).replaceFirst(""))
                                .contains(Meaning.ROBBERY);
        return says
                && Objects.requireNonNullElse(options.failureValues(), List.<String>of()).stream()
                        .noneMatch(word::equalsIgnoreCase);
    }

    private void use(StatusWords chosen, Roles roles) {
        words = chosen;
        chosen.objection().ifPresent(detail -> roles.fault("failureValues", chosen.column(), detail));
        if (chosen.hasOneDoubtfulLetter()) {
            roles.warn(WarningCode.ASSUMED_COLUMN
                    .warning("The column " + Words.quote(chosen.column().title()) + " contains only the value "
                            + Words.list(List.copyOf(chosen.column().values()))
                            + ", which was read as a status and not as true or false. Use the option `failureValues`"
                            + " or `suspensionValues` to state what it means.")
                    .inColumn(chosen.column().title())
                    .withParameter("failureValues"));
        }
    }

    /** The parameter stands in for a column, and must not overrule one. */
    private void checkAllFailed(Roles roles, List<StatusWords> candidates) {
        for (StatusWords candidate : candidates) {
            TableColumn found = candidate.column();
            if (candidate.knowsAll() && !candidate.showsSuspensions()) {
                roles.excuse(found);
            } else if (candidate.showsSuspensions() || status.isNamed() || !(mayBeFreeText(found) || found.isEmpty())) {
                refuseUnlessOfOtherCodes(roles, candidate);
            }
        }
        roles.assign(status, List.of());
    }

    private void refuseUnlessOfOtherCodes(Roles roles, StatusWords candidate) {
        TableColumn found = candidate.column();
        if (candidate.isOfOtherCodes() && !status.isNamed()) {
            roles.warn(WarningCode.UNUSED_COLUMN
                    .warning(
                            "The column " + Words.quote(found.title())
                                    + " was not read as the status, because `allFailed` is set and not all of its codes are statuses.")
                    .inColumn(found.title()));
            roles.excuse(found);
        } else {
            roles.fault(
                    "allFailed",
                    "The table has the status column " + Words.quote(found.title())
                            + ", which `allFailed` would override. Leave out `allFailed`, or delete the column.");
        }
    }

    /** Returns the columns under unknown headers whose cells are status words, and not all the same letter. */
    private List<StatusWords> byCells(Roles roles) {
        return roles.free().stream()
                .filter(found ->
                        !found.heading().isHarmless() || found.heading().has(REMARK))
                .filter(found -> !found.holdsNumbers() && !found.hasEmptyCells())
                .filter(found ->
                        found.values().size() > 1 || found.values().stream().anyMatch(value -> value.length() > 2))
                .map(found -> wordsOf(found, roles))
                .filter(StatusWords::knowsAll)
                .toList();
    }

    private void warnOfUnusedValues(Roles roles) {
        StatusWords chosen = words;
        List<String> unused = givenWords().stream()
                .filter(value -> chosen == null || chosen.lacks(value))
                .toList();
        if (!unused.isEmpty()) {
            roles.warn(WarningCode.UNUSED_INPUT
                    .warning("These values are listed in `failureValues` or `suspensionValues`, but no row has them as"
                            + " its status: " + Words.list(unused) + ".")
                    .serious()
                    .about(unused));
        }
    }

    private static boolean mayBeFreeText(TableColumn found) {
        return found.heading().has(REASON) && !found.heading().has(STATUS);
    }

    private StatusWords wordsOf(TableColumn found, Roles roles) {
        return new StatusWords(found, List.copyOf(roles.table().notes().keySet()), options, vocabulary);
    }
}
