package periodica.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.formats.words.Meaning;

/** Judges whether a column that was not used could have changed the result. */
final class UnusedColumns {
    /** More different words than this are free text. */
    private static final int MAX_GROUPS = 12;

    private UnusedColumns() {}

    /**
     * Returns what speaks for the column, if anything does.
     *
     * @param rival the role that its header also fits
     * @param followsANumber whether a comma parts it from a number that is used
     * @param schema the columns that the reader can use
     */
    static Optional<String> bearing(
            TableColumn column, @Nullable Column rival, boolean followsANumber, ColumnSchema schema) {
        Heading heading = column.heading();
        int different = column.values().size();
        // A date is harmless, unless it stands where a number was looked for, as a limit may.
        boolean plainDate = column.holdsDates()
                && (rival == null || heading.has(Meaning.AT_INSTALLATION) || heading.has(Meaning.REMOVAL));
        if (column.isEmpty() || plainDate || (column.isRunningNumber() && !heading.has(Meaning.COUNT))) {
            return Optional.empty();
        }
        if (rival != null
                && (rival.numeric() || (different > 1 && (column.repeats() || heading.has(Meaning.REMOVAL))))) {
            return Optional.of("could also be the column for " + Words.quote(rival.field())
                    + (rival.parameter() == null
                            ? ""
                            : ". Use the option " + Words.name(rival.parameter()) + " to choose the correct column"));
        }
        if (column.holdsNumbers() && followsANumber && heading.has(Meaning.REMARK)) {
            return Optional.of("contains numbers. If they are the decimals or the thousands of a number that was split"
                    + " from the previous column, put each complete number in quotes");
        }
        if (heading.has(Meaning.PART_NUMBER)
                || (heading.has(Meaning.PART) && heading.terms().size() == 1)) {
            return Optional.of("names different parts. They were all treated as the same part")
                    .filter(reason -> different > 1
                            && schema.columns().stream()
                                    .noneMatch(role ->
                                            role.required() && role.field().equals("part")));
        }
        if (isHarmless(column)) {
            return Optional.empty();
        }
        if (column.holdsNumbers()) {
            String parameters = schema.columns().stream()
                    .filter(Column::numeric)
                    .map(Column::parameter)
                    .filter(Objects::nonNull)
                    .map(Words::name)
                    .collect(Collectors.joining(", "));
            return Optional.of(
                    "contains numbers. If they are needed, give the column a header that the service recognises"
                            + (parameters.isEmpty() ? "" : ", or name it with one of these options: " + parameters));
        }
        boolean groups = different > 1 && different <= MAX_GROUPS && column.repeats();
        return Optional.of("divides the rows into the groups " + Words.list(List.copyOf(column.values()))
                        + ". All groups were treated in the same way")
                .filter(reason -> groups || column.holdsUnits());
    }

    /** The aircraft's name is harmless, but its hours or its quantity of a part are not. */
    private static boolean isHarmless(TableColumn column) {
        Heading heading = column.heading();
        boolean quantity = heading.hasAny(Meaning.AGES)
                || heading.has(Meaning.COUNT)
                || heading.has(Meaning.TIME)
                || !heading.unit().isNone();
        boolean ofAircraft = heading.has(Meaning.AIRCRAFT) && !heading.has(Meaning.SERIAL);
        return heading.isHarmless() && !(column.holdsNumbers() && (quantity || ofAircraft));
    }
}
