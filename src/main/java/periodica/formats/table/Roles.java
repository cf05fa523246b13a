package periodica.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;

/**
 * Gives the columns of a table their roles. A reader asks for each column that it wants, perhaps after a look at the
 * candidates, and then {@linkplain #open opens} the table.
 */
@Internal
public final class Roles {
    private static final Set<Meaning> OF_A_UNIT_COLUMN = Set.of(
            Meaning.MEASURE,
            Meaning.YES,
            Meaning.FILLER,
            Meaning.INTERVAL,
            Meaning.MAX_INTERVAL,
            Meaning.CALENDAR_TIME);

    private final Table table;
    private final Map<Column, TableColumn> assigned = new LinkedHashMap<>();

    /** The columns whose header fitted a role that they did not get, with that role. */
    private final Map<TableColumn, Column> rivals = new HashMap<>();

    private final Set<TableColumn> excused = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    private Roles(Table table) {
        this.table = table;
    }

    /** Takes a table that has one record in each row, and refuses it if it does not have the expected headers. */
    public static Roles of(Table table) {
        List<String> expected = table.options().expectedHeaders();
        List<String> titles = table.titles();
        List<String> missing = expected == null ? List.of() : without(expected, titles);
        List<String> added = expected == null ? List.of() : without(titles, expected);
        if (!missing.isEmpty() || !added.isEmpty()) {
            throw table.invalid(
                    "expectedHeaders",
                    null,
                    null,
                    "The layout differs from the one that the option `expectedHeaders` describes."
                            + (missing.isEmpty() ? "" : " These columns are missing: " + Words.list(missing) + ".")
                            + (added.isEmpty() ? "" : " These columns are new: " + Words.list(added) + "."));
        }
        table.log().setting("expectedHeaders", titles);
        return new Roles(table);
    }

    public Table table() {
        return table;
    }

    /** Keeps those that pass a test, unless none does. */
    public static <T> List<T> preferring(List<T> all, Predicate<T> test) {
        List<T> passed = all.stream().filter(test).toList();
        return passed.isEmpty() ? all : passed;
    }

    /** Returns the columns that have no role yet, and that the user has not named for one. */
    public List<TableColumn> free() {
        Set<Integer> named =
                IntStream.of(table.header().places(Column::isNamed)).boxed().collect(Collectors.toSet());
        return table.columns().stream()
                .filter(found -> !assigned.containsValue(found) && !named.contains(found.index()))
                .filter(found -> table.isAvailable(found))
                .toList();
    }

    /** Returns the columns that could have a role, by their headers and, where that decides, by their cells and units. */
    public List<TableColumn> candidates(Column column) {
        if (column.isNamed()) {
            // A header that is named whole comes before one of which a row was named.
            return preferring(
                    fitting(column, table.columns()),
                    found -> column.isNamedAs(found.heading().whole()));
        }
        List<TableColumn> found = fitting(column, free()).stream()
                .filter(each -> !isMeasure(each) && !(column.numeric() && each.holdsDates()))
                .filter(each -> !fit(column, each).loose()
                        || (column.required() && !table.header().schema().knows(each.heading(), other -> true)))
                .toList();
        found = preferring(
                found,
                each -> (column.numeric() && column.role().content() != Content.LIMITS)
                        ? each.holdsNumbers()
                        : !each.isEmpty());
        found = preferring(found, each -> !fit(column, each).loose());
        // An optional column in another unit may be a second limit, which must not yield to the first.
        return preferring(
                found,
                each -> column.required()
                        && column.role()
                                .content()
                                .admits(column.role().content().unitOf(each.heading())));
    }

    /** Returns the candidates whose headers name the role most surely. */
    public List<TableColumn> surest(Column column, List<TableColumn> candidates) {
        int rank = candidates.stream()
                .mapToInt(each -> fit(column, each).rank())
                .min()
                .orElse(0);
        return candidates.stream()
                .filter(each -> fit(column, each).rank() == rank)
                .toList();
    }

