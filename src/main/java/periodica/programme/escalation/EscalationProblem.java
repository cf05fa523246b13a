package periodica.programme.escalation;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.fleet.log.Clock;
import periodica.programme.item.Utilisation;
import periodica.safety.assessment.SafetyModel;

/**
 * The tasks to decide on, and the settings that they share.
 *
 * @param confidence of the one-sided bounds
 * @param maxShape the highest power of the interval with which the cumulative hazard is assumed to grow
 * @param mergeRows whether entries with the same task, aircraft, day and interval are one accomplishment
 * @param ignoreOtherTasks whether entries of tasks that are not listed are left out, and not refused
 * @param curves whether each result gets the figures for a plot
 * @param locate places a fault at a field of the request
 */
public record EscalationProblem(
        List<ProposedTask> tasks,
        double confidence,
        double maxShape,
        @Nullable Double annualHours,
        @Nullable Double annualCycles,
        @Nullable SafetyModel safety,
        boolean mergeRows,
        boolean ignoreOtherTasks,
        boolean curves,
        BiFunction<String, String, Fault> locate) {

    /** Returns how much of a unit one aircraft uses in a year, or null if that is not given. */
    @Nullable
    Double perYear(Clock unit) {
        return switch (unit) {
            case HOURS -> annualHours;
            case CYCLES -> annualCycles;
            case DAYS -> Double.valueOf(Utilisation.DAYS_PER_YEAR);
        };
    }

    /** Returns null if the annual hours are not given. */
    @Nullable
    Utilisation use() {
        return annualHours == null ? null : new Utilisation(annualHours, annualCycles);
    }

    InvalidInputException invalid(String field, String detail) {
        return new InvalidInputException(locate.apply(field, detail));
    }
}
