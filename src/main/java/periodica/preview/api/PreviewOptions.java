package periodica.preview.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * Options that select the cells to show.
 *
 * @param sheet The name of the sheet to show. The default is the first sheet.
 * @param encoding The character encoding of a text file, such as windows-1251. By default, it is detected from the
 *     file's contents.
 * @param delimiter The character that separates the cells of a text file, as given in a route's reading. By default, it
 *     is the delimiter that gives the most rows the same number of cells.
 * @param from The number of the first row to show. The default is 1.
 * @param rows The number of rows to show. The default is 100.
 */
record PreviewOptions(
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable String delimiter,
        @Nullable @Positive Integer from,
        @Nullable @PositiveOrZero @Max(10_000) Integer rows)
        implements SelfChecking {
    static final int ROWS_SHOWN = 100;

    @Override
    public void check(Place place) {
        if (delimiter != null && !List.of(",", ";", "\t", "|", " ").contains(delimiter)) {
            place.at("delimiter")
                    .fault("The delimiter must be a comma, a semicolon, a tab, a vertical bar or a space.");
        }
    }
}