    public void assign(Column column) {
        assign(column, surest(column, candidates(column)));
    }

    /** Gives a role to the one column that is left for it. None, if it is required, or several are a fault. */
    public void assign(Column column, List<TableColumn> left) {
        String advice = column.parameter() == null
                ? ""
                : ", or name the correct column with the option " + Words.name(column.parameter());
        if (left.size() == 1) {
            assigned.put(column, left.get(0));
            doubtHeader(column, left.get(0));
        } else if (left.size() > 1) {
            fault(
                    column.parameter(),
                    "The columns " + titles(left) + " could each be the column for " + Words.quote(column.field())
                            + ". Keep only one of them" + advice + ".");
        } else if (column.required()) {
            fault(
                    column.parameter(),
                    "No column for " + Words.quote(column.field()) + " was found"
                            + (table.titles().isEmpty() ? "" : " among " + Words.list(table.titles()))
                            + ". Add a column with that name as its header" + advice + "."
                            + (table.header().schema().inTitles().stream()
                                            .anyMatch(each -> each.field().equals(column.field()))
                                    ? " If the titles or the names of the sheets give it, list it in the option `fillFromTitles`."
                                    : ""));
        }
        fitting(column, table.columns()).stream()
                .filter(each -> !fit(column, each).loose())
                .forEach(each -> rivals.putIfAbsent(each, column));
    }

    /** Gives a role to a column whose header does not prove it, and says so. */
    public void assume(Column column, TableColumn found, String reason) {
        assigned.put(column, found);
        assumed(column, found, reason);
    }

    /** Takes note that a column adds nothing to those that are used. */
    public void excuse(TableColumn found) {
        excused.add(found);
    }

    /** Adds a fault of the header, which {@code parameter} would settle. */
    public void fault(@Nullable String parameter, String detail) {
        faults.add(table.fault(parameter, null, null, detail));
    }

    /** Adds a fault of one column, which {@code parameter} would settle. */
    public void fault(String parameter, TableColumn column, String detail) {
        fault(table.fault(parameter, null, column, detail));
    }

    public void fault(Fault fault) {
        faults.add(fault);
    }

    public void warn(Warning warning) {
        table.log().warn(warning);
    }

    /** Throws what is wrong with the header, or else returns the reader of the rows. */
    public TableReader open() {
        Binding binding = new Binding(table, assigned, this::measureOf);
        binding.objections().forEach(detail -> fault(null, detail));
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        table.columns().stream()
                .filter(found -> !binding.uses(found) && !excused.contains(found) && table.useOf(found) == null)
                .forEach(found -> UnusedColumns.bearing(
                                found,
                                rivals.get(found),
                                binding.followsANumber(found),
                                table.header().schema())
                        .ifPresent(reason -> warn(WarningCode.UNUSED_COLUMN
                                .warning("The column " + Words.quote(found.title()) + " was not used, but it " + reason
                                        + ".")
                                .inColumn(found.title())
                                .withParameter(
                                        rivals.containsKey(found)
                                                ? rivals.get(found).parameter()
                                                : null))));
        assigned.forEach((column, found) -> {
            if (column.parameter() != null
                    && (column.isNamed()
                            || (table.useOf(found) != Table.Use.MADE
                                    && !found.heading().keys().stream().allMatch(String::isEmpty)))) {
                table.log().setting(column.parameter(), found.title());
            }
        });
        return new TableReader(table, binding);
    }

