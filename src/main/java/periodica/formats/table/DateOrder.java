package periodica.formats.table;

import periodica.core.Internal;

/** The order of day, month and year in a date such as 03/04/25. */
@Internal
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
