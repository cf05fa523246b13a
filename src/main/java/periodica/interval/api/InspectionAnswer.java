package periodica.interval.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.interval.Inspection;
import periodica.interval.OptimumOutcome;
import periodica.web.contract.Curve;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The inspection interval of least cost. The figures are null if inspecting never pays.
 *
 * @param outcome optimum or noOptimum
 * @param interval in the unit of the rate
 * @param costRate the cost per unit of time
 * @param failureShare the share of defects that fail before they are found
 * @param curve these two against the interval, if times were given
 * @param assumptions what the result takes for granted
 */
record InspectionAnswer(
        OptimumOutcome outcome,
        @Nullable Double interval,
        @Nullable Double costRate,
        @Nullable Double failureShare,
        @Nullable Curve curve,
        List<Assumption> assumptions)
        implements Tabular {

    static InspectionAnswer to(InspectionRequest request) {
        Inspection model = new Inspection(
                request.defectRate(),
                request.delay().toLaw(),
                request.inspectionCost(),
                request.repairCost(),
                request.failureCost());
        Curve curve = Curve.of(request.timePoints(), List.of("costRate", "failureShare"), time ->
                new double[] {model.costRate(time), model.failureShare(time)});
        return model.optimum().stream()
                .mapToObj(best -> new InspectionAnswer(
                        OptimumOutcome.OPTIMUM,
                        best,
                        model.costRate(best),
                        model.failureShare(best),
                        curve,
                        Inspection.ASSUMPTIONS))
                .findAny()
                .orElse(new InspectionAnswer(
                        OptimumOutcome.NO_OPTIMUM, null, null, null, curve, Inspection.ASSUMPTIONS));
    }

    @Override
    public Table table() {
        return Curve.tableOr(
                curve,
                Table.summary("outcome,interval,costRate,failureShare", outcome, interval, costRate, failureShare));
    }
}
