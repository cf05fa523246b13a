package periodica.programme.item;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.LifeData;
import periodica.estimation.RateEstimate;
import periodica.estimation.lifedata.ObservedLife;
import periodica.life.LifeLaw;
import periodica.numerics.Poisson;
import periodica.programme.Item;

/**
 * What an item's records show, on each clock that it may age by, and for a family also of each part number in service. Every
 * figure that a verdict rests on is the least favourable of these.
 */
public final class ItemEvidence {
    /** A given life is refuted only if its records are this unlikely, because a plan tests many of them. */
    private static final double REFUTING_CHANCE = 1e-3;

    private static final Assumption SURVIVORS_TESTED = new Assumption(
            "survivorsTested",
            "The item's failure is hidden, so each suspension in the records is assumed to be an age"
                    + " at which the unit passed a test. If the units were not tested at those ages, the"
                    + " estimated failure rate is too low.");

    private static final String SURVIVORS_NOT_TESTED =
            "the units that are still installed may have hidden failures that no test has found yet."
                    + " Give `testInterval`, which is the interval at which they have been tested so far";

    private static final Warning UNDATED_FAILURES = WarningCode.HIDDEN_FAILURE_AGES
            .warning("The item's failure is hidden, so the records show when each failure was found and not"
                    + " when it happened. The fitted life is therefore too long. Interval limits and event rates"
                    + " assume that each such unit failed as soon as it was installed. Give `testInterval` or"
                    + " `lastGood` so that the ages of these failures can be estimated.")
            .withParameter("testInterval");

    /** The clock of the fit comes first, and the part numbers of a family come last. */
    private final List<ClockEvidence> clocks;

    private final double confidence;
    private final @Nullable Double hoursPerCycle;
    private final @Nullable Doubt doubt;
    private final ItemNotes notes = new ItemNotes();

    /**
     * A reason why the lives in the records may be too long.
     *
     * @param reason the end of a sentence, followed by advice
     * @param affectsRate false if the failure rate already allows for it
     */
    public record Doubt(String reason, boolean affectsRate) {}

    private ItemEvidence(
            List<ClockEvidence> clocks, double confidence, @Nullable Double hoursPerCycle, @Nullable Doubt doubt) {
        this.clocks = clocks;
        this.confidence = confidence;
        this.hoursPerCycle = hoursPerCycle;
        this.doubt = doubt;
    }

