package periodica.formats.programme;

import static periodica.formats.words.Meaning.AGE;
import static periodica.formats.words.Meaning.AVERAGE;
import static periodica.formats.words.Meaning.CALENDAR_TIME;
import static periodica.formats.words.Meaning.COST;
import static periodica.formats.words.Meaning.CYCLES;
import static periodica.formats.words.Meaning.DAYS;
import static periodica.formats.words.Meaning.HOURS;
import static periodica.formats.words.Meaning.INTERVAL;
import static periodica.formats.words.Meaning.LAST_GOOD;
import static periodica.formats.words.Meaning.MAX_INTERVAL;
import static periodica.formats.words.Meaning.MONTHS;
import static periodica.formats.words.Meaning.OTHER_QUANTITY;
import static periodica.formats.words.Meaning.PER;
import static periodica.formats.words.Meaning.SINCE;
import static periodica.formats.words.Meaning.SINCE_INSTALLATION;
import static periodica.formats.words.Meaning.SINCE_NEW;
import static periodica.formats.words.Meaning.SINCE_OVERHAUL;
import static periodica.formats.words.Meaning.TASK;
import static periodica.formats.words.Meaning.THRESHOLD;
import static periodica.formats.words.Meaning.TIME;
import static periodica.formats.words.Meaning.WEEKS;
import static periodica.formats.words.Meaning.YEARS;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.InvalidInputException;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.table.Cell;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Field;
import periodica.formats.table.Heading;
import periodica.formats.table.LimitColumn;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/**
 * The columns that limit an interval. A planning document has one for each clock, or several whose cells name their units.
 * A limit that is overlooked makes a programme unsafe, so whatever looks like one is used or refused.
 */
final class LimitColumns {
    private static final String PARAMETER = "limitColumns";

    /** A header with one of these words is about something else than the limit, even if its cells have units. */
    private static final Set<Meaning> OTHERS = Set.of(
            THRESHOLD,
            OTHER_QUANTITY,
            AGE,
            SINCE,
            SINCE_NEW,
            SINCE_OVERHAUL,
            SINCE_INSTALLATION,
            LAST_GOOD,
            COST,
            AVERAGE);

    static final List<Column> COLUMNS = List.of(
            column(HOURS, LimitFields.HOURS, "max hours", "max FH"),
            column(CYCLES, LimitFields.CYCLES, "max FC"),
            column(DAYS, LimitFields.DAYS, "max DY"),
            column(WEEKS, "maxWeeks"),
            column(MONTHS, "maxMonths", "max MO"),
            column(YEARS, "maxYears"));

    private static final Pattern OF_A_HARD_LIMIT =
            Pattern.compile("nte(?:fh|fc|mo|dy)?|nottoexceed.*|hardtime.*|backstop.*");

    private final Roles roles;
    private final Table table;
    private final @Nullable List<String> named;
    private final Map<String, Double> checks;
    private final FurtherLimits further;
    private final Map<Column, TableColumn> used = new LinkedHashMap<>();

    private List<TableColumn> remarks = List.of();
    private Optional<TableColumn> kinds = Optional.empty();

    /** How surely a header names a limit. A column yields to a surer one that has all its clocks. */
    private enum Rank {
        LIMIT,
        INTERVAL,
        GUESS
    }

    /** {@code checks} has the interval in hours of each check, of which a limit may be a multiple. */
    LimitColumns(Roles roles, @Nullable List<String> named, Map<String, Double> checks, boolean readNotes) {
        this.roles = roles;
        this.table = roles.table();
        this.named = named;
        this.checks = checks;
        this.further = new FurtherLimits(table, checks, readNotes);
    }

    /** Gives roles to the columns of limits, after the other fields have theirs, and returns the fields that they fill. */
    List<Field> assign() {
        assign(LimitFields.HOURS);

        // The columns fill the same three fields of the JSON, so one field reads them all.
        return Stream.concat(
                        Stream.of(new Field("", COLUMNS.get(0), this::read)),
                        COLUMNS.stream().map(column -> new Field(column.field(), column, line -> null)))
                .toList();
    }

    /** Does the same for a table in which the limits come to one field, whose name the first column gets. */
    Field assignAs(String field, BiFunction<Line, Map<String, Double>, Object> value) {
        assign(field);
        Column first = used.keySet().stream().findFirst().orElse(COLUMNS.get(0));
        return new Field(field, first, line -> value.apply(line, read(line)));
    }

