package periodica.programme.escalation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.fleet.log.MandatoryMarks;

/**
 * A task whose interval is to be extended.
 *
 * @param proposed equal to the interval unless {@code isProposed}
 * @param mandatory null if the request does not say
 * @param unit that of both intervals; null if it is to be taken from the findings
 * @param acceptable the highest acceptable probability that one accomplishment has a significant finding
 * @param finds the names of the hidden events that it finds
 */
public record ProposedTask(
        String name,
        @Nullable String description,
        double interval,
        double proposed,
        boolean isProposed,
        @Nullable Clock unit,
        @Nullable String check,
        @Nullable Boolean mandatory,
        double acceptable,
        List<String> finds,
        @Nullable Double cost) {

    boolean isMandatory() {
        return mandatory == null ? MandatoryMarks.areIn(name) || MandatoryMarks.areIn(description) : mandatory;
    }
}
