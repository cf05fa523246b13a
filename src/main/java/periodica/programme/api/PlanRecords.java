package periodica.programme.api;

import java.util.List;
import java.util.Map;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.estimation.ObservedLife;
import periodica.formats.table.FileReading;

/**
 * The lives of a plan's parts, in hours, with what there is to say of where they came from.
 *
 * @param byPart by the parts' names, as the records spell them
 * @param doubts by the same names, why a part's lives may be too long; each is the end of a sentence
 * @param ratesInDoubt whether those doubts also apply to the parts' rates
 */
record PlanRecords(
        Map<String, List<ObservedLife>> byPart,
        Map<String, String> doubts,
        boolean ratesInDoubt,
        Map<String, FileReading> readings,
        List<Warning> warnings,
        List<Assumption> assumptions) {}
