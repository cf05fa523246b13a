package periodica.programme.item;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.life.LifeLaw;
import periodica.programme.ItemStudy;
import periodica.programme.item.FailureEffect.TaskType;

/**
 * Judges whether one constant rate from an item's records is valid at the ages that a plan lets the item reach. It
 * compares the greatest age in service with the oldest unit in the records, and the rate with the mean rate under the
 * fitted distribution. This is our own method.
 *
 * @param interval that of its task; null without one
 * @param serviceHours the life of the aircraft
 */
public record RateCheck(ItemStudy study, @Nullable Double interval, double serviceHours) {

    /**
     * Returns whether the item gets older than any unit in its records, and the engineer has not ruled out wear. Young
     * units cannot show a wear-out that is still to come, whatever is fitted to them.
     */
    public boolean isBeyondRecords() {
        return !isWearRuledOut() && greatestAge() > study.evidence().oldest();
    }

    /** Returns whether its hazard is shown to change with age, and it then fails more often than at a rate. */
    public boolean exceeds(double rate) {
        return study.evidence().clocks().stream()
                .map(ClockEvidence::life)
                .filter(ItemLife::changesWithAge)
                .anyMatch(life -> rateInService(Objects.requireNonNull(life.law())) > rate);
    }

    /** Returns the age at which it is renewed at the latest. */
    public double greatestAge() {
        return interval != null && hasHardTime() ? Math.min(interval, serviceHours) : serviceHours;
    }

    /** Returns whether its task is taken to be a hard time although it could be only a test for hidden failures. */
    public boolean restsOnRenewalAtTest() {
        return hasHardTime()
                && !study.item().facts().failureDetectable()
                && serviceHours > study.evidence().oldest()
                && !isWearRuledOut();
    }

    private boolean isWearRuledOut() {
        return Boolean.FALSE.equals(study.item().knowledge().ageRelated())
                && !study.evidence().showsWear();
    }

    private boolean hasHardTime() {
        return interval != null && study.isRenewedByTask();
    }

    private double rateInService(LifeLaw law) {
        Repair repair = study.item().knowledge().repairOrDefault();
        double untilFailure =
                Math.max(repair.meanRate(law, serviceHours), repair == Repair.RENEWAL ? 1 / law.mean() : 0);
        if (interval == null || !(hasHardTime() || study.taskType() == TaskType.RESTORATION)) {
            return untilFailure;
        }
        double renewed = repair.meanRate(law, Math.min(interval, serviceHours));
        // A task that finds failures may be a test that renews nothing.
        return study.item().findsFailures() ? Math.max(renewed, untilFailure) : renewed;
    }
}
