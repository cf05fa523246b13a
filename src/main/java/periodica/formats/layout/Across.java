package periodica.formats.layout;

/** What runs across the columns of a utilisation table. */
public enum Across {
    MONTHS,
    AIRCRAFT,
    /** The table is a list. */
    NONE
}
