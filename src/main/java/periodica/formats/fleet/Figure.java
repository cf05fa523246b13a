package periodica.formats.fleet;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import periodica.core.InvalidInputException;
import periodica.fleet.log.Origin;
import periodica.fleet.log.UtilisationEntry;
import periodica.formats.table.Dates;

/** A number of hours or of cycles in a utilisation table. */
record Figure(Origin origin, String aircraft, Dates.Dated when, double amount) {
    YearMonth month() {
        return when.month();
    }

    /** Returns these hours as an entry. */
    UtilisationEntry withCycles(@Nullable Double cycles) {
        return new UtilisationEntry(origin, aircraft, month(), !when.wholeMonth(), amount, cycles);
    }

    InvalidInputException invalid(String field, String detail) {
        return new InvalidInputException(origin.fault(field, detail));
    }
}
