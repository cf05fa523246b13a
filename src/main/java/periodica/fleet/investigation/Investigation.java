package periodica.fleet.investigation;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.Fleet;
import periodica.fleet.Subject;
import periodica.fleet.TrackedStay;
import periodica.fleet.TrackedStays;

/**
 * Finds the rogue units of a part, and the factors with which its removal rate is associated.
 *
 * <p>The rogue units and the {@link Adjustments} are found with every factor that the records support, whichever factors were
 * asked for. Otherwise a sound unit at a bad base would be accused.
 */
public final class Investigation {
    /** Each calendar quarter is a variable of some regressions. */
    private static final int MAX_YEARS = 50;

    private final Question question;
    private final TrackedStays stays;
    private final Support support;
    private final Exposure whole;
    private final RogueUnits.Result rogues;
    private final List<Rogue> described;
    private final Adjustments adjustments;
    private final List<Factor> supported;
    private final Map<Factor, FactorFinding> findings = new EnumMap<>(Factor.class);
    private final Map<Factor, Comparison.Confounding> confounding = new EnumMap<>(Factor.class);
    private final @Nullable Comparison comparison;
    private final List<Factor> causesLeftOut;

    /**
     * What is asked about a part.
     *
     * @param by the factors to compare; null for all that the records support
     * @param first the first month whose removals and flying count
     */
    public record Question(
            Subject subject, @Nullable List<Factor> by, double confidence, boolean newAtStart, YearMonth first) {
        public static final double DEFAULT_CONFIDENCE = 0.95;

        boolean asksFor(Factor factor) {
            return by == null || by.contains(factor);
        }

        double level() {
            return 1 - confidence;
        }
    }

    public Investigation(Fleet fleet, Question question) {
        if (question.first().until(fleet.last(), ChronoUnit.YEARS) >= MAX_YEARS) {
            throw new NotComputableException(
                    "An investigation can cover at most " + MAX_YEARS + " years, but the utilisation starts in "
                            + question.first() + ". Check that month, or set `from`.");
        }
        this.question = question;
        stays = TrackedStays.of(fleet, question.subject(), question.newAtStart(), question.first());
        support = new Support(stays, question.subject());
        whole = StayCutter.cut(stays.all(), fleet.bytes());
        List<Term> conditions = Term.without(supportedBy(whole), Factor.AIRCRAFT);

        RogueUnits search = new RogueUnits(whole, conditions, question.level(), stays.followsSerials());
        RogueUnits.Result suspects = search.suspects();
        // The short stays of rogue units look like early failures, so the adjustments are found without the suspects.
        Adjustments first = Adjustments.of(suspects.rest(), conditions, stays.hasTrueAges());
        rogues = search.confirm(suspects, first);
        described = describeRogues();
        adjustments = rogues.found().size() == suspects.found().size()
                ? first
                : Adjustments.of(rogues.rest(), conditions, stays.hasTrueAges());
        supported = supportedBy(rogues.rest());
        List<Factor> factors = supported.stream().filter(question::asksFor).toList();
        comparison = factors.isEmpty() ? null : compare(factors);
        for (Factor factor : factors) {
            Comparison.Confounding found = Objects.requireNonNull(comparison).confounding(factor);
            confounding.put(factor, found);
            findings.put(
                    factor, FactorFinding.of(factor, rogues.rest(), comparison, found.terms(), question.confidence()));
        }
        causesLeftOut = factors.equals(supported)
                ? List.of()
                : compare(supported).causes().stream()
                        .filter(cause -> !factors.contains(cause))
                        .toList();
    }

    /** Returns the unscheduled removals of all units, including the rogue units. */
    public long unscheduled() {
        return whole.removals();
    }

    public double unitHours() {
        return whole.hours();
    }

    public List<Rogue> rogues() {
        return described;
    }

