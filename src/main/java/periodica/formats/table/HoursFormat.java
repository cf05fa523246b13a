package periodica.formats.table;

import periodica.core.Internal;

/** How a plain number in a column of hours is read. */
@Internal
public enum HoursFormat {
    DECIMAL,
    /** 10.30 is ten and a half hours. */
    HOURS_DOT_MINUTES,
    /** A spreadsheet's duration that has lost its number format. */
    DAYS,
    MINUTES
}
