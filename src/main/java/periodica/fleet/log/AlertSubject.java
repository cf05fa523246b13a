package periodica.fleet.log;

/** The kinds of rate that have an alert level, in the order in which a report lists them. */
public enum AlertSubject {
    /** The delays, cancellations, diversions and turnbacks of one ATA chapter. */
    INTERRUPTIONS,
    PIREPS,
    /** The unscheduled removals of one ATA chapter. */
    CHAPTER,
    FAMILY,
    PART,
    /** The delays, cancellations, diversions and turnbacks of the fleet or of one aircraft type. */
    ALL_INTERRUPTIONS,
    ALL_PIREPS,
    ALL_REMOVALS,
    AIRCRAFT;

    public boolean isByChapter() {
        return this == INTERRUPTIONS || this == PIREPS || this == CHAPTER;
    }

    public boolean isTotal() {
        return this == ALL_INTERRUPTIONS || this == ALL_PIREPS || this == ALL_REMOVALS;
    }
}
