package periodica.programme;

/** The operating hours of a year, and how the visits in it are counted. */
public record Year(double hours, Counting counting) {
    /** Every visit, or the textbook count, which leaves out the one at the year's end. */
    public enum Counting {
        PER_YEAR,
        WITHIN_YEAR
    }

    public double visits(double interval) {
        return counting == Counting.PER_YEAR ? hours / interval : Math.max(0, hours / interval - 1);
    }
}
