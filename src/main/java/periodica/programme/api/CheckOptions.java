package periodica.programme.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.formats.table.FieldTable;
import periodica.programme.Year;
import periodica.programme.item.IntervalLimit;
import periodica.programme.item.Utilisation;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * The annual utilisation and the checks, for a request that uploads files. Give the checks in this query or as a table,
 * or else give the four fields of a design.
 *
 * @param annualHours The number of operating hours per year. Required.
 * @param counting How check visits are counted: perYear (the default) counts every visit in a year, and withinYear
 *     leaves out the visit at the end of the year.
 * @param checks The available checks, each written as name:interval:downtimeCost, with the interval in hours, or
 *     followed by FC or DY if the check falls due by cycles or days.
 * @param step For a design of checks, the step between possible intervals, in hours. Every interval is a multiple of
 *     this step.
 * @param maxInterval For a design of checks, the longest allowed interval, in hours.
 * @param maxChecks For a design of checks, the largest allowed number of different checks.
 * @param downtimeCost For a design of checks, the cost of the downtime for any one check, in the request's currency.
 * @param nested For a design of checks, whether each interval must be a multiple of the next shorter one. The default
 *     is true.
 * @param annualCycles The number of flights (cycles) per year. Required if any limit is in cycles.
 * @param searchSeconds The time limit for finding the cheapest programme and proving it optimal, in seconds. Used only
 *     with the upload part safety; the default is 20.
 */
record CheckOptions(
        @Nullable @Positive Double annualHours,
        Year.@Nullable Counting counting,
        @Nullable @Size(min = 1, max = 1000) List<String> checks,
        @Nullable @Positive Double step,
        @Nullable @Positive Double maxInterval,
        @Nullable @Min(1) @Max(100) Integer maxChecks,
        @Nullable @PositiveOrZero Double downtimeCost,
        @Nullable Boolean nested,
        @Nullable @Positive Double annualCycles,
        @Nullable @Positive Double searchSeconds)
        implements SelfChecking {

    private static final Pattern CHECK =
            Pattern.compile("(.+):(\\d{1,15}(?:\\.\\d+)?) ?(FH|FC|DY)?:(\\d{1,15}(?:\\.\\d+)?)");

    @Override
    public void check(Place place) {
        if (annualHours == null) {
            place.at("annualHours").fault("`annualHours` is required.");
        }
        CheckFields.DesignSpec design = design();
        if (design != null) {
            design.check(place);
        } else if (Stream.of(step, maxInterval, maxChecks, downtimeCost, nested).anyMatch(Objects::nonNull)) {
            place.at("step").fault("A design needs all of step, `maxInterval`, `maxChecks` and `downtimeCost`.");
        }
        if (checks != null
                && annualHours != null
                && checks.stream().map(CHECK::matcher).allMatch(parts -> parts.matches() && interval(parts) > 0)) {
            place.at("checks").distinctNames(listed(), CheckFields.CheckSpec::name);
        } else if (checks != null && annualHours != null) {
            place.at("checks")
                    .fault(
                            "Write each check as name:interval:`downtimeCost`, for example A:250:800 or A:120DY:800. An interval in FC needs `annualCycles`.");
        }
    }

    /**
     * Returns the year and the checks as fields of a request. The checks must come from just one of their three
     * sources.
     */
    Map<String, @Nullable Object> toFields(@Nullable FieldTable table) {
        if (Stream.of(checks, table, design()).filter(Objects::nonNull).count() != 1) {
            throw new InvalidInputException(Fault.ofParameter(
                    "checks",
                    "Give the checks in exactly one of these ways: with the option `checks`, as a table in"
                            + " the upload part `checks`, or as a design with step, `maxInterval`, `maxChecks` and"
                            + " `downtimeCost`."));
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("annualHours", annualHours);
        fields.put("annualCycles", annualCycles);
        fields.put("searchSeconds", searchSeconds);
        fields.put("counting", counting);
        fields.put("checks", checks == null ? table : listed());
        fields.put("design", design());
        return fields;
    }

    /** Returns the interval in hours of each given check, by its name. */
    Map<String, Double> intervals(@Nullable FieldTable table) {
        Map<String, Double> intervals = new HashMap<>();
        if (table != null) {
            table.objects()
                    .forEach(check -> intervals.put(
                            String.valueOf(check.get("name")), (Double) Objects.requireNonNull(check.get("interval"))));
        } else if (checks != null) {
            listed().forEach(check -> intervals.put(check.name(), check.interval()));
        }
        return intervals;
    }

    /** Returns the first of a check's limits in hours; NaN if one is in cycles, and the annual cycles are not given. */
    double inHours(@Nullable Double hours, @Nullable Double cycles, @Nullable Double days) {
        return cycles != null && annualCycles == null
                ? Double.NaN
                : new IntervalLimit(hours, cycles, days)
                        .inHours(new Utilisation(Objects.requireNonNull(annualHours), annualCycles));
    }

    private CheckFields.@Nullable DesignSpec design() {
        return step == null || maxInterval == null || maxChecks == null || downtimeCost == null
                ? null
                : new CheckFields.DesignSpec(step, maxInterval, maxChecks, downtimeCost, nested);
    }

    private List<CheckFields.CheckSpec> listed() {
        return Objects.requireNonNull(checks).stream()
                .map(CHECK::matcher)
                .filter(Matcher::matches)
                .map(parts ->
                        new CheckFields.CheckSpec(parts.group(1), interval(parts), Double.parseDouble(parts.group(4))))
                .toList();
    }

    private double interval(Matcher check) {
        double value = Double.parseDouble(check.group(2));
        return switch (String.valueOf(check.group(3))) {
            case "FC" -> inHours(null, value, null);
            case "DY" -> inHours(null, null, value);
            default -> value;
        };
    }
}
