package periodica.formats.escalation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Options for reading the tables of tasks and findings, for anything that the tables do not make clear.
 *
 * @param nameColumn The header of the column of the tasks table that contains the names of the tasks.
 * @param intervalColumn The header of the column that contains today's interval of each task.
 * @param proposedColumn The header of the column that contains the proposed interval of each task.
 * @param checkColumn The header of the column that contains the check of each task.
 * @param mandatoryColumn The header of the column that says whether each task is mandatory.
 * @param costColumn The header of the column that contains the cost of doing each task once.
 * @param taskColumn The header of the column of the findings table that contains the names of the tasks.
 * @param findingColumn The header of the column that says what each accomplishment found.
 * @param severityColumn The header of a second column that says how serious each finding was.
 * @param sinceLastColumn The header of the column that contains the time since the previous accomplishment.
 * @param aircraftColumn The header of the column that contains the aircraft of each accomplishment.
 * @param dateColumn The header of the column that contains the date of each accomplishment.
 * @param aircraftHoursColumn The header of the column that contains the aircraft's total flight hours at each accomplishment.
 * @param aircraftCyclesColumn The header of the column that contains the aircraft's total cycles at each accomplishment.
 * @param countColumn The header of the column that contains the number of accomplishments that each row stands for.
 * @param noneValues Additional words that mean that nothing was found.
 * @param minorValues Additional words that mean a minor finding.
 * @param significantValues Additional words that mean a significant finding.
 * @param blankIsNone Set it to true if an empty finding, or a dash, means that the task was done and nothing was found.
 */
public record EscalationTableOptions(
        @Nullable String nameColumn,
        @Nullable String intervalColumn,
        @Nullable String proposedColumn,
        @Nullable String checkColumn,
        @Nullable String mandatoryColumn,
        @Nullable String costColumn,
        @Nullable String taskColumn,
        @Nullable String findingColumn,
        @Nullable String severityColumn,
        @Nullable String sinceLastColumn,
        @Nullable String aircraftColumn,
        @Nullable String dateColumn,
        @Nullable String aircraftHoursColumn,
        @Nullable String aircraftCyclesColumn,
        @Nullable String countColumn,
        @Nullable List<String> noneValues,
        @Nullable List<String> minorValues,
        @Nullable List<String> significantValues,
        @Nullable Boolean blankIsNone) {
    public static final EscalationTableOptions NONE = new EscalationTableOptions(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null);

    /** Returns the words whose meaning the request gives. */
    List<String> listedWords() {
        return Stream.of(noneValues, minorValues, significantValues)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .toList();
    }
}
