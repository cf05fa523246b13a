package periodica.formats.fleet;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.WarningCode;
import periodica.formats.table.Table;
import periodica.formats.table.Titles;

/** Finds a name among the aircraft, such as that of a type, whose hours are those of the aircraft next to it added up. */
final class Subtotals {
    /** A subtotal may be rounded. */
    private static final double ROUNDING = 0.002;

    /** One month can add up by chance. */
    private static final int MIN_MONTHS = 2;

    private Subtotals() {}

    static void warn(List<Figure> figures, Table table) {
        Map<String, Map<YearMonth, Double>> hours = new LinkedHashMap<>();
        figures.forEach(figure -> hours.computeIfAbsent(figure.aircraft(), name -> new HashMap<>())
                .merge(figure.month(), figure.amount(), Double::sum));
        List<String> names = List.copyOf(hours.keySet());
        List<Map<YearMonth, Double>> all = List.copyOf(hours.values());
        List<String> found = IntStream.range(0, names.size())
                .filter(i -> Titles.registration(names.get(i)).isEmpty() && (addsUp(all, i, -1) || addsUp(all, i, 1)))
                .mapToObj(names::get)
                .toList();
        WarningCode.DOUBTFUL_ROWS
                .about(
                        found,
                        listed -> "These names were read as aircraft, but in every month their hours are the sum of the"
                                + " aircraft next to them: " + listed
                                + ". If they are subtotals, leave them out with the option `leaveOutRows`.")
                .ifPresent(warning -> table.log().warn(warning.withParameter("leaveOutRows")));
    }

    /** Returns whether two or more of the aircraft that come before or after one add up to it. */
    private static boolean addsUp(List<Map<YearMonth, Double>> all, int place, int direction) {
        Map<YearMonth, Double> own = all.get(place);
        Map<YearMonth, Double> left = new HashMap<>(own);
        if (Set.copyOf(own.values()).size() < MIN_MONTHS) {
            return false;
        }
        for (int i = place + direction; i >= 0 && i < all.size(); i += direction) {
            Budget.checkpoint();
            all.get(i).forEach((month, hours) -> left.merge(month, -hours, Double::sum));
            ToDoubleFunction<YearMonth> slack = month -> ROUNDING * own.getOrDefault(month, 0.0);
            if (left.entrySet().stream().anyMatch(rest -> rest.getValue() < -slack.applyAsDouble(rest.getKey()))) {
                return false;
            }
            if (left.entrySet().stream().allMatch(rest -> rest.getValue() <= slack.applyAsDouble(rest.getKey()))) {
                return i != place + direction;
            }
        }
        return false;
    }
}
