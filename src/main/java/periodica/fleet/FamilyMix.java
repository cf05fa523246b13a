package periodica.fleet;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.jspecify.annotations.Nullable;

/** Tests whether the past of a family is too good a guide to its future. It is a one-sided binomial test for each part number. */
final class FamilyMix {
    /** The level of the test. It is low, because a plan tests many families. */
    private static final double UNLIKELY = 0.01;

    private FamilyMix() {}

    /** Returns whether a part number has more of the failures than of the use, and also more of the units in service than of the use. */
    static boolean shiftsToWorse(Part family, List<AgedStay> stays, List<AgedStay> inService) {
        ToDoubleFunction<AgedStay> use =
                each -> each.stay().count() * each.life().watched();
        ToDoubleFunction<AgedStay> failures = each -> each.stay().endsInFailure() ? 1 : 0;
        ToDoubleFunction<AgedStay> units = each -> each.stay().count();
        for (String member : family.members().keySet()) {
            double shareOfUse = sum(stays, member, use) / sum(stays, null, use);
            double failed = sum(stays, member, failures);
            if (failed > 0
                    && sum(inService, member, units) / sum(inService, null, units) > shareOfUse
                    && RegularizedBeta.value(shareOfUse, failed, sum(stays, null, failures) - failed + 1) < UNLIKELY) {
                return true;
            }
        }
        return false;
    }

    /** Sums over one part number, or over all if that is null.  */
    private static double sum(List<AgedStay> stays, @Nullable String member, ToDoubleFunction<AgedStay> amount) {
        return stays.stream()
                .filter(each -> member == null || member.equals(each.stay().partNumber()))
                .mapToDouble(amount)
                .sum();
    }
}
