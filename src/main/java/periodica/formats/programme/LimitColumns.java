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

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.formats.table.Cell;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Field;
import periodica.formats.table.Heading;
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

    private final Map<String, Double> checks;
    private final List<Column> used = new ArrayList<>();

    private List<TableColumn> remarks = List.of();
    private Optional<TableColumn> kinds = Optional.empty();

    /** How surely a header names a limit. A column yields to a surer one that has all its clocks. */
    private enum Rank {
        LIMIT,
        INTERVAL,
        GUESS
    }

    /** {@code checks} has the interval in hours of each check, of which a limit may be a multiple. */
    LimitColumns(Map<String, Double> checks) {
        this.checks = checks;
    }

    /** Gives roles to the columns of limits, after the other fields have theirs, and returns the fields that they fill. */
    List<Field> assign(Roles roles, @Nullable List<String> named) {
        assign(roles, named, LimitFields.HOURS);

        // The columns fill the same three fields of the JSON, so one field reads them all.
        return Stream.concat(
                        Stream.of(new Field("", COLUMNS.get(0), line -> read(line, roles.table()))),
                        COLUMNS.stream().map(column -> new Field(column.field(), column, line -> null)))
                .toList();
    }

    /** Does the same for a table in which the limits come to one field, whose name the first column gets. */
    Field assignAs(
            Roles roles,
            @Nullable List<String> named,
            String field,
            BiFunction<Line, Map<String, Double>, Object> value) {
        assign(roles, named, field);
        return new Field(
                field,
                used.isEmpty() ? COLUMNS.get(0) : used.get(0),
                line -> value.apply(line, read(line, roles.table())));
    }

    private void assign(Roles roles, @Nullable List<String> named, String firstField) {
        Table table = roles.table();
        List<TableColumn> chosen = named == null ? detect(roles) : table.named(named, PARAMETER);
        for (TableColumn found : chosen) {
            Column usual = usualFor(found);
            long earlier = used.stream()
                    .filter(column -> column.role().equals(usual.role()))
                    .count();
            String field = used.isEmpty() && !firstField.equals(LimitFields.HOURS) ? firstField : usual.field();
            Column column = usual.role().as(earlier == 0 ? field : field + (earlier + 1));
            used.add(column);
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
        judgeTheRest(roles, chosen);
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

    private static List<TableColumn> detect(Roles roles) {
        Stream<TableColumn> headed = COLUMNS.stream()
                .flatMap(column -> roles.candidates(column.asRequired()).stream()
                        .filter(found -> column.isHeadedBy(found.heading()) || namesALimit(found.heading())));
        List<TableColumn> candidates = Stream.concat(
                        headed, roles.free().stream().filter(found -> namesBoth(found.heading())))
                .filter(found -> !found.holdsDates())
                .distinct()
                .sorted(Comparator.comparingInt(TableColumn::index))
                .toList();
        List<TableColumn> chosen = candidates.stream()
                .filter(found -> !yields(found, candidates, roles.table()))
                .toList();
        return Roles.preferring(chosen, found -> !found.isEmpty());
    }

    private static boolean yields(TableColumn found, List<TableColumn> others, Table table) {
        Set<String> covered = others.stream()
                .filter(other -> rank(other).compareTo(rank(found)) < 0)
                .flatMap(other -> fieldsIn(other, table))
                .collect(Collectors.toSet());
        return !covered.isEmpty() && fieldsIn(found, table).allMatch(covered::contains);
    }

    /** Returns the kinds of limit that a column holds. */
    private static Stream<String> fieldsIn(TableColumn found, Table table) {
        Meaning usual = found.heading().has(CALENDAR_TIME)
                ? DAYS
                : Objects.requireNonNull(usualFor(found).role().clock());
        return found.values().stream()
                .filter(text -> !table.words().isBlank(Cell.of(text)))
                .flatMap(text -> {
                    Set<String> named =
                            LimitFields.mentionedIn(text, table.words()).keySet();
                    return named.isEmpty() ? Stream.of(LimitFields.of(usual)) : named.stream();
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
    private void judgeTheRest(Roles roles, List<TableColumn> chosen) {
        List<TableColumn> rest = roles.free().stream()
                .filter(found -> !found.isEmpty() && !found.heading().hasAny(OTHERS) && !found.holdsDates())
                .toList();
        boolean hasLimit = chosen.stream().anyMatch(found -> rank(found) == Rank.LIMIT);
        List<TableColumn> outranked = rest.stream()
                .filter(found -> hasLimit && rank(found) == Rank.INTERVAL && yields(found, chosen, roles.table()))
                .toList();
        remarks = rest.stream()
                .filter(found -> !outranked.contains(found) && !found.heading().has(TIME))
                .toList();
        kinds = remarks.stream()
                .filter(found -> found.says(THRESHOLD) && found.says(INTERVAL))
                .findFirst();
        kinds.ifPresent(found -> roles.table().mark(found.index(), Table.Use.FILTER));
        for (TableColumn found : remarks) {
            Heading heading = found.heading();
            boolean ofAClock = heading.hasOnly(Meaning.CLOCKS)
                    ? !heading.unit().isNone()
                    : heading.whole().endsWith("fh") || heading.hasAny(Set.of(CYCLES, MONTHS));
            if (found.holdsNumbers() && (namesALimit(heading) || ofAClock)) {
                roles.fault(
                        PARAMETER,
                        found,
                        "The column " + Words.quote(found.title())
                                + " looks like a limit, but is not one of the columns of limits. "
                                + advice(roles.table()));
            }
        }
    }

    private Map<String, Double> read(Line line, Table table) {
        Map<String, Double> fields = new LinkedHashMap<>();
        if (kinds.filter(found -> table.words().says(Cell.of(line.text(found)), THRESHOLD))
                .isPresent()) {
            return fields;
        }
        for (Column column : used) {
            line.limits(column, checks).forEach((clock, value) -> LimitFields.add(clock, value, fields));
        }
        for (TableColumn found : line.isSound() ? remarks : List.<TableColumn>of()) {
            String text = line.text(found);
            LimitFields.mentionedIn(text, table.words()).forEach((field, value) -> {
                if (value < fields.getOrDefault(field, Double.POSITIVE_INFINITY)) {
                    String detail = "The text " + Words.quote(text)
                            + " looks like a further limit, which could be reached first. Move it to a column of limits if it is one. ";
                    throw line.refusal(PARAMETER, found, detail + advice(table));
                }
            });
        }
        return fields;
    }

    private static String advice(Table table) {
        return "To use the whole column, add it to the option `limitColumns`. If it holds no limits, list it in "
                + table.file().option("ignoreColumns") + ".";
    }
}
