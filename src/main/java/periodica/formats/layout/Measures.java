package periodica.formats.layout;

import static periodica.formats.words.Meaning.AVERAGE;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.CUMULATIVE;
import static periodica.formats.words.Meaning.CURRENT;
import static periodica.formats.words.Meaning.CYCLES;
import static periodica.formats.words.Meaning.DAYS;
import static periodica.formats.words.Meaning.FACTOR;
import static periodica.formats.words.Meaning.FORECAST;
import static periodica.formats.words.Meaning.HOURS;
import static periodica.formats.words.Meaning.HOURS_DOT_MINUTES;
import static periodica.formats.words.Meaning.MINUTES;
import static periodica.formats.words.Meaning.MONTHS;
import static periodica.formats.words.Meaning.PER;
import static periodica.formats.words.Meaning.PERCENT;
import static periodica.formats.words.Meaning.SINCE_NEW;
import static periodica.formats.words.Meaning.THOUSAND;
import static periodica.formats.words.Meaning.TIME;
import static periodica.formats.words.Meaning.TOTAL;
import static periodica.formats.words.Meaning.YEAR_TO_DATE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Heading;
import periodica.formats.table.Provenance;
import periodica.formats.table.Row;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;
import periodica.formats.words.Vocabulary;

/** What the numbers of a grid count, as a title, a header or a cell says it. Each measure becomes a column of the list. */
final class Measures {
    /** What a grid holds if nothing says so. */
    static final String DEFAULT = "hours";

    private static final Set<Meaning> WORDS = Set.of(
            HOURS,
            HOURS_DOT_MINUTES,
            CYCLES,
            MINUTES,
            DAYS,
            MONTHS,
            PER,
            PERCENT,
            TIME,
            TOTAL,
            COUNT,
            CURRENT,
            SINCE_NEW,
            CUMULATIVE,
            YEAR_TO_DATE,
            AVERAGE,
            FORECAST,
            THOUSAND,
            FACTOR);

    private Measures() {}

    /** Returns whether a text names a measure and nothing else. */
    static boolean isMeasure(Heading text) {
        return text.hasOnly(WORDS) && of(text).isPresent();
    }

    /** Returns the measure that a text mentions, as a header that is the same for all its spellings. */
    static Optional<String> of(Heading text) {
        Unit unit = text.unit();
        boolean hours = text.has(HOURS) || text.has(HOURS_DOT_MINUTES);
        // The title "Hours and cycles" leaves it to the headers, but "FH/FC" is a ratio.
        if (hours && text.has(CYCLES)) {
            return Optional.of("ratio")
                    .filter(ratio ->
                            text.hasOnly(WORDS) && (unit.per() || text.text().matches("(?i).*fh ?/ ?fc.*")));
        }
        boolean alone = text.hasOnly(WORDS);
        String clock = text.has(CYCLES)
                ? "cycles"
                : text.has(HOURS_DOT_MINUTES)
                        ? "hh.mm"
                        : text.has(MINUTES) && (alone || text.has(TIME) || hours)
                                ? "minutes"
                                : text.text().matches("(?is).*(block|\\bbh\\b).*")
                                        ? "block time"
                                        : text.has(PERCENT)
                                                ? "percent"
                                                : hours || text.has(SINCE_NEW)
                                                        ? DEFAULT
                                                        : alone && text.has(DAYS) && !unit.per() ? "days" : null;
        String kind = text.has(AVERAGE) || (unit.per() && text.has(DAYS))
                ? "average "
                : text.has(FORECAST)
                        ? "forecast "
                        : text.has(YEAR_TO_DATE)
                                ? "year to date "
                                : text.has(CUMULATIVE) || text.has(SINCE_NEW) ? "cumulative " : "";
        String scale = alone && unit.isScaled() && !unit.percent()
                ? " x " + unit.factor().toPlainString()
                : "";
        return Optional.of(kind + Objects.requireNonNullElse(clock, DEFAULT) + scale)
                .filter(found -> clock != null || !kind.isEmpty());
    }

    /**
     * Gives each measure its own column.
     *
     * @param names the column that says what each row counts
     * @param values the column of the numbers
     */
    static Table spread(Table table, TableColumn names, TableColumn values, ColumnSchema schema) {
        Vocabulary vocabulary = table.file().vocabulary();
        int width = table.columns().size();
        List<Heading> headings = table.columns().stream()
                .map(column -> column.equals(names) || column.equals(values)
                        ? column.heading().meaning(Heading.NONE)
                        : column.heading())
                .collect(Collectors.toList());
        Map<String, Integer> byMeasure = new HashMap<>();
        Map<String, Integer> places = new HashMap<>();
        for (String name : names.values()) {
            String measure = of(Heading.of(name, vocabulary)).orElse(name);
            places.put(name, byMeasure.computeIfAbsent(measure, added -> {
                headings.add(Heading.of(measure, vocabulary));
                return headings.size() - 1;
            }));
        }
        Table spread = table.replaced(
                headings,
                schema,
                visitor -> table.anyRow(row -> {
                    Integer place = places.get(row.cell(names.index()).text());
                    if (place == null || table.damage(row).isPresent()) {
                        throw table.invalid(
                                null,
                                row,
                                names,
                                table.damage(row)
                                        .orElse("Mark each row as hours or cycles, for example with FH or FC."));
                    }
                    Provenance from = new Provenance(
                            row.provenance().sheet(),
                            Objects.requireNonNullElse(row.provenance().column(), values.title()));
                    return !visitor.test(new Row(
                            row.number(),
                            row.with(place, row.cell(values.index())).cells(),
                            row.hidden(),
                            from));
                }),
                UnaryOperator.identity());
        table.columns()
                .forEach(column ->
                        Optional.ofNullable(table.useOf(column)).ifPresent(use -> spread.mark(column.index(), use)));
        Stream.of(names, values)
                .filter(column -> table.useOf(column) == null)
                .forEach(column -> spread.mark(column.index(), Table.Use.MEASURES));
        IntStream.range(width, headings.size()).forEach(place -> spread.mark(place, Table.Use.MADE));
        return spread;
    }
}
