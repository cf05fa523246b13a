package periodica.programme.item;

import org.jspecify.annotations.Nullable;
import periodica.estimation.LifeRecord;
import periodica.estimation.lifedata.ObservedLife;
import periodica.programme.Item;

/**
 * Says when an item's failures happened. An evident failure happened when it was recorded. A hidden failure is recorded
 * when it is found, so it happened at some time since the previous test. That is standard interval censoring. The rules
 * for an unknown test interval and for the hours since a unit's last test are our own.
 *
 * @param testInterval the hours between those tests; null if it is not known, or if the failure is evident
 */
record FailureDating(boolean hidden, @Nullable Double testInterval) {

    static FailureDating of(Item item) {
        boolean hidden = !item.facts().failureDetectable();
        return new FailureDating(hidden, hidden ? item.knowledge().testInterval() : null);
    }

    /** Returns the life for a fit. A failure whose time is {@linkplain #isUndated not known} keeps the age at which it was found. */
    LifeRecord record(ObservedLife life) {
        LifeRecord given = life.record();
        if (wasFoundLater(life)) {
            double lastGood =
                    testInterval == null ? given.time() : Math.max(given.entry(), given.time() - testInterval);
            return new LifeRecord(given.time(), true, given.count(), lastGood, given.entry(), given.mode());
        }
        if (testInterval != null && life.ending() == ObservedLife.Ending.STILL_FITTED) {
            return LifeRecord.of(
                    Math.max(given.entry(), ageAtLastTest(life, testInterval)),
                    false,
                    given.count(),
                    null,
                    given.entry());
        }
        return given;
    }

    /** Returns whether it is a failure that may have happened at any age. */
    boolean isUndated(ObservedLife life) {
        return life.ending() == ObservedLife.Ending.REMOVAL_MISSING || (testInterval == null && wasFoundLater(life));
    }

    /** Returns those of a life's watched hours in which its unit is known to have worked. */
    double hoursKnownGood(ObservedLife life) {
        return isUndated(life)
                ? 0
                : Math.max(
                        0, life.watched() - (life.record().time() - record(life).lastGood()));
    }

    /** A record that states its own last good age needs no dating. */
    private boolean wasFoundLater(ObservedLife life) {
        return hidden && life.isFailure(true) && !life.record().isBracketed();
    }

    /**
     * A unit is taken to have been tested at every multiple of the interval since it was fitted. If it was fitted before
     * the records, its first test in them also covers earlier hours, which on average make up for those after its last.
     */
    private static double ageAtLastTest(ObservedLife life, double interval) {
        double age = life.record().time();
        return life.ageKnown() || age < interval ? Math.floor(age / interval) * interval : age;
    }
}
