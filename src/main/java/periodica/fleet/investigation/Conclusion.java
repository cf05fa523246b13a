package periodica.fleet.investigation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Words;
import periodica.fleet.investigation.FactorFinding.GroupRate;

/** Says the findings of an investigation in one sentence. */
final class Conclusion {
    /** Two equal groups with fewer removals between them usually do not show even a threefold difference. */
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
        findings.addAll(undecided());
        if (findings.isEmpty()) {
            findings.add(nothing());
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
        FactorFinding finding = Objects.requireNonNull(found.factors().get(factor));
        String reference = finding.reference();
        if (reference == null) {
            Scatter aircraft = found.comparison().aircraft();
            return factor.noun() + " ("
                    + excess(
                            aircraft,
                            Words.quote(found.exposure().groups(factor).name(aircraft.worst()))) + ")";
        }
        String unknown = found.exposure().groups(factor).name(Groups.UNKNOWN);
        return factor.noun()
                + finding.groups().entrySet().stream()
                        .filter(group -> !group.getKey().equals(unknown) && clarity(group.getValue()) > 0)
                        .max(Comparator.comparingDouble(group -> clarity(group.getValue())))
                        .map(group -> " (" + comparison(group, reference) + ")")
                        .orElse("");
    }

    /** Returns how far the bounds of a ratio are from 1, on the log scale. It is not positive if they include 1. */
    private static double clarity(GroupRate group) {
        return Math.max(
                Math.log(Objects.requireNonNullElse(group.lower(), 0.0)),
                -Math.log(Objects.requireNonNullElse(group.upper(), Double.POSITIVE_INFINITY)));
    }

    private static String comparison(Map.Entry<String, GroupRate> group, String reference) {
        GroupRate rate = group.getValue();
        String ratio;
        if (rate.rateRatio() != null && rate.rateRatio() > 0) {
            ratio = rounded(rate.rateRatio());
        } else {
            ratio = rate.upper() == null
                    ? "at least about " + rounded(Objects.requireNonNull(rate.lower()))
                    : "at most about " + rounded(rate.upper());
        }
        return Words.quote(group.getKey()) + " has " + ratio + " times the rate of " + Words.quote(reference);
    }

    private static String excess(Scatter scatter, String name) {
        int worst = scatter.worst();
        return name + " had " + Words.count((long) scatter.observed()[worst], "removal") + " where "
                + rounded(scatter.expected()[worst]) + " were expected";
    }

    /** Factors that hide each other are named together, once. */
    private List<String> undecided() {
        List<String> phrases = new ArrayList<>();
        List<Term> named = new ArrayList<>();
        found.confounding().forEach((factor, confounding) -> {
            if (confounding.differs() && !named.contains(factor)) {
                List<Term> others = confounding.terms();
                named.addAll(others);
                phrases.add(
                        others.stream().anyMatch(Factor.class::isInstance)
                                ? "the rate differs with " + factor.noun() + " or with " + nouns(others, "or")
                                        + ", but the records cannot tell these apart"
                                : "the raw rate differs with " + factor.noun() + ", but " + nouns(others, "or")
                                        + " may explain this");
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
        Scatter periods = found.adjustments().periods();
        if (periods != null && found.adjustments().changesOverTime()) {
            reservations.add("the rate has changed over time in a way that no factor explains ("
                    + excess(
                            periods,
                            found.exposure().groups(Term.Background.PERIOD).name(periods.worst())) + ")");
        }
        if (found.causes().contains(Factor.PART_NUMBER) && !found.stays().hasTrueAges()) {
            reservations.add("the part numbers may also differ in age, which the records do not fully show");
        }
        if (found.stays().mayLackRemovals()) {
            reservations.add("the list of removals may be incomplete");
        }
        if (found.unscheduled() < FEW_REMOVALS
                && found.causes().isEmpty()
                && found.rogues().isEmpty()) {
            reservations.add(Words.count(found.unscheduled(), "removal") + " can show only a very large difference");
        }
        return reservations;
    }

    private static String rounded(double value) {
        return Words.number(new BigDecimal(value, new MathContext(value < 100 ? 2 : 3)));
    }
}