    private List<Rogue> describeRogues() {
        Map<Integer, List<TrackedStay>> byUnit = rogues.found().isEmpty()
                ? Map.of()
                : stays.all().stream()
                        .filter(stay -> stay.unit() != null)
                        .collect(Collectors.groupingBy(
                                stay -> Objects.requireNonNull(stay.unit()).index()));
        return rogues.found().stream()
                .map(found -> Rogue.of(found, Objects.requireNonNull(byUnit.get(found.unit()))))
                .toList();
    }

    public Map<Factor, FactorFinding> factors() {
        return findings;
    }

    /** Returns the significant factors, by rising p-value. */
    public List<Factor> causes() {
        return comparison == null ? List.of() : comparison.causes();
    }

    /** Returns what the rate ratios are adjusted for besides the other factors. */
    public List<String> adjustedFor() {
        return words(adjustments.terms());
    }

    /** Returns what the tests are adjusted for besides the other factors. */
    public List<String> testsAdjustedFor() {
        return words(adjustments.termsOfTests());
    }

    private List<String> words(List<Term> terms) {
        return Term.words(terms.stream().filter(exposure()::varies).toList());
    }

    /** Returns whether the groups of some cause may differ in age, in a way that the records do not show. */
    boolean causesMayDifferInAge() {
        return !stays.hasTrueAges()
                && causes().stream()
                        .anyMatch(List.of(Factor.AIRCRAFT, Factor.TYPE, Factor.BASE, Factor.PART_NUMBER)::contains);
    }

    /** Returns why each factor that was asked for could not be analysed, and under "rogues" why no rogue units could be found. */
    public Map<String, String> notAnalysed() {
        Map<String, String> reasons = new LinkedHashMap<>();
        unsupported().forEach((factor, reason) -> reasons.put(factor.word(), reason));
        support.objectionToRogues().ifPresent(reason -> reasons.put("rogues", reason));
        return reasons;
    }

    /** Returns the findings in one sentence. */
    public String conclusion() {
        return new Conclusion(this).sentence();
    }

    /** A pending finding changes nothing here, because every unscheduled removal counts. */
    public List<Warning> warnings() {
        return Stream.concat(
                        stays.warnings().stream().filter(warning -> !warning.is(WarningCode.FINDINGS_PENDING)),
                        InvestigationCaveats.warnings(this).stream())
                .toList();
    }

    public List<Assumption> assumptions() {
        return InvestigationCaveats.assumptions(question);
    }

    Question question() {
        return question;
    }

    TrackedStays stays() {
        return stays;
    }

    /** Returns the flying without the rogue units. */
    Exposure exposure() {
        return rogues.rest();
    }

    Adjustments adjustments() {
        return adjustments;
    }

    /** There must be a factor. */
    Comparison comparison() {
        return Objects.requireNonNull(comparison);
    }

    Map<Factor, Comparison.Confounding> confounding() {
        return confounding;
    }

    boolean searchedForRogues() {
        return support.objectionToRogues().isEmpty();
    }

    Map<Factor, String> unsupported() {
        Map<Factor, String> reasons = new EnumMap<>(Factor.class);
        Stream.of(Factor.values())
                .filter(factor -> question.asksFor(factor) && !supported.contains(factor))
                .forEach(factor -> reasons.put(
                        factor, support.objection(factor, rogues.rest()).orElseThrow()));
        return reasons;
    }

    /** Returns the factors that were not asked for, but that would be causes. */
    List<Factor> causesLeftOut() {
        return causesLeftOut;
    }

    /** In a fleet that starts new, the serial numbers show all the use of each unit, even without ages. */
    private Comparison compare(List<Factor> factors) {
        return new Comparison(
                rogues.rest(),
                factors,
                adjustments,
                question.level(),
                stays.hasTrueAges() || (question.newAtStart() && stays.followsSerials()));
    }

    private List<Factor> supportedBy(Exposure exposure) {
        return Stream.of(Factor.values())
                .filter(factor -> support.objection(factor, exposure).isEmpty())
                .toList();
    }
}