    /**
     * Reads an item's lives.
     *
     * @param byPartNumber for a family, the lives of each part number that may be in service
     * @param hoursPerCycle of the planned flights; null if it is not known
     * @param doubt why the records may be too good; null if there is no such reason
     * @param givesRate whether an event of a fault tree takes its rate from these records
     */
    public static ItemEvidence of(
            Item item,
            List<ObservedLife> lives,
            Map<String, List<ObservedLife>> byPartNumber,
            @Nullable Double hoursPerCycle,
            @Nullable Doubt doubt,
            boolean givesRate,
            double confidence) {
        ItemKnowledge.AgeClock stated = item.knowledge().clock();
        boolean hasCycles = !lives.isEmpty() && lives.stream().allMatch(life -> life.cyclesPerHour() != null);
        if (stated == ItemKnowledge.AgeClock.CYCLES && !hasCycles && !lives.isEmpty()) {
            throw new NotComputableException("The `clock` of the item " + Words.quote(item.name())
                    + " is cycles, but its records contain no cycles. Give `removals`, and a `utilisation` that"
                    + " includes cycles.");
        }
        boolean bearsOnVerdict = givesRate || item.requiredReliability() != null;
        boolean mayUseCycles = stated == null ? bearsOnVerdict : stated == ItemKnowledge.AgeClock.CYCLES;
        FailureDating dating = FailureDating.of(item);
        List<ClockEvidence> clocks = new ArrayList<>();
        if (hasCycles && mayUseCycles && hoursPerCycle != null) {
            clocks.add(ClockEvidence.of(ItemKnowledge.AgeClock.CYCLES, null, lives, dating, hoursPerCycle, confidence));
        }
        if (clocks.isEmpty() || stated == null) {
            clocks.add(0, ClockEvidence.of(ItemKnowledge.AgeClock.HOURS, null, lives, dating, null, confidence));
        }
        if (bearsOnVerdict) {
            for (ClockEvidence whole : List.copyOf(clocks)) {
                Double flightTime = whole.clock() == ItemKnowledge.AgeClock.CYCLES ? hoursPerCycle : null;
                byPartNumber.forEach((number, own) ->
                        clocks.add(ClockEvidence.of(whole.clock(), number, own, dating, flightTime, confidence)));
            }
        }
        boolean untested = dating.hidden() && dating.testInterval() == null && hasFittedUnits(lives);
        ItemEvidence evidence = new ItemEvidence(
                clocks,
                confidence,
                hoursPerCycle,
                untested
                        ? new Doubt(SURVIVORS_NOT_TESTED, true)
                        : untriedPartNumber(clocks).orElse(doubt));
        evidence.describeClocks(stated == null && bearsOnVerdict && !lives.isEmpty());
        if (givesRate && !byPartNumber.isEmpty()) {
            evidence.notes.say("The event rate was estimated for the whole family, and separately for "
                    + Words.list(List.copyOf(byPartNumber.keySet())) + ". The highest of these rates is used.");
        }
        if (bearsOnVerdict || item.failureCost() != null || dating.testInterval() != null) {
            evidence.describeDating(dating, lives, bearsOnVerdict);
        }
        return evidence;
    }

    /** Takes records in hours that have already been summed up, so that hidden failures can no longer be dated. */
    public static ItemEvidence of(Item item, LifeData data, double confidence) {
        boolean undated = !item.facts().failureDetectable() && data.exactFailures() > 0;
        return new ItemEvidence(
                List.of(ClockEvidence.of(data, confidence)),
                confidence,
                null,
                undated
                        ? new Doubt(
                                "the failure is hidden, so each failure needs the last age at which the unit was known to"
                                        + " be working",
                                true)
                        : null);
    }

    /** Returns the life that the costs rest on. It is on the clock of hours, unless the item ages by cycles. */
    public ItemLife life() {
        return clocks.get(0).life();
    }

    /** Returns the failure rate per planned hour; null if no unit is known to have worked. */
    public @Nullable RateEstimate rate() {
        return clocks.stream()
                .map(each -> each.rate(confidence))
                .filter(Objects::nonNull)
                .max(Comparator.comparingDouble(RateEstimate::upper))
                .orElse(null);
    }

    /** Returns the rate on the clock of the fit, in which a failure whose time is not known came when it was found. */
    public @Nullable RateEstimate rateForCosts() {
        ClockEvidence own = clocks.get(0);
        return own.worstCase() == null || own.hoursWatched() == 0
                ? own.rate(confidence)
                : RateEstimate.of(own.failures(), own.hoursWatched(), confidence);
    }

    /** Returns whether the records show beyond reasonable doubt that the item fails more often than a life distribution says. */
    public boolean refutes(LifeLaw law) {
        return clocks.stream().anyMatch(each -> {
            double expected = each.expectedFailures(law);
            return expected < each.failures()
                    && Poisson.atLeast(each.failures(), Math.max(0, expected)) < REFUTING_CHANCE;
        });
    }

    /** Returns the greatest age that a unit is known to have reached, in planned hours. */
    public double oldest() {
        return clocks.stream().mapToDouble(ClockEvidence::oldest).min().orElseThrow();
    }

    /** Returns the age at the end of a life in planned hours, on the clock on which it is greatest. */
    public double plannedAge(ObservedLife life) {
        double hours = life.record().time();
        return clocks.stream()
                .mapToDouble(each -> each.clock() == ItemKnowledge.AgeClock.CYCLES
                        ? life.cyclesAt(hours) * Objects.requireNonNull(hoursPerCycle)
                        : hours)
                .max()
                .orElseThrow();
    }

