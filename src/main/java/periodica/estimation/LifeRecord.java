package periodica.estimation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.NumberOrText;

/**
 * Units of one history.
 *
 * @param time the age at failure, or at which the unit was last seen working
 * @param lastGood for a failure that was found later, the last age at which it was good; else equal to {@code time}
 * @param entry the age at which observation began
 * @param mode how the units failed, if the records say
 * @param covariates the values of the covariates, in the same order in all records
 */
public record LifeRecord(
        double time,
        boolean failed,
        long count,
        double lastGood,
        double entry,
        @Internal @Nullable String mode,
        @Internal List<NumberOrText> covariates) {

    public LifeRecord(double time, boolean failed, long count, double lastGood, double entry) {
        this(time, failed, count, lastGood, entry, null);
    }

    public LifeRecord(double time, boolean failed, long count, double lastGood, double entry, @Nullable String mode) {
        this(time, failed, count, lastGood, entry, mode, List.of());
    }

    /** Takes a null {@code lastGood} for an exact age. A unit that enters late was good when it entered. */
    public static LifeRecord of(double time, boolean failed, long count, @Nullable Double lastGood, double entry) {
        return new LifeRecord(time, failed, count, lastGood == null ? time : Math.max(lastGood, entry), entry);
    }

    /** Returns why these ages cannot belong to one history, if they cannot. */
    public static Optional<String> contradiction(double time, boolean failed, @Nullable Double lastGood, double entry) {
        if (entry > time || (entry == time && failed && entry > 0)) {
            return Optional.of("The age at which observation started (`entry`) must be less than the age at the failure"
                    + " or suspension (`time`).");
        }
        if (lastGood != null && !failed) {
            return Optional.of("Only a failure can have a last good age (`lastGood`).");
        }
        if (lastGood != null && (lastGood > time || (lastGood > 0 && lastGood < entry))) {
            return Optional.of("The last good age (`lastGood`) must be between the age at which observation started"
                    + " (`entry`) and the age at which the failure was found (`time`).");
        }
        return Optional.empty();
    }

    @Internal
    public LifeRecord withMode(@Nullable String name) {
        return name == null ? this : new LifeRecord(time, failed, count, lastGood, entry, name, covariates);
    }

    @Internal
    public LifeRecord withCovariates(List<NumberOrText> values) {
        return values.isEmpty() ? this : new LifeRecord(time, failed, count, lastGood, entry, mode, values);
    }

    public boolean isBracketed() {
        return lastGood < time;
    }
}
