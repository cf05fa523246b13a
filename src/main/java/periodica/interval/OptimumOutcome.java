package periodica.interval;

/** What decided a cost-optimal interval, or why there is none. */
public enum OptimumOutcome {
    OPTIMUM,
    LIMIT,
    NO_OPTIMUM,
    INFEASIBLE
}
