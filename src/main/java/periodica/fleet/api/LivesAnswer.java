package periodica.fleet.api;

import java.util.List;
import java.util.Map;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.api.Removal;
import periodica.fleet.log.Clock;
import periodica.formats.table.FileReading;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The lives of the fleet's units, those of the survivors too.
 *
 * @param clock what the ages count
 * @param parts each part's totals, by its name
 * @param records the lives, as /estimation/life takes them, and in hours /programme/plan
 * @param reading how each table was read, by its name; empty for JSON
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record LivesAnswer(
        Clock clock,
        Map<String, PartLives> parts,
        List<FoundLife> records,
        Map<String, FileReading> reading,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * The lives of one part.
     *
     * @param failures unscheduled removals, less those with no fault found
     * @param suspensions the other removals, and the units that are still fitted
     * @param exposure the use over which those units were watched
     * @param unknownStart the lives that began before the records at an unknown age, and are left out
     * @param units the units on the aircraft that flew to the last month, as /fleet/forecast takes them
     * @param unitsOfUnknownAge the further units on those aircraft, which such a forecast would miss
     */
    record PartLives(
            long failures,
            long suspensions,
            double exposure,
            long unknownStart,
            List<ForecastRequest.UnitsInService> units,
            long unitsOfUnknownAge) {}

    /**
     * A life, or several alike.
     *
     * @param part the kind of part
     * @param time the age at removal, or at the end of the aircraft's utilisation
     * @param status failure, or suspension for a unit that had not failed
     * @param count how many units had this history
     * @param entry the age at which the records start to watch the unit
     */
    record FoundLife(String part, double time, Removal.Status status, long count, double entry) {}

    /** The header names any clock but hours, so that a route which reads the table back is not misled. */
    @Override
    public Table table() {
        String unit = clock == Clock.HOURS ? "" : " (" + Words.of(clock) + ")";
        return Table.of(
                "part,time" + unit + ",status,count,entry" + unit,
                records,
                life -> Table.row(life.part, life.time, life.status, life.count, life.entry));
    }
}