    /** Returns whether the records show wear on some clock. */
    public boolean showsWear() {
        return clocks.stream().anyMatch(each -> Boolean.TRUE.equals(each.life().ageRelated()));
    }

    double lowestRate() {
        return clocks.stream()
                .mapToDouble(each -> each.lowestRate(confidence))
                .max()
                .orElseThrow();
    }

    boolean hasBothClocks() {
        return clocks.stream().anyMatch(each -> each.clock() != clocks.get(0).clock());
    }

    List<ClockEvidence> clocks() {
        return clocks;
    }

    double confidence() {
        return confidence;
    }

    /** Converts planned hours to cycles. This is possible whenever one of the clocks is that of cycles. */
    double cyclesIn(double hours) {
        return hours / Objects.requireNonNull(hoursPerCycle);
    }

    public @Nullable Doubt doubt() {
        return doubt;
    }

    public ItemNotes notes() {
        return notes;
    }

    private static Optional<Doubt> untriedPartNumber(List<ClockEvidence> clocks) {
        return clocks.stream()
                .filter(each -> each.hoursKnownGood() == 0)
                .map(ClockEvidence::partNumber)
                .filter(Objects::nonNull)
                .findFirst()
                .map(number -> new Doubt(
                        "the part number " + Words.quote(number)
                                + " is installed, but no unit with that number has flown or passed a test yet. The records of the other part numbers cannot be used for it",
                        true));
    }

    private static boolean hasFittedUnits(List<ObservedLife> lives) {
        return lives.stream().anyMatch(life -> life.ending() == ObservedLife.Ending.STILL_FITTED);
    }

    private void describeClocks(boolean clockIsOpen) {
        if (hoursPerCycle != null && clocks.get(0).clock() == ItemKnowledge.AgeClock.CYCLES) {
            notes.say("The item's age is measured in cycles, so its recorded cycles were converted to hours at"
                    + " the planned " + Words.brief(hoursPerCycle) + " hours per flight.");
        } else if (clockIsOpen && !hasBothClocks()) {
            notes.assume(new Assumption(
                    "flightsAsRecorded",
                    "The planned flights are assumed to be as long as the flights in the records. If they are"
                            + " shorter, a part whose wear depends on cycles fails after fewer hours. To allow for this,"
                            + " give `annualCycles` and a utilisation that includes cycles."));
        }
    }

    private void describeDating(FailureDating dating, List<ObservedLife> lives, boolean bearsOnVerdict) {
        Double interval = dating.testInterval();
        if (interval != null) {
            notes.say("The item's failures are hidden, so each failure is assumed to have happened within the "
                    + Words.brief(interval) + " hours before it was found.");
        } else if (lives.stream()
                .anyMatch(life -> life.ending() != ObservedLife.Ending.REMOVAL_MISSING && dating.isUndated(life))) {
            notes.warn(UNDATED_FAILURES);
        }

        if (dating.hidden() && bearsOnVerdict && !hasFittedUnits(lives) && !lives.isEmpty()) {
            notes.assume(SURVIVORS_TESTED);
        }
        long missing = lives.stream()
                .filter(life -> life.ending() == ObservedLife.Ending.REMOVAL_MISSING)
                .count();
        long ofUnknownAge = clocks.get(0).failures() - life().data().failures() - missing;
        if (bearsOnVerdict && ofUnknownAge > 0) {
            notes.say("Units of unknown age account for " + ofUnknownAge
                    + " of the item's failures. These failures are included in its failure rate, but not in its"
                    + " fitted life distribution.");
        }
        if (bearsOnVerdict && missing > 0) {
            notes.say("The list of removals may be missing " + missing
                    + " of this item's removals. Each missing removal is counted as a failure in the item's"
                    + " interval limit and event rate.");
        }
    }
}
