package periodica.formats.escalation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.formats.table.Column;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The columns of one interval. A table may have one column for each unit, or a single column whose header, cells or neighbour give the unit. */
final class IntervalColumns {
    private final Column column;
    private final List<Column> used = new ArrayList<>();

    IntervalColumns(Column column) {
        this.column = column;
    }

    /** Returns null for a number without a unit. Weeks, months and years are counted in days. */
    static @Nullable Clock unitOf(Meaning clock) {
        return switch (clock) {
            case TIME -> null;
            case CYCLES -> Clock.CYCLES;
            case DAYS, WEEKS, MONTHS, YEARS -> Clock.DAYS;
            default -> Clock.HOURS;
        };
    }

    /** Returns every text that consists of one item of each comma-separated list. */
    static String[] combinations(String... lists) {
        Stream<String> texts = Stream.of("");
        for (String list : lists) {
            texts = texts.flatMap(start -> Stream.of(list.split(",", -1)).map(start::concat));
        }
        return texts.toArray(String[]::new);
    }

    Column column() {
        return column;
    }

    void assign(Roles roles) {
        List<TableColumn> found = roles.candidates(column);
        long units = found.stream()
                .map(each -> each.heading().unit().clocks())
                .filter(clocks -> clocks.size() == 1)
                .distinct()
                .count();
        if (found.size() < 2 || units < found.size()) {
            roles.assign(column, found);
            used.add(column);
            return;
        }
        for (TableColumn each : found) {
            Column own = column.role().as(column.field() + (used.isEmpty() ? "" : used.size() + 1));
            roles.assign(own, List.of(each));
            used.add(own);
        }
    }

    /** Returns the values of a row by their clocks, with {@link Meaning#TIME} for one without a unit. A value of 0 is left out. */
    Map<Meaning, Double> read(Line line) {
        if (used.size() == 1) {
            return line.limits(column, Map.of());
        }
        Map<Meaning, Double> values = new LinkedHashMap<>();
        used.forEach(each -> values.putAll(line.limits(each, Map.of())));
        return values;
    }
}
