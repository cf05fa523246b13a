package periodica.programme.item;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.RateEstimate;
import periodica.estimation.lifedata.ObservedLife;
import periodica.life.LifeLaw;

/**
 * What an item's records show on one clock. Ages are in the hours of the planned flights, so on the clock of cycles they
 * are the recorded cycles times the planned flight time.
 *
 * @param partNumber null unless these are the records of only one part number of a family
 * @param life the fit to the lives whose ages are known
 * @param worstCase the same lives, in which every failure whose time is not known came at age 0; null if there is none such
 * @param failures all failures, whether or not their ages are known
 * @param hoursKnownGood the hours in which units are known to have worked
 * @param hoursWatched all hours that the records cover
 * @param oldest the greatest age that a unit is known to have reached
 */
record ClockEvidence(
        ItemKnowledge.AgeClock clock,
        @Nullable String partNumber,
        ItemLife life,
        @Nullable LifeData worstCase,
        long failures,
        double hoursKnownGood,
        double hoursWatched,
        double oldest) {

    static ClockEvidence of(LifeData data, double confidence) {
        return new ClockEvidence(
                ItemKnowledge.AgeClock.HOURS,
                null,
                ItemLife.of(data, confidence),
                null,
                data.failures(),
                data.timeKnownGood(),
                data.exposure(),
                data.oldest());
    }

    /** {@code hoursPerCycle} is the planned flight time on the clock of cycles, and null on the clock of hours. */
    static ClockEvidence of(
            ItemKnowledge.AgeClock clock,
            @Nullable String partNumber,
            List<ObservedLife> lives,
            FailureDating dating,
            @Nullable Double hoursPerCycle,
            double confidence) {
        List<LifeRecord> fitted = new ArrayList<>();
        List<LifeRecord> worstCase = new ArrayList<>();
        boolean anyUndated = false;
        long failures = 0;
        double knownGood = 0;
        double watched = 0;
        double oldest = 0;
        for (ObservedLife life : lives) {
            double factor = hoursPerCycle == null ? 1 : Objects.requireNonNull(life.cyclesPerHour()) * hoursPerCycle;
            LifeRecord dated =
                    hoursPerCycle == null ? dating.record(life) : inCycles(dating.record(life), life, hoursPerCycle);
            long count = dated.count();
            boolean undated = dating.isUndated(life);
            if (life.canBeFitted()) {
                fitted.add(dated);
            }
            if (life.ageKnown()) {
                worstCase.add(undated ? LifeRecord.of(0, true, count, null, 0) : dated);
                anyUndated |= undated;
            }
            failures += dated.failed() ? count : 0;
            knownGood += count * factor * dating.hoursKnownGood(life);
            watched += count * factor * life.watched();
            oldest = count > 0 ? Math.max(oldest, dated.time()) : oldest;
        }
        return new ClockEvidence(
                clock,
                partNumber,
                ItemLife.of(fitted, confidence),
                anyUndated ? LifeData.of(worstCase) : null,
                failures,
                knownGood,
                watched,
                oldest);
    }

    /** Returns the failure rate with the least favourable timing of the failures; null if no unit is known to have worked. */
    @Nullable
    RateEstimate rate(double confidence) {
        return hoursKnownGood > 0 ? RateEstimate.of(failures, hoursKnownGood, confidence) : null;
    }

    /** Returns the lower confidence bound of the failure rate, with the most favourable timing. */
    double lowestRate(double confidence) {
        return hoursWatched > 0
                ? RateEstimate.of(failures, hoursWatched, confidence).lower()
                : 0;
    }

    /**
     * Returns how many failures a life distribution expects in these records. Units of unknown age are given the higher of
     * its long-run rate and the mean rate of new units.
     */
    double expectedFailures(LifeLaw law) {
        LifeData data = life.data();
        double ofKnownAge =
                data.exact().plus(data.suspended()).map(law::cumulativeHazard).moment()
                        + data.brackets().stream()
                                .mapToDouble(each -> each.count() * law.cumulativeHazard(each.by()))
                                .sum()
                        - data.entered().map(law::cumulativeHazard).moment();
        double otherHours = hoursWatched - data.exposure();
        return otherHours > 0
                ? ofKnownAge + otherHours * Math.max(1 / law.mean(), Repair.RENEWAL.meanRate(law, oldest))
                : ofKnownAge;
    }

    private static LifeRecord inCycles(LifeRecord dated, ObservedLife life, double hoursPerCycle) {
        return new LifeRecord(
                hoursPerCycle * life.cyclesAt(dated.time()),
                dated.failed(),
                dated.count(),
                hoursPerCycle * life.cyclesAt(dated.lastGood()),
                hoursPerCycle * life.cyclesAt(dated.entry()),
                dated.mode());
    }
}
