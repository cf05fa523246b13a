package periodica.programme.item;

import periodica.interval.Upkeep;
import periodica.life.LifeLaw;

/** What is done with a unit that has failed. */
public enum Repair {
    /** It is replaced by a new one. */
    RENEWAL,
    /** It is repaired, and stays as old as it was. */
    MINIMAL;

    public Upkeep.Policy policy() {
        return this == RENEWAL ? Upkeep.Policy.AGE_REPLACEMENT : Upkeep.Policy.MINIMAL_REPAIR;
    }

    /** Returns the mean failures per hour of a position whose unit is renewed at an age in any case. */
    double meanRate(LifeLaw law, double age) {
        return this == RENEWAL ? law.rateIfReplacedBy(age) : law.cumulativeHazard(age) / age;
    }
}
