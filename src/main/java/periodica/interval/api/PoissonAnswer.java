package periodica.interval.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.interval.PoissonThreshold;
import periodica.numerics.Poisson;
import periodica.web.contract.Curve;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The first times at which the probability is reached, in the unit of the rate.
 *
 * @param outcome whether the chosen criterion is ever met
 * @param interval the time by the chosen criterion; null if it is never met
 * @param atLeast the time for that many damages or more
 * @param exactly the time for just that many; null if that is never so likely
 * @param curve both probabilities, if times were given
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record PoissonAnswer(
        Outcome outcome,
        @Nullable Double interval,
        double atLeast,
        @Nullable Double exactly,
        @Nullable Curve curve,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    enum Outcome {
        REACHED,
        NEVER_REACHED
    }

    static PoissonAnswer to(PoissonRequest request) {
        PoissonThreshold threshold = PoissonThreshold.of(request.rate(), request.count(), request.probability());
        boolean exactly = request.criterion() == PoissonRequest.Criterion.EXACTLY;
        Double interval = exactly ? threshold.exactly() : Double.valueOf(threshold.atLeast());
        Curve curve = Curve.of(request.timePoints(), List.of("atLeast", "exactly"), time -> {
            double mean = Math.min(request.rate() * time, 1e300);
            return new double[] {Poisson.atLeast(request.count(), mean), Poisson.exactly(request.count(), mean)};
        });
        List<Warning> warnings = !exactly
                ? List.of()
                : List.of(new Warning(
                        "ignoresHigherCounts",
                        "'exactly' ignores higher counts. If they are a danger too, the interval is "
                                + Words.number(threshold.atLeast()) + "."));
        return new PoissonAnswer(
                interval == null ? Outcome.NEVER_REACHED : Outcome.REACHED,
                interval,
                threshold.atLeast(),
                threshold.exactly(),
                curve,
                warnings,
                PoissonThreshold.ASSUMPTIONS);
    }

    @Override
    public Table table() {
        return Curve.tableOr(
                curve, Table.summary("outcome,interval,atLeast,exactly", outcome, interval, atLeast, exactly));
    }
}
