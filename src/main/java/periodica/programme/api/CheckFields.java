package periodica.programme.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.programme.Check;
import periodica.programme.Packing;
import periodica.programme.Year;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/** A request that gives its checks, or asks for them to be designed. */
interface CheckFields {
    double annualHours();

    Year.@Nullable Counting counting();

    @Nullable
    List<CheckSpec> checks();

    @Nullable
    DesignSpec design();

    /**
     * A scheduled maintenance check of the aircraft.
     *
     * @param name The name of the check.
     * @param interval The interval of the check, in hours.
     * @param downtimeCost The cost of the downtime for one check, excluding its tasks, in the request's currency.
     */
    record CheckSpec(
            @NotBlank String name,
            @Positive double interval,
            @PositiveOrZero double downtimeCost) {}

    /**
     * The rules within which the service chooses the check intervals.
     *
     * @param step The step between possible check intervals, in hours. Every interval is a multiple of this step.
     * @param maxInterval The longest allowed check interval, in hours.
     * @param maxChecks The largest allowed number of different checks.
     * @param downtimeCost The cost of the downtime for any one check, excluding its tasks, in the request's currency.
     * @param nested Whether each check interval must be a multiple of the next shorter one. The default is true.
     */
    record DesignSpec(
            @Positive double step,
            @Positive double maxInterval,
            @Min(1) @Max(100) int maxChecks,
            @PositiveOrZero double downtimeCost,
            @Nullable Boolean nested)
            implements SelfChecking {
        boolean nestedOrDefault() {
            return !Boolean.FALSE.equals(nested);
        }

        DesignSpec withDefaults() {
            return new DesignSpec(step, maxInterval, maxChecks, downtimeCost, nestedOrDefault());
        }

        @Override
        public void check(Place place) {
            if (maxInterval < step) {
                place.at("maxInterval")
                        .fault("The longest interval (`maxInterval`) must be at least as long as `step`.");
            }
        }
    }

    default void checkChecks(Place place) {
        List<CheckSpec> checks = checks();
        if ((checks == null) == (design() == null)) {
            place.at("checks").fault("Give either `checks` or `design`.");
        } else if (checks != null) {
            place.at("checks").distinctNames(checks, CheckSpec::name);
        }
    }

    default Year year() {
        return new Year(annualHours(), Objects.requireNonNullElse(counting(), Year.Counting.PER_YEAR));
    }

    default Packing.Source source() {
        DesignSpec design = design();
        return design != null
                ? new Packing.Design(
                        design.step(),
                        design.maxInterval(),
                        design.maxChecks(),
                        design.downtimeCost(),
                        design.nestedOrDefault())
                : new Packing.Given(Objects.requireNonNull(checks()).stream()
                        .map(check -> new Check(check.name(), check.interval(), check.downtimeCost()))
                        .toList());
    }
}