    /** Returns the column that holds the units of another: the one on its right, or the table's only one if that is a time. */
    private Optional<TableColumn> measureOf(TableColumn numbers) {
        boolean ofLimits = assigned.entrySet().stream()
                .anyMatch(each ->
                        each.getValue().equals(numbers) && each.getKey().role().content() == Content.LIMITS);

        List<TableColumn> measures = free().stream()
                .filter(found -> isMeasure(found) || (ofLimits && mayHoldUnitsOf(numbers, found)))
                .toList();
        List<TableColumn> times = assigned.entrySet().stream()
                .filter(each -> each.getKey().role().content().isTime())
                .map(Map.Entry::getValue)
                .toList();
        // Intervals in any unit, such as today's and the proposed one, share the table's only column of units.
        boolean sharesUnits = measures.size() == 1
                && numbers.heading().unit().isNone()
                && assigned.entrySet().stream()
                        .anyMatch(each -> each.getValue().equals(numbers)
                                && each.getKey().role().content() == Content.LIMITS
                                && each.getKey().role().clock() == null);
        return measures.stream()
                .filter(measure -> measure.index() == numbers.index() + 1
                        || sharesUnits
                        || (measures.size() == 1 && times.equals(List.of(numbers)) && !followsOtherNumbers(measure)))
                .findFirst();
    }

    /** A limit must not be read without its unit, even if that unit or the header above it is not known. */
    private boolean mayHoldUnitsOf(TableColumn limits, TableColumn found) {
        Heading heading = found.heading();
        boolean hasAUnit = found.values().stream()
                .anyMatch(text ->
                        text.length() > 1 && table.words().unitOfLimit(text).isPresent());
        if (!heading.has(Meaning.MEASURE)) {
            return hasAUnit && found.holdsUnits() && limits.heading().unit().isNone() && !heading.has(Meaning.CHECK);
        }
        return (hasAUnit || found.index() == limits.index() + 1)
                && !found.holdsNumbers()
                && heading.terms().stream().filter(Term::isKnown).allMatch(term -> term.isAny(OF_A_UNIT_COLUMN));
    }

    /** A threshold has the units of its interval, and a cost has none of time. */
    private boolean followsOtherNumbers(TableColumn measure) {
        TableColumn before = table.columns().get(Math.max(0, measure.index() - 1));
        return before.holdsNumbers() && !before.heading().hasAny(Set.of(Meaning.THRESHOLD, Meaning.COST));
    }

    private static boolean isMeasure(TableColumn found) {
        return (found.heading().has(Meaning.MEASURE) || found.heading().text().isEmpty()) && found.holdsUnits();
    }

    private List<TableColumn> fitting(Column column, List<TableColumn> among) {
        return among.stream()
                .filter(found -> table.header().fits(column).containsKey(found.index()))
                .toList();
    }

    private Role.Fit fit(Column column, TableColumn found) {
        return table.header().fits(column).getOrDefault(found.index(), Role.Fit.EXACT);
    }

    private void doubtHeader(Column column, TableColumn found) {
        if (table.header().rows().isEmpty() && !column.isNamed() && table.useOf(found) != Table.Use.MADE) {
            assumed(column, found, "because the table has no header, and only this column has such values");
        }
        List<String> strange = fit(column, found).strangeWords().stream()
                .filter(word -> !found.values().contains(word))
                .toList();
        if (!strange.isEmpty()) {
            assumed(column, found, "although its header also contains " + Words.list(strange) + ", which was ignored");
        }
    }

    private void assumed(Column column, TableColumn found, String reason) {
        warn(WarningCode.ASSUMED_COLUMN
                .warning("The column " + Words.quote(found.title()) + " was read as " + Words.quote(column.field())
                        + ", "
                        + reason + "."
                        + (column.parameter() == null
                                ? ""
                                : " Use the option " + Words.name(column.parameter())
                                        + " to confirm this column or to choose another."))
                .inColumn(found.title())
                .withParameter(column.parameter()));
    }

    private static List<String> without(List<String> titles, List<String> others) {
        Set<String> keys = others.stream().map(Column::key).collect(Collectors.toSet());
        return titles.stream()
                .filter(title -> !keys.contains(Column.key(title)))
                .toList();
    }

    private static String titles(List<TableColumn> columns) {
        return Words.list(columns.stream().map(TableColumn::title).toList());
    }
}
