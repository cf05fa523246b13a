package periodica.interval.api;

import java.util.List;
import org.springframework.stereotype.Service;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.interval.PoissonThreshold;
import periodica.numerics.Poisson;
import periodica.web.contract.Curve;

@Service
class PoissonService {
    /** Keeps the mean number of damages finite; at that mean every count has been passed. */
    private static final double LARGEST_MEAN = 1e300;

    PoissonAnswer answer(PoissonRequest request) {
        PoissonThreshold threshold = PoissonThreshold.of(request.rate(), request.count(), request.probability());
        boolean exactly = request.criterion() == PoissonRequest.Criterion.EXACTLY;
        Double interval = exactly ? threshold.exactly() : Double.valueOf(threshold.atLeast());
        Curve curve = Curve.of(request.timePoints(), List.of("atLeast", "exactly"), time -> {
            double mean = Math.min(request.rate() * time, LARGEST_MEAN);
            return new double[] {Poisson.atLeast(request.count(), mean), Poisson.exactly(request.count(), mean)};
        });
        List<Warning> warnings = !exactly
                ? List.of()
                : List.of(WarningCode.IGNORES_HIGHER_COUNTS
                        .warning(
                                "`exactly` ignores the probability of a higher number of damage events. If higher numbers"
                                        + " are also dangerous, use an interval of "
                                        + Words.limit(threshold.atLeast())
                                        + ".")
                        .withParameter("criterion"));
        return new PoissonAnswer(
                interval == null ? PoissonAnswer.Outcome.NEVER_REACHED : PoissonAnswer.Outcome.REACHED,
                interval,
                threshold.atLeast(),
                threshold.exactly(),
                curve,
                warnings,
                PoissonThreshold.ASSUMPTIONS);
    }
}
