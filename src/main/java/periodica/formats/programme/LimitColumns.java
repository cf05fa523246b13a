package periodica.formats.programme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Field;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.words.Meaning;

/** The columns that limit an interval. A planning document has one for each clock, or one whose cells name their units. */
final class LimitColumns {
    private static final double DAYS_PER_YEAR = 365;
    private static final int MONTHS_PER_YEAR = 12;
    private static final int DAYS_PER_WEEK = 7;

    private static final List<Column> COLUMNS = List.of(
            column(Meaning.HOURS, "maxInterval", "max hours", "max FH"),
            column(Meaning.CYCLES, "maxCycles", "max FC"),
            column(Meaning.DAYS, "maxDays", "max DY"),
            column(Meaning.WEEKS, "maxWeeks"),
            column(Meaning.MONTHS, "maxMonths", "max MO"),
            column(Meaning.YEARS, "maxYears"));

    private LimitColumns() {}

    /** Returns a field for each column. They fill the same three fields of the JSON, so the first reads them all. */
    static Stream<Field> fields() {
        return Stream.concat(
                Stream.of(new Field("", COLUMNS.get(0), LimitColumns::read)),
                COLUMNS.stream().skip(1).map(column -> new Field(column.field(), column, line -> null)));
    }

    private static Column column(Meaning clock, String field, String... aliases) {
        return Role.of(Content.LIMITS, Meaning.MAX_INTERVAL)
                .orElse(Meaning.INTERVAL)
                .with(Meaning.TASK)
                .countingIn(clock)
                .as(field, aliases);
    }

    private static Map<String, Double> read(Line line) {
        Map<String, Double> fields = new LinkedHashMap<>();
        for (Column column : COLUMNS) {
            line.limits(column).forEach((clock, value) -> {
                switch (clock) {
                    case HOURS -> fields.merge("maxInterval", value, Math::min);
                    case CYCLES -> fields.merge("maxCycles", value, Math::min);
                    default -> fields.merge("maxDays", days(clock, value), Math::min);
                }
            });
        }
        return fields;
    }

    private static double days(Meaning clock, double value) {
        return switch (clock) {
            case WEEKS -> value * DAYS_PER_WEEK;
            case MONTHS -> value * DAYS_PER_YEAR / MONTHS_PER_YEAR;
            case YEARS -> value * DAYS_PER_YEAR;
            default -> value;
        };
    }
}
