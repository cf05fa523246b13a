package periodica.fleet;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Tests whether the past of a family is too good a guide to its future. It is a one-sided binomial test for each part number. */
final class FamilyMix {
    /** The level of the test. It is low, because a plan tests many families. */
    private static final double UNLIKELY = 0.01;

    private FamilyMix() {}

    /**
     * Returns whether a part number has more of the failures than of the use, and also more of the units in service than of the use.
     * Units of unknown part number are counted in the least favourable way: among its units in service, but not in its use.
     */
    static boolean mayShiftToWorse(Part family, List<AgedStay> stays, List<AgedStay> inService, boolean hidden) {
        ToDoubleFunction<AgedStay> use =
                each -> each.stay().count() * each.life().watched();
        ToDoubleFunction<AgedStay> failures = each -> each.life().isFailure(hidden) ? 1 : 0;
        ToDoubleFunction<AgedStay> units = each -> each.stay().count();
        for (String member : family.members().keySet()) {
            Predicate<Stay> isMember = stay -> member.equals(stay.partNumber());
            double shareOfUse = sum(stays, isMember, use) / sum(stays, any -> true, use);
            double shareInService = sum(inService, isMember.or(stay -> stay.partNumber() == null), units)
                    / sum(inService, any -> true, units);
            double failed = sum(stays, isMember, failures);
            if (failed > 0
                    && shareInService > shareOfUse
                    && RegularizedBeta.value(shareOfUse, failed, sum(stays, isMember.negate(), failures) + 1)
                            < UNLIKELY) {
                return true;
            }
        }
        return false;
    }

    private static double sum(List<AgedStay> stays, Predicate<Stay> among, ToDoubleFunction<AgedStay> amount) {
        return stays.stream()
                .filter(each -> among.test(each.stay()))
                .mapToDouble(amount)
                .sum();
    }
}
