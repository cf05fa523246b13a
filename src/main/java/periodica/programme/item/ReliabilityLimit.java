package periodica.programme.item;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.LifeData;
import periodica.estimation.demonstration.SafeAge;
import periodica.interval.Inspection;
import periodica.numerics.Decimals;
import periodica.numerics.Roots;
import periodica.programme.Item;

/**
 * Finds the longest interval that is shown to keep an item's required reliability, or says what evidence is missing.
 * For an item that is renewed, it is the {@link SafeAge}. For an item that is inspected, it follows from the delay-time
 * model of {@link Inspection}.
 */
public record ReliabilityLimit(Item item, double required, ItemEvidence evidence, ItemNotes notes) {
    private static final Assumption WEIBULL_TAIL = new Assumption(
            "weibullTail",
            "The records alone do not prove the interval limit. The limit assumes that the earliest"
                    + " failures follow a Weibull distribution. It would be too long if there is a weak batch or"
                    + " a random cause of failure that the records barely show.");
    private static final Assumption HAZARD_NOT_FALLING = new Assumption(
            "hazardNotFalling",
            "The interval limit assumes a constant failure rate. It is too long if new parts fail more"
                    + " often than older parts.");
    /** For a part that is renewed at each interval. The limit must hold on every clock that the part may age by. */
    public Optional<ReliableInterval> ofAge() {
        ItemEvidence.Doubt doubt = evidence.doubt();
        if (doubt != null) {
            notShown(doubt.reason());
            return Optional.empty();
        }
        List<OnClock> limits = evidence.clocks().stream().map(this::onClock).toList();
        OnClock shortest = Collections.min(limits, Comparator.comparingDouble(limit -> limit.hours.orElse(-1)));
        if (evidence.hasBothClocks()) {
            notes.say("The item's wear may depend on hours or on cycles, so its limit must be valid for both. At"
                    + " the planned flight time, the " + Words.of(shortest.clock)
                    + " give the less favourable result.");
        }
        if (shortest.partNumber != null) {
            notes.say(
                    "The limit of a family must be valid for each of its part numbers that may be installed. The records of "
                            + Words.quote(shortest.partNumber) + " alone give the least favourable result.");
        }
        notes.addAll(shortest.notes);
        if (shortest.hours.isEmpty()) {
            return Optional.empty();
        }
        Double cycles = limits.stream()
                .filter(limit -> limit.clock == ItemKnowledge.AgeClock.CYCLES)
                .map(limit -> evidence.cyclesIn(limit.hours.orElseThrow()))
                .min(Comparator.naturalOrder())
                .orElse(null);
        return Optional.of(new ReliableInterval(
                shortest.hours.getAsDouble(), cycles, shortest.clock == ItemKnowledge.AgeClock.CYCLES));
    }

    /** For a part that is inspected at each interval; {@code model} is null if the inputs give none. */
    public Optional<ReliableInterval> ofInspections(@Nullable Inspection model) {
        return betweenInspections(model).stream()
                .mapToObj(hours -> new ReliableInterval(hours, null, false))
                .findFirst();
    }

    private record OnClock(
            ItemKnowledge.AgeClock clock, @Nullable String partNumber, OptionalDouble hours, ItemNotes notes) {}

    private OnClock onClock(ClockEvidence records) {
        ItemNotes own = new ItemNotes();
        return new OnClock(
                records.clock(),
                records.partNumber(),
                new ReliabilityLimit(item, required, evidence, own).ageFrom(records),
                own);
    }

    private OptionalDouble ageFrom(ClockEvidence records) {
        LifeData data =
                Objects.requireNonNullElse(records.worstCase(), records.life().data());
        double confidence = evidence.confidence();
        SafeAge safe = SafeAge.of(data, Decimals.minusLog(required), confidence);
        if (safe.age() == 0) {
            return notShown(
                    data.failures() + data.suspensions() == 0
                            ? "there are no records for this item. Add its failures and suspensions"
                            : "the records do not support it at any age, because units failed, or may have failed, too"
                                    + " early. Add units that were observed from new, or the ages at which the failed units were"
                                    + " last known to be working"
                                    + (item.facts().failureDetectable() ? "" : ", or give `testInterval`"));
        }
        if (safe.age() <= data.youngestWatched()) {
            return withoutYoungUnits(safe.age());
        }
        String basis = switch (safe.basis()) {
            case RECORDS -> "the records alone show";
            case WEIBULL -> {
                notes.assume(WEIBULL_TAIL);
                yield "a fitted Weibull distribution shows";
            }
            case CONSTANT_RATE -> {
                notes.assume(HAZARD_NOT_FALLING);
                yield "a constant failure rate shows";
            }
        };
        return shown(
                safe.age(),
                "At a one-sided confidence level of " + Words.number(50 + 50 * confidence) + "%, " + basis
                        + " a reliability of at least " + required + " up to an age of ");
    }

    private OptionalDouble betweenInspections(@Nullable Inspection model) {
        Item.Monitoring monitoring = item.monitoring();
        if (monitoring == null) {
            return notShown("an inspection does not make the item new again, so its life distribution cannot"
                    + " demonstrate this reliability. Give `inspection`, with the distribution of the delay and"
                    + " a `defectRate`");
        }
        if (model == null || monitoring.defectRate() == null) {
            return notShown("failures alone cannot demonstrate it, because inspections prevent most of them. Give a"
                    + " `defectRate` that also counts the defects found at inspections");
        }
        double fewest = evidence.lowestRate();
        if (fewest > model.defectRate()) {
            return notShown("the records show at least " + Words.brief(fewest)
                    + " failures per hour, which is more than the item's `defectRate`. Include the failures when"
                    + " you count the defects");
        }
        double allowed = Decimals.minusLog(required);
        Inspection.ASSUMPTIONS.forEach(notes::assume);
        return shown(
                Roots.ofRising(time -> model.defectRate() * time * model.failureShare(time) - allowed, 1)
                        .orElse(0),
                "The probability of no failure between two inspections falls to " + required + " at an interval of ");
    }

    private OptionalDouble withoutYoungUnits(double limit) {
        notes.warn(WarningCode.NO_YOUNG_UNITS.warning(
                "No unit was observed at an age below the interval limit, so the records could not show"
                        + " early failures."));
        return notShown("the interval limit would be " + Words.briefLimit(limit)
                + " hours, but no unit in the records was observed at such a low age. Add units that were"
                + " observed from new");
    }

    private OptionalDouble shown(double hours, String reason) {
        notes.say(reason + Words.briefLimit(hours) + " hours.");
        return OptionalDouble.of(hours);
    }

    private OptionalDouble notShown(String why) {
        notes.say("The required reliability of " + required + " is not demonstrated: " + why + ".");
        return OptionalDouble.empty();
    }
}
