package periodica.estimation.api;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.estimation.LifeRecord;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * A removal, or a unit that is still in service.
 *
 * @param time the age at failure, or the age that was reached without one
 * @param status failure, or suspension for a unit that had not failed
 * @param count how many units had this history; 1 by default
 * @param lastGood for a failure found at an inspection, the last age at which the unit was good; 0 if it was never seen good
 * @param entry the age at which observation began; 0 by default
 * @param part the kind of part, if the records are of several
 * @param mode how the unit failed, if the modes are to be told apart
 */
public record Removal(
        @PositiveOrZero double time,
        Status status,
        @Nullable @PositiveOrZero Long count,
        @Nullable @PositiveOrZero Double lastGood,
        @Nullable @PositiveOrZero Double entry,
        @Internal @Nullable @NotBlank String part,
        @Internal @Nullable @NotBlank String mode)
        implements SelfChecking {

    public Removal(
            double time, Status status, @Nullable Long count, @Nullable Double lastGood, @Nullable Double entry) {
        this(time, status, count, lastGood, entry, null, null);
    }

    /** Whether the unit failed. */
    public enum Status {
        FAILURE,
        SUSPENSION
    }

    @Override
    public void check(Place place) {
        if (time >= 0) {
            LifeRecord.contradiction(time, status == Status.FAILURE, lastGood, entry == null ? 0 : entry)
                    .ifPresent(place::fault);
        }
    }

    public LifeRecord toRecord() {
        return LifeRecord.of(
                        time, status == Status.FAILURE, count == null ? 1 : count, lastGood, entry == null ? 0 : entry)
                .withMode(mode);
    }
}
