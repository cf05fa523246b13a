package periodica.interval.peak;

/** What decided the interval, or why there is none. */
public enum PeakOutcome {
    PEAK,
    LIMIT,
    HORIZON,
    NO_PEAK,
    INFEASIBLE
}
