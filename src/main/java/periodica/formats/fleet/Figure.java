package periodica.formats.fleet;

import java.time.YearMonth;
import periodica.fleet.log.Origin;
import periodica.formats.table.Dates;

/** A number of hours or of cycles in a utilisation table. */
record Figure(Origin origin, String aircraft, Dates.Dated when, double amount) {
    YearMonth month() {
        return when.month();
    }
}