    private void assign(String firstField) {
        List<TableColumn> chosen = named == null ? detect() : table.named(named, PARAMETER);
        for (TableColumn found : chosen) {
            Column usual = usualFor(found);
            long earlier = used.keySet().stream()
                    .filter(column -> column.role().equals(usual.role()))
                    .count();
            String field = used.isEmpty() && !firstField.equals(LimitFields.HOURS) ? firstField : usual.field();
            Column column = usual.role().as(earlier == 0 ? field : field + (earlier + 1));
            used.put(column, found);
            warnOfNotes(found);
            if (named == null
                    && rank(found) == Rank.GUESS
                    && chosen.stream().anyMatch(other -> rank(other) != Rank.GUESS)) {
                roles.assume(column, found, "because it could be a further limit");
            } else {
                roles.assign(column, List.of(found));
            }
        }
        List<String> titles = chosen.stream().map(TableColumn::title).toList();
        table.log().setting(PARAMETER, titles);
        if (chosen.size() > 1) {
            table.log()
                    .step(
                            ReshapingStep.COMBINE,
                            PARAMETER,
                            named == null,
                            "The limits are in the columns " + Words.list(titles)
                                    + ". The first to be reached governs.");
        }
        judgeTheRest(chosen);
    }

    private void warnOfNotes(TableColumn found) {
        WarningCode.UNUSED_INPUT
                .about(
                        found.values().stream()
                                .filter(LimitColumn::refersToANote)
                                .toList(),
                        listed -> "These limits refer to a note, and were read without it: " + listed
                                + ". Check that the note does not shorten them.")
                .ifPresent(warning -> roles.warn(warning.serious().inColumn(found.title())));
    }

    private static Column column(Meaning clock, String field, String... aliases) {
        return Role.of(Content.LIMITS, MAX_INTERVAL)
                .orElse(INTERVAL, CALENDAR_TIME)
                .orElse(Meaning.CLOCKS)
                .with(TASK, TIME, Meaning.CHECK)
                .unless(OTHERS.toArray(Meaning[]::new))
                .countingIn(clock)
                .as(field, aliases);
    }

    private static Column usualFor(TableColumn found) {
        return COLUMNS.stream()
                .filter(column -> column.isHeadedBy(found.heading())
                        || column.role().clock() == found.heading().unit().clock())
                .min(Comparator.comparing(
                        column -> !column.headers().contains(found.heading().whole())))
                .orElse(COLUMNS.get(0));
    }

    private List<TableColumn> detect() {
        Stream<TableColumn> headed = COLUMNS.stream()
                .flatMap(column -> roles.candidates(column.asRequired()).stream()
                        .filter(found -> column.isHeadedBy(found.heading()) || namesALimit(found.heading())));
        List<TableColumn> candidates = Stream.concat(
                        headed, roles.free().stream().filter(found -> namesBoth(found.heading())))
                .filter(found -> !found.holdsDates())
                .distinct()
                .sorted(Comparator.comparingInt(TableColumn::index))
                .toList();
        List<TableColumn> chosen =
                candidates.stream().filter(found -> !yields(found, candidates)).toList();
        return Roles.preferring(chosen, found -> !found.isEmpty());
    }

    private boolean yields(TableColumn found, List<TableColumn> others) {
        Set<String> covered = others.stream()
                .filter(other -> rank(other).compareTo(rank(found)) < 0)
                .flatMap(this::fieldsIn)
                .collect(Collectors.toSet());
        return !covered.isEmpty() && fieldsIn(found).allMatch(covered::contains);
    }

    /** Returns the kinds of limit that a column holds. */
    private Stream<String> fieldsIn(TableColumn found) {
        Meaning usual = found.heading().has(CALENDAR_TIME)
                ? DAYS
                : Objects.requireNonNull(usualFor(found).role().clock());
        return found.values().stream()
                .filter(text -> !table.words().isBlank(Cell.of(text)))
                .flatMap(text -> {
                    Set<String> fields = further.in(text).keySet();
                    return fields.isEmpty() ? Stream.of(LimitFields.of(usual)) : fields.stream();
                });
    }

