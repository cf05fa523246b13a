package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.Fleet;
import periodica.fleet.Lives;

/** The warnings and the assumptions of an investigation. */
final class InvestigationCaveats {
    private static final List<Assumption> ASSUMPTIONS = List.of(
            new Assumption(
                    "associationOnly",
                    "The findings are associations in the records, and do not prove a cause. Something that the records do not contain can make a"
                            + " group look better or worse. A factor that does not stand out may still have an effect within its confidence bounds."),
            new Assumption(
                    "ratiosMultiply",
                    "Each factor is assumed to multiply the rate of unscheduled removals per flight hour by a constant ratio, whatever the other factors"
                            + " are. Removals with no fault found are counted too. Each aircraft is assumed to have had the same base in all months."));

    private InvestigationCaveats() {}

    static List<Assumption> assumptions(Investigation.Question question) {
        return Stream.of(
                        ASSUMPTIONS.stream(),
                        Fleet.ASSUMPTIONS.stream().filter(each -> !each.equals(Fleet.NO_FAULT_FOUND_IS_SOUND)),
                        Stream.of(Lives.NEW_WHEN_FITTED, Lives.EVEN_USE),
                        Stream.of(Lives.NEW_AT_START).filter(each -> question.newAtStart()))
                .flatMap(each -> each)
                .toList();
    }

    static List<Warning> warnings(Investigation found) {
        List<Warning> warnings = new ArrayList<>();
        if (found.question().by() != null) {
            found.unsupported()
                    .forEach((factor, reason) -> warnings.add(WarningCode.FACTOR_NOT_ANALYSED
                            .warning("The effect of " + factor.noun() + " could not be analysed. " + reason)
                            .about(List.of(factor.word()))
                            .withParameter("by")));
        }
        if (!found.causesLeftOut().isEmpty()) {
            warnings.add(WarningCode.FACTOR_LEFT_OUT
                    .warning(
                            "The removal rate is associated with " + Conclusion.nouns(found.causesLeftOut(), "and")
                                    + ", which `by` leaves out. The rate ratios are not adjusted for that, and may be misleading.")
                    .about(Term.words(found.causesLeftOut()))
                    .withParameter("by"));
        }
        found.confounding()
                .forEach(
                        (factor, confounding) -> confounded(factor, confounding).ifPresent(warnings::add));
        warnings.addAll(ofAges(found));
        if (found.adjustments().changesOverTime()) {
            warnings.add(
                    WarningCode.RATE_CHANGED_OVER_TIME.warning(
                            "The removal rate has changed over time, so the groups are compared within each quarter. A cause that appeared only recently looks weak over all these months. To find it, set `from` to the month in which the change began."));
        }
        List<Factor> widened = found.factors().keySet().stream()
                .filter(factor ->
                        Adjustments.isOfAircraft(factor) && found.comparison().scatterWithin(factor) != null)
                .toList();
        if (!widened.isEmpty()) {
            warnings.add(WarningCode.AIRCRAFT_DIFFER.warning(
                    "Similar aircraft have different removal rates. The test and the confidence bounds of "
                            + Conclusion.nouns(widened, "and")
                            + " allow for this, so that one bad aircraft is not taken for a bad group."));
        }
        found.factors()
                .forEach((factor, finding) -> withoutRemovals(factor, finding).ifPresent(warnings::add));
        Exposure exposure = found.exposure();
        exposure.groups(Factor.BASE).matchedSpellings("bases").ifPresent(warnings::add);
        exposure.groups(Factor.POSITION).matchedSpellings("positions").ifPresent(warnings::add);
        exposure.groups(Factor.SHOP).matchedSpellings("shops").ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<Warning> confounded(Factor factor, Comparison.Confounding confounding) {
        List<Term> others = confounding.terms();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        String listed = Conclusion.nouns(others, "and");
        String message = (others.contains(Factor.AIRCRAFT)
                        ? "The difference that goes with " + factor.noun() + " depends on a single aircraft. "
                        : "In these records, " + factor.noun() + " cannot be told apart from " + listed + ". ")
                + (confounding.differs()
                        ? "It is therefore not named as a cause, and its rate ratios may be misleading."
                        : "Some or all of its rate ratios therefore cannot be estimated.");
        return Optional.of(
                WarningCode.FACTORS_CONFOUNDED.warning(message).about(Term.words(Term.union(others, List.of(factor)))));
    }

    private static List<Warning> ofAges(Investigation found) {
        int trend = found.adjustments().ageTrend();
        List<Warning> warnings = new ArrayList<>();
        if (trend != 0) {
            warnings.add(
                    WarningCode.RATE_DEPENDS_ON_AGE.warning(
                            (trend > 0
                                            ? "The part ages: its removal rate rises with the age of a unit."
                                            : "Young units are removed more often than old units.")
                                    + " This distorts the raw ratios of groups whose units differ in age, so the rate ratios are adjusted for age."));
        }
        boolean agesMatter = trend != 0
                || found.causesMayDifferInAge()
                || found.confounding().values().stream()
                        .anyMatch(each -> each.terms().contains(Term.Background.AGE));
        if (agesMatter && !found.stays().hasTrueAges()) {
            warnings.add(
                    WarningCode.AGES_INCOMPLETE.warning(
                            "The records do not give the true age of every unit, so the effect of age cannot be fully separated from the factors. If the part wears, groups with younger units look better than they are. Give the `position` and the `age` in hours of each removed unit, and of each unit in the list `installed`."));
        }
        return warnings;
    }

    private static Optional<Warning> withoutRemovals(Factor factor, FactorFinding finding) {
        return WarningCode.GROUP_WITHOUT_REMOVALS.about(
                finding.groups().entrySet().stream()
                        .filter(group ->
                                factor != Factor.AIRCRAFT && group.getValue().unscheduled() == 0)
                        .map(Map.Entry::getKey)
                        .toList(),
                listed -> "There were no unscheduled removals for " + factor.noun() + " " + listed
                        + ". A rate ratio with such a group has a confidence bound on one side only, so use that bound.");
    }
}
