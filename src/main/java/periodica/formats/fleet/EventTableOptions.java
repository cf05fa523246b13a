package periodica.formats.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.EventEntry.EventKind;

/**
 * Options for reading the tables of events, for anything that the tables do not make clear.
 *
 * @param kindColumn The header of the column that contains the kind of each event.
 * @param ataColumn The header of the column that contains the ATA code of each event.
 * @param delayColumn The header of the column that contains the length of each delay, in minutes or as hh:mm.
 * @param pirepValues Additional kinds that mean a pilot report.
 * @param marepValues Additional kinds that mean a maintenance report.
 * @param delayValues Additional kinds that mean a delay.
 * @param cancellationValues Additional kinds that mean a cancelled flight.
 * @param diversionValues Additional kinds that mean a diversion.
 * @param turnbackValues Additional kinds that mean an air turnback.
 * @param mergeEvents Whether rows that describe the same event count once. These are rows with the same aircraft and the same defect number or flight, or else equal rows. By default, a 400 or a warning asks about such rows.
 */
public record EventTableOptions(
        @Nullable String kindColumn,
        @Nullable String ataColumn,
        @Nullable String delayColumn,
        @Nullable List<String> pirepValues,
        @Nullable List<String> marepValues,
        @Nullable List<String> delayValues,
        @Nullable List<String> cancellationValues,
        @Nullable List<String> diversionValues,
        @Nullable List<String> turnbackValues,
        @Nullable Boolean mergeEvents) {

    @Nullable
    List<String> valuesOf(EventKind kind) {
        return switch (kind) {
            case PIREP -> pirepValues;
            case MAREP -> marepValues;
            case DELAY -> delayValues;
            case CANCELLATION -> cancellationValues;
            case DIVERSION -> diversionValues;
            case TURNBACK -> turnbackValues;
        };
    }
}
