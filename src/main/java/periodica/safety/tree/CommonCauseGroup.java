package periodica.safety.tree;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import periodica.core.Internal;
import periodica.core.Words;
import periodica.numerics.Decimals;

/**
 * A common-cause failure group: similar events that can occur together, by the beta-factor, multiple Greek letter
 * (MGL), alpha-factor or phi-factor model. Each member is replaced by events for the subsets that it is in, and each of
 * those gets a share of its probability. Source: the Open-PSA Model Exchange Format, "Common Cause Groups".
 *
 * @param factors beta alone; for MGL those of levels 2 up; for the alpha and phi models those of levels 1 up
 */
public record CommonCauseGroup(String name, Kind kind, List<String> members, List<Double> factors) {
    private static final int MAX_SUBSETS = 5000;

    /** Lets phi factors be written with a few digits. */
    private static final double SUM_TOLERANCE = 1e-4;

    /** The parametric model. The alpha factors are those of non-staggered testing. */
    public enum Kind {
        BETA_FACTOR,
        MGL,
        ALPHA_FACTOR,
        PHI_FACTOR
    }

    /** Returns the number of members struck by the events of the first factor. */
    public static int firstLevel(Kind kind) {
        return kind == Kind.MGL ? 2 : 1;
    }

    /** Returns the name of the event that fails just these members. */
    @Internal
    public static String eventName(List<String> struck) {
        return "[" + String.join(" ", struck) + "]";
    }

    Optional<String> flaw() {
        double sum = factors.stream().mapToDouble(factor -> factor).sum();
        int most = kind == Kind.BETA_FACTOR ? 1 : members.size() + 1 - firstLevel(kind);
        if (members.size() < 2 || factors.isEmpty() || factors.size() > most) {
            return Optional.of("The group needs at least two members, and the number of factors must be from 1 to "
                    + Math.max(1, most) + ".");
        }
        if (!factors.stream().allMatch(factor -> factor >= 0 && factor <= 1)
                || (kind == Kind.ALPHA_FACTOR && sum == 0)) {
            return Optional.of("The factors must be between 0 and 1, and alpha factors must not all be 0.");
        }
        if (kind == Kind.PHI_FACTOR && Math.abs(sum - 1) > SUM_TOLERANCE) {
            return Optional.of("The phi factors must add up to 1, but they add up to " + Words.number(sum) + ".");
        }
        return levels().mapToDouble(level -> CombinatoricsUtils.binomialCoefficientDouble(members.size(), level))
                                .sum()
                        > MAX_SUBSETS
                ? Optional.of("The group expands to more than the limit of " + MAX_SUBSETS
                        + " events. Use fewer levels, or use the beta-factor model.")
                : Optional.empty();
    }

    /** Returns each subset that can be struck, with its share of a member's probability. */
    @Internal
    public Map<List<String>, Double> shares() {
        Map<List<String>, Double> shares = new LinkedHashMap<>();
        levels().forEach(level -> CombinatoricsUtils.combinationsIterator(members.size(), level)
                .forEachRemaining(subset ->
                        shares.put(Arrays.stream(subset).mapToObj(members::get).toList(), share(level))));
        return shares;
    }

    private IntStream levels() {
        return kind == Kind.BETA_FACTOR
                ? IntStream.of(1, members.size())
                : IntStream.range(1, firstLevel(kind) + factors.size());
    }

    /** Returns the share of an event that strikes so many members. */
    @Internal
    public double share(int level) {
        double subsetsOfAMember = CombinatoricsUtils.binomialCoefficientDouble(members.size() - 1, level - 1);
        return switch (kind) {
            case BETA_FACTOR -> level == 1 ? Decimals.complement(factors.get(0)) : factors.get(0);
            case MGL ->
                factors.subList(0, level - 1).stream().reduce(1.0, (a, b) -> a * b)
                        * (level > factors.size() ? 1 : Decimals.complement(factors.get(level - 1)))
                        / subsetsOfAMember;
            case ALPHA_FACTOR ->
                level
                        * factors.get(level - 1)
                        / subsetsOfAMember
                        / IntStream.range(0, factors.size())
                                .mapToDouble(i -> (i + 1) * factors.get(i))
                                .sum();
            case PHI_FACTOR -> factors.get(level - 1);
        };
    }
}
