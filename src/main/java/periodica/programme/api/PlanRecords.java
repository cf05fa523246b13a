package periodica.programme.api;

import java.util.List;
import java.util.Map;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.estimation.LifeRecord;
import periodica.formats.table.FileReading;

/**
 * The life records of a plan, in hours, with what there is to say of where they came from.
 *
 * @param byPart by the parts' names, as the records spell them
 */
record PlanRecords(
        Map<String, List<LifeRecord>> byPart,
        Map<String, FileReading> readings,
        List<Warning> warnings,
        List<Assumption> assumptions) {}
