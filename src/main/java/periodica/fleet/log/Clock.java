package periodica.fleet.log;

import periodica.core.Internal;

/** What an age is counted in. */
@Internal
public enum Clock {
    HOURS,
    CYCLES,
    DAYS
}