    private static Rank rank(TableColumn found) {
        Heading heading = found.heading();
        boolean fits = COLUMNS.stream().anyMatch(column -> column.isHeadedBy(heading));
        if (fits && (heading.has(MAX_INTERVAL) || heading.whole().startsWith("max"))) {
            return Rank.LIMIT;
        }
        return fits && (namesALimit(heading) || heading.has(PER)) ? Rank.INTERVAL : Rank.GUESS;
    }

    /** The cells under "Threshold / Interval" mark which is which. */
    private static boolean namesBoth(Heading heading) {
        return heading.has(THRESHOLD)
                && heading.has(INTERVAL)
                && heading.terms().stream()
                        .anyMatch(term -> term.afterSlash() && term.isAny(Set.of(THRESHOLD, INTERVAL)));
    }

    private static boolean namesALimit(Heading heading) {
        return heading.has(MAX_INTERVAL) || heading.has(INTERVAL) || heading.has(CALENDAR_TIME);
    }

    /** An "Interval" beside a "Limit" is the present interval, and gets only a warning. */
    private void judgeTheRest(List<TableColumn> chosen) {
        List<TableColumn> rest = roles.free().stream()
                .filter(found -> !found.isEmpty() && !found.heading().hasAny(OTHERS) && !found.holdsDates())
                .toList();
        boolean hasLimit = chosen.stream().anyMatch(found -> rank(found) == Rank.LIMIT);
        List<TableColumn> outranked = rest.stream()
                .filter(found -> hasLimit && rank(found) == Rank.INTERVAL && yields(found, chosen))
                .toList();
        remarks = rest.stream()
                .filter(found -> !outranked.contains(found) && !found.heading().has(TIME))
                .toList();
        kinds = remarks.stream()
                .filter(found -> found.says(THRESHOLD) && found.says(INTERVAL))
                .findFirst();
        kinds.ifPresent(found -> table.mark(found.index(), Table.Use.FILTER));
        for (TableColumn found : remarks) {
            Heading heading = found.heading();
            boolean ofAClock = heading.hasOnly(Meaning.CLOCKS)
                    ? !heading.unit().isNone()
                    : heading.whole().endsWith("fh") || heading.hasAny(Set.of(CYCLES, MONTHS));
            if (found.holdsNumbers()
                    && (namesALimit(heading)
                            || ofAClock
                            || OF_A_HARD_LIMIT.matcher(heading.whole()).matches())) {
                String detail = "The column " + Words.quote(found.title())
                        + " looks like a limit, but is not one of the columns of limits. ";
                roles.fault(
                        table.fault(PARAMETER, null, found, detail + advice()).suggesting(titlesWith(found)));
            }
        }
    }

    private Map<String, Double> read(Line line) {
        Map<String, Double> fields = new LinkedHashMap<>();
        if (kinds.filter(found -> table.words().says(Cell.of(line.text(found)), THRESHOLD))
                .isPresent()) {
            return fields;
        }
        used.forEach((column, found) -> {
            if (isProse(found, line.text(found))) {
                further.in(line.text(found)).forEach((field, limit) -> fields.merge(field, limit, Math::min));
            } else {
                line.limits(column, checks).forEach((clock, value) -> LimitFields.add(clock, value, fields));
            }
        });
        for (TableColumn found : line.isSound() ? remarks : List.<TableColumn>of()) {
            if (further.tightens(line.text(found), fields)) {
                String detail = "The text " + Words.quote(line.text(found))
                        + " looks like a further limit, which could be reached first. ";
                throw new InvalidInputException(
                        line.refusal(PARAMETER, found, detail + advice()).suggesting(titlesWith(found)));
            }
        }
        if (line.isSound()) {
            further.checkNotes(fields);
        }
        return fields;
    }

    /** A column of remarks may have limits in some cells, and other notes in the rest. */
    private boolean isProse(TableColumn found, String text) {
        return found.heading().hasAny(Set.of(Meaning.REMARK, Meaning.DESCRIPTION))
                && !CellWords.alternatives(Cell.of(text)).stream().allMatch(table.words()::isNumber);
    }

    private List<String> titlesWith(TableColumn found) {
        return Stream.concat(used.values().stream(), Stream.of(found))
                .map(TableColumn::title)
                .toList();
    }

    private String advice() {
        return "To use the limits in this column, add it to the option `limitColumns`. If it holds no limits, list it in "
                + table.file().option("ignoreColumns") + ".";
    }
}
