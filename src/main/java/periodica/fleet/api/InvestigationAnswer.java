package periodica.fleet.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.fleet.investigation.Factor;
import periodica.fleet.investigation.FactorFinding;
import periodica.fleet.investigation.Rogue;
import periodica.formats.table.FileReading;
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The rogue units of a part, and the factors with which its unscheduled removals are associated.
 *
 * @param part The name of the part, the family or the part number.
 * @param from The first month whose removals and flying were counted.
 * @param asOf The last such month.
 * @param conclusion The findings in one sentence. Its wording may change in any release.
 * @param causes The factors that are significant after Holm's correction, by rising p-value. They are associations, and not proven causes.
 * @param rogues The rogue units, by rising p-value. The factors are analysed without them.
 * @param factors The figures of each factor that was analysed, by its name.
 * @param adjustedFor What the rate ratios are adjusted for besides the other factors: age if the rate depends on the age of a unit, and time if it has changed over time.
 * @param testsAdjustedFor The same for the p-values. They allow for age and time on weaker evidence, so a factor may not be significant although its bounds exclude 1.
 * @param notAnalysed The reason why each other factor could not be analysed, by its name. Under rogues, the reason why rogue units could not be searched for.
 * @param unscheduled The number of unscheduled removals, including those of the rogue units.
 * @param unitHours The flight hours of all units, including those of the rogue units.
 * @param confidence The confidence level of the two-sided bounds and of the tests.
 * @param reading How each uploaded table was read, by table name. Empty for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions on which the result depends.
 * @param provenance The version of the service, the checksums of the inputs, and the options that were used.
 */
record InvestigationAnswer(
        String part,
        String from,
        String asOf,
        String conclusion,
        List<Factor> causes,
        List<Rogue> rogues,
        Map<String, FactorFinding> factors,
        List<String> adjustedFor,
        List<String> testsAdjustedFor,
        Map<String, String> notAnalysed,
        long unscheduled,
        double unitHours,
        double confidence,
        Map<String, FileReading> reading,
        List<Warning> warnings,
        List<Assumption> assumptions,
        Provenance provenance)
        implements Tabular {

    /** The first row has the totals and the conclusion. A rogue unit is a group of the factor "serial". */
    @Override
    public Table table() {
        List<List<?>> rows = new ArrayList<>();
        rows.add(Table.row("all", part, unscheduled, unitHours, null, null, null, null, null, null, null, conclusion));
        rogues.forEach(rogue -> rows.add(Table.row(
                "serial",
                rogue.serial(),
                rogue.unscheduled(),
                rogue.unitHours(),
                null,
                null,
                null,
                null,
                null,
                rogue.pValue(),
                true,
                null)));
        factors.forEach((factor, finding) -> {
            boolean isCause = causes.stream().map(Factor::word).anyMatch(factor::equals);
            String note = finding.confoundedWith().isEmpty()
                    ? null
                    : "Confounded with: " + String.join(", ", finding.confoundedWith());
            finding.groups()
                    .forEach((name, group) -> rows.add(Table.row(
                            factor,
                            name,
                            group.unscheduled(),
                            group.unitHours(),
                            finding.reference(),
                            group.rawRatio(),
                            group.rateRatio(),
                            group.lower(),
                            group.upper(),
                            finding.pValue(),
                            isCause,
                            note)));
        });
        notAnalysed.forEach((factor, reason) ->
                rows.add(Table.row(factor, null, null, null, null, null, null, null, null, null, null, reason)));
        return Table.of(
                "factor,group,unscheduled,unitHours,reference,rawRatio,rateRatio,lower,upper,pValue,significant,note",
                rows,
                row -> row);
    }

    @Override
    public Map<String, Table> furtherTables() {
        List<List<?>> rows = new ArrayList<>();
        rogues.forEach(rogue -> rogue.history()
                .forEach(stay -> rows.add(Table.row(
                        rogue.serial(),
                        stay.aircraft(),
                        stay.position(),
                        stay.from(),
                        stay.to(),
                        stay.hours(),
                        stay.removal(),
                        stay.finding(),
                        stay.shop()))));
        return rows.isEmpty()
                ? Map.of()
                : Map.of(
                        "Rogue units",
                        Table.of("serial,aircraft,position,from,to,hours,removal,finding,shop", rows, row -> row));
    }
}
