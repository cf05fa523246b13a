package periodica.programme.api;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.programme.escalation.ProposedTask;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * A scheduled task whose interval is to be extended.
 *
 * @param name The name or the number of the task, as it is written in the findings.
 * @param description What the task is. It is only repeated in the response.
 * @param interval Today's interval, in the task's unit.
 * @param proposed The proposed interval, in the same unit. It must not be shorter than today's. Without it, only today's interval is tested, and the task holds its check back.
 * @param unit The unit of both intervals: hours, cycles or days. Findings in another unit are refused.
 * @param check The name of the check that the task belongs to.
 * @param mandatory Whether the task is an airworthiness limitation or a similar requirement, which findings cannot change. By default, it is mandatory if its name or description has a mark such as ALI, CMR or AD.
 * @param acceptable The highest acceptable probability of a significant finding, in place of the request's.
 * @param finds The names of the hidden failure events in safety that the task finds.
 * @param cost The cost of doing the task once, in the request's currency.
 */
record ProposalSpec(
        @NotBlank String name,
        @Nullable String description,
        @Positive double interval,
        @Nullable @Positive Double proposed,
        @Nullable Clock unit,
        @Nullable @NotBlank String check,
        @Nullable Boolean mandatory,

        @Nullable @Positive Double acceptable,

        @Nullable @Size(max = 1000) List<String> finds,
        @Nullable @PositiveOrZero Double cost)
        implements SelfChecking {

    @Override
    public void check(Place place) {
        EscalationOptions.checkAcceptable(acceptable, place);
        if (proposed != null && proposed > 0 && proposed < interval) {
            place.at("proposed")
                    .fault("The proposed interval of the task " + Words.quote(name)
                            + " is shorter than today's. To test today's interval, leave out `proposed`.");
        }
    }

    List<String> found() {
        return Objects.requireNonNullElse(finds, List.of());
    }

    ProposedTask toTask(EscalationOptions shared) {
        return new ProposedTask(
                name,
                description,
                interval,
                Objects.requireNonNullElse(proposed, interval),
                proposed != null,
                unit == null ? shared.unit() : unit,
                check,
                mandatory,
                Objects.requireNonNullElse(acceptable, shared.acceptable()),
                found().stream().distinct().toList(),
                cost);
    }
}
