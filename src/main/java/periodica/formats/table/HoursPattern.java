package periodica.formats.table;

import java.util.Optional;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;

/** Notices plain numbers of hours whose decimals are unlikely for hours. */
final class HoursPattern {
    static final String PARAMETER = "hoursFormat";

    /** So many pairs of decimals are all below .60 by chance in 8% of cases, and twice as many in 0.6%. */
    private static final int MIN_LIKE_MINUTES = 5;

    private static final int MIN_LIKE_DAYS = 2;
    private static final int MINUTES_PER_HOUR = 60;
    private static final int MINUTES_PER_DAY = 1440;
    private static final double TOLERANCE = 1e-3;

    private int likeMinutes;
    private int likeDays;
    private boolean mayBeMinutes = true;
    private boolean mayBeDays = true;

    void add(double value, Cell cell) {
        if (value == Math.rint(value) || !(mayBeMinutes || mayBeDays)) {
            return;
        }
        double hundredths = 100 * (value - Math.floor(value));
        mayBeMinutes &= isWhole(hundredths) && Math.rint(hundredths) < MINUTES_PER_HOUR;
        // Quarters and halves are common in decimal hours, and a typed "10.3" has no minutes.
        boolean twoDecimals = cell instanceof Cell.Numeric
                || !Character.isDigit(cell.text().charAt(Math.max(0, cell.text().length() - 3)));
        likeMinutes += twoDecimals && !isWhole(4 * value) ? 1 : 0;
        mayBeDays &= isWhole(value * MINUTES_PER_DAY);
        likeDays += isWhole(hundredths) || isWhole(value * MINUTES_PER_HOUR) ? 0 : 1;
    }

    Optional<Warning> warning(String title) {
        String likeness = mayBeMinutes && likeMinutes >= MIN_LIKE_MINUTES
                ? "none of its decimals is above .59, so they may be minutes. Set `hoursFormat=hoursDotMinutes`"
                : mayBeDays && likeDays >= MIN_LIKE_DAYS
                        ? "its numbers look like days with whole minutes, as a spreadsheet stores a duration. Set `hoursFormat=days`"
                        : null;
        return Optional.ofNullable(likeness)
                .map(text -> WarningCode.IMPLAUSIBLE_HOURS
                        .warning("The column " + Words.quote(title) + " was read as decimal hours, but " + text
                                + " if that is so, and otherwise `hoursFormat=decimal`.")
                        .inColumn(title)
                        .withParameter(PARAMETER));
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < TOLERANCE;
    }
}
