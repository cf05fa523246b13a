package periodica.fleet.investigation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Words;
import periodica.fleet.investigation.FactorFinding.GroupRate;

/** Says the findings of an investigation in one sentence. */
final class Conclusion {
    /** With fewer removals, a conclusion that names nothing also says that the evidence is weak. */
    private static final int FEW_REMOVALS = 30;

    private final Investigation found;

    Conclusion(Investigation found) {
        this.found = found;
    }

    String sentence() {
        if (found.unscheduled() == 0) {
            return "There is nothing to investigate, because the part has no unscheduled removals in these months.";
        }
        List<String> findings = new ArrayList<>();
        rogues().ifPresent(findings::add);
        if (!found.causes().isEmpty()) {
            findings.add("the removal rate is associated with "
                    + joined(found.causes().stream().map(this::cause).toList(), "and"));
        }
        if (found.adjustments().changesOverTime()) {
            findings.add(changeOverTime());
        }
        findings.addAll(undecided());
        if (findings.isEmpty()) {
            findings.add(nothing());
        } else if (findings.size() == 1 && found.adjustments().changesOverTime()) {
            findings.add("no factor stands out over these months as a whole");
        }
        List<String> reservations = reservations();
        return StringUtils.capitalize(String.join("; ", findings))
                + (reservations.isEmpty() ? "" : "; however, " + String.join(", and ", reservations)) + ".";
    }

    /** Joins phrases as in "a, b and c". */
    static String joined(List<String> phrases, String conjunction) {
        int last = phrases.size() - 1;
        return last == 0
                ? phrases.get(0)
                : String.join(", ", phrases.subList(0, last)) + " " + conjunction + " " + phrases.get(last);
    }

    static String nouns(List<? extends Term> terms, String conjunction) {
        return joined(terms.stream().map(Term::noun).distinct().toList(), conjunction);
    }

    private Optional<String> rogues() {
        List<Rogue> rogues = found.rogues();
        return rogues.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.count(rogues.size(), "rogue unit") + " ("
                        + Words.list(rogues.stream().map(Rogue::serial).toList()) + ") had "
                        + rogues.stream().mapToLong(Rogue::unscheduled).sum() + " of the " + found.unscheduled()
                        + " unscheduled removals");
    }

    private String cause(Factor factor) {
        if (factor == Factor.AIRCRAFT) {
            Scatter aircraft = found.comparison().aircraft();
            int worst = aircraft.worst();
            return factor.noun() + " ("
                    + Words.quote(found.exposure().groups(factor).name(worst)) + " had "
                    + Words.count((long) aircraft.observed()[worst], "removal") + " where "
                    + rounded(aircraft.expected()[worst]) + " were expected)";
        }
        return factor.noun()
                + adjustedDifference(factor).map(text -> " (" + text + ")").orElse("");
    }

    /** Compares the reference with the group that differs from it most clearly, if the bounds of any group exclude 1. */
    private Optional<String> adjustedDifference(Factor factor) {
        String reference = Words.quote(Objects.requireNonNull(finding(factor).reference()));
        return knownGroups(factor)
                .filter(group -> clarity(group.getValue()) > 0)
                .max(Comparator.comparingDouble(group -> clarity(group.getValue())))
                .map(group -> comparison(factor, Words.quote(group.getKey()), group.getValue(), reference));
    }

    /** Beside a cause, the raw figures of another factor would be distorted by that cause. */
    private String difference(Factor factor) {
        return adjustedDifference(factor)
                .map(text -> "the rate differs with " + factor.noun() + " (" + text + ")")
                .orElseGet(() -> found.causes().isEmpty() || found.causes().equals(List.of(Factor.AIRCRAFT))
                        ? "the raw rate differs with " + factor.noun() + " (" + rawDifference(factor) + ")"
                        : "the rate differs with " + factor.noun());
    }

    private FactorFinding finding(Factor factor) {
        return Objects.requireNonNull(found.factors().get(factor));
    }

    private Stream<Map.Entry<String, GroupRate>> knownGroups(Factor factor) {
        String unknown = found.exposure().groups(factor).name(Groups.UNKNOWN);
        return finding(factor).groups().entrySet().stream()
                .filter(group -> !group.getKey().equals(unknown));
    }

    /** Returns how far the bounds of a ratio are from 1, on the log scale. It is not positive if they include 1. */
    private static double clarity(GroupRate group) {
        return Math.max(
                Math.log(Objects.requireNonNullElse(group.lower(), 0.0)),
                -Math.log(Objects.requireNonNullElse(group.upper(), Double.POSITIVE_INFINITY)));
    }

    /** The worse group comes first. A part number is the exception, because a reader wants to know what a modification does. */
    private static String comparison(Factor factor, String name, GroupRate group, String reference) {
        Double ratio = group.rateRatio();
        if (group.unscheduled() == 0 || (group.rawRatio() == null && group.unitHours() > 0)) {
            return (group.unscheduled() == 0 ? name : reference) + " had no removals";
        }
        if (ratio == null) {
            return group.upper() == null
                    ? name + " has a higher rate than " + reference
                    : reference + " has a higher rate than " + name;
        }
        return ratio > 1 || factor == Factor.PART_NUMBER
                ? times(name, ratio, reference)
                : times(reference, 1 / ratio, name);
    }

    private static String times(String name, double ratio, String other) {
        return name + " has " + rounded(ratio) + " times the rate of " + other;
    }

    /** Compares the groups with the highest and the lowest rate, without any adjustment. */
    private String rawDifference(Factor factor) {
        List<Map.Entry<String, GroupRate>> groups = knownGroups(factor)
                .filter(group -> group.getValue().unitHours() > 0)
                .sorted(Comparator.comparingDouble(Conclusion::rawRate))
                .toList();
        Map.Entry<String, GroupRate> best = groups.get(0);
        Map.Entry<String, GroupRate> worst = groups.get(groups.size() - 1);
        return rawRate(best) == 0
                ? Words.quote(best.getKey()) + " had no removals"
                : times(Words.quote(worst.getKey()), rawRate(worst) / rawRate(best), Words.quote(best.getKey()));
    }

    private static double rawRate(Map.Entry<String, GroupRate> group) {
        return (double) group.getValue().unscheduled() / group.getValue().unitHours();
    }

    private String changeOverTime() {
        WorstQuarter worst = WorstQuarter.of(found.exposure());
        return "the rate has changed over time (" + worst.name() + " had " + Words.count(worst.removals(), "removal")
                + ", where the rate of the other quarters would give " + rounded(worst.usual()) + ")";
    }

    /** Factors that hide each other are named together, once. */
    private List<String> undecided() {
        List<String> phrases = new ArrayList<>();
        List<Term> named = new ArrayList<>();
        found.confounding().forEach((factor, confounding) -> {
            if (confounding.differs() && !named.contains(factor)) {
                List<Term> others = confounding.terms();
                named.addAll(others);
                boolean isSymmetric =
                        others.stream().anyMatch(other -> other instanceof Factor && other != Factor.AIRCRAFT);
                phrases.add(difference(factor) + ", but "
                        + (isSymmetric
                                ? "the records cannot tell this from " + nouns(others, "or")
                                : (others.contains(Factor.AIRCRAFT) ? "a single aircraft" : nouns(others, "or"))
                                        + " may explain this"));
            }
        });
        return phrases;
    }

    private String nothing() {
        List<String> examined = new ArrayList<>(found.searchedForRogues() ? List.of("the serial number") : List.of());
        found.factors()
                .forEach((factor, finding) ->
                        examined.addAll(finding.pValue() == null ? List.of() : List.of(factor.noun())));
        return examined.isEmpty()
                ? "the records do not allow any of these factors to be tested"
                : "nothing stands out: the records show no clear association with " + joined(examined, "or");
    }

    private List<String> reservations() {
        List<String> reservations = new ArrayList<>();
        if (!found.causesLeftOut().isEmpty()) {
            reservations.add("the rate is associated with " + nouns(found.causesLeftOut(), "and")
                    + ", which this comparison leaves out");
        }
        if (found.causesMayDifferInAge()) {
            reservations.add("the groups may also differ in age, which the records do not fully show");
        }
        if (found.stays().mayLackRemovals()) {
            reservations.add("the list of removals may be incomplete");
        }
        if (found.unscheduled() < FEW_REMOVALS
                && found.causes().isEmpty()
                && found.rogues().isEmpty()) {
            reservations.add("with only " + Words.count(found.unscheduled(), "removal")
                    + ", even a large difference can be missed");
        }
        return reservations;
    }

    private static String rounded(double value) {
        return Words.number(new BigDecimal(value, new MathContext(value < 100 ? 2 : 3)));
    }
}
