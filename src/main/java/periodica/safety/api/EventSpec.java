package periodica.safety.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.life.api.Law;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Deviate;
import periodica.safety.tree.Event;
import periodica.safety.tree.Occurrence;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * A basic event or a component, with exactly one of probability, rate, life and failures. It needs none of them if another event of its item has one.
 *
 * @param name The name of the event or component.
 * @param probability The fixed probability of the event or of the component's failure, which does not depend on time.
 * @param rate The constant failure rate, per time unit. In a safety assessment, it is per flight hour.
 * @param life The distribution of the time to failure. In a safety assessment, it is in flight hours.
 * @param inspectionInterval The interval between the checks that find this failure, in flight hours; giving it marks
 *     the event as a hidden failure. Only a safety assessment uses it.
 * @param replacementAge The age by which the part is replaced, in flight hours. It needs life, and only a safety
 *     assessment uses it.
 * @param condition True if the event's probability is that of an operating condition, such as night or icing, and false
 *     if it is that of a failure. Only a safety assessment uses it.
 * @param deferral The flight hours for which the aircraft may be dispatched with this failure, under its minimum equipment list (MEL). The failure must be evident and have a constant rate. Only a safety assessment uses it.
 * @param errorFactor The 95th percentile of the uncertain rate, divided by its median. The rate is then lognormal, and the field rate is its mean.
 * @param failures The number of failures that were observed in the exposure. The rate is then uncertain, with a gamma distribution whose mean is (failures + 0.5) / exposure.
 * @param exposure The total operating time of all units in which the failures were observed. In a safety assessment, it is in flight hours.
 * @param item The name of the item whose failure this is, such as the pump that is fitted both left and right. All events of an item have one failure rate, which in a plan can come from the item's records. The default is the name of the event.
 */
record EventSpec(
        @NotBlank String name,
        @Nullable @PositiveOrZero @Max(1) Double probability,
        @Nullable @PositiveOrZero Double rate,
        @Nullable Law life,
        @Nullable @Positive Double inspectionInterval,
        @Nullable @Positive Double replacementAge,
        @Nullable Boolean condition,
        @Nullable @PositiveOrZero Double deferral,
        @Nullable @Min(1) @Max(1000) Double errorFactor,
        @Nullable @PositiveOrZero @Max(1_000_000_000) Long failures,
        @Nullable @Positive Double exposure,
        @Nullable @NotBlank String item)
        implements SelfChecking {
    private static final double ERROR_FACTOR_LEVEL = 0.95;

    static final String FIXED_IS_NOT_HIDDEN =
            "An event with a fixed probability cannot be a hidden failure, because its probability"
                    + " does not increase between checks. Give the event a `rate` or a `life` instead.";

    /** The fields that all events of one item have in common. */
    record Figure(
            @Nullable Double probability,
            @Nullable Double rate,
            @Nullable Law life,
            @Nullable Double errorFactor,
            @Nullable Long failures,
            @Nullable Double exposure) {}

    static EventSpec of(String name, @Nullable Double probability, @Nullable Double rate) {
        return new EventSpec(name, probability, rate, null, null, null, null, null, null, null, null, null);
    }

    /** The checks that depend on a figure from its item or from a plan are left to {@link ItemEvents}. */
    @Override
    public void check(Place place) {
        if (Stream.of(probability, rate, life, failures)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            place.fault(needsOneFigure());
        } else if (life == null && replacementAge != null) {
            place.at("replacementAge")
                    .fault("Only an event that has a life distribution (`life`) can have a `replacementAge`, because"
                            + " other events do not depend on age.");
        } else if (probability == null && Boolean.TRUE.equals(condition)) {
            place.at("condition")
                    .fault("An operating condition needs a `probability`, which is the fraction of flights in which"
                            + " the condition is present.");
        }
        if ((failures == null) != (exposure == null)) {
            place.at(failures == null ? "failures" : "exposure")
                    .fault("`failures` and `exposure` must be given together.");
        } else if (errorFactor != null && rate == null) {
            place.at("errorFactor")
                    .fault(
                            "Only an event that has a `rate` can have an `errorFactor`. That rate is the mean of the uncertain rate.");
        } else if (exposure != null && Double.isInfinite(observed().mean())) {
            place.at("exposure").fault("The `exposure` is too small to compute a rate from it.");
        }
        if (life != null
                && life.isComplete()) { // Refused here and not in toEvent, where it would cut the check of the whole
            // tree short.
            life.requireComputable();
        }
    }

    boolean lacksFigure() {
        return probability == null && rate == null && life == null && failures == null;
    }

    String needsOneFigure() {
        return "The event " + Words.quote(name)
                + " needs exactly one of `probability`, `rate` and `life`, or `failures` with `exposure`.";
    }

    String itemName() {
        return Objects.requireNonNullElse(item, name);
    }

    Figure figure() {
        return new Figure(probability, rate, life, errorFactor, failures, exposure);
    }

    EventSpec withFigure(Figure given) {
        return new EventSpec(
                name,
                given.probability,
                given.rate,
                given.life,
                inspectionInterval,
                replacementAge,
                condition,
                deferral,
                given.errorFactor,
                given.failures,
                given.exposure,
                item);
    }

    EventSpec withRate(double given) {
        return withFigure(new Figure(null, given, null, null, null, null));
    }

    /** Returns the distribution of its rate, or null if that is not uncertain. */
    @Nullable
    Deviate deviate() {
        if (failures != null && exposure != null) {
            return observed();
        }
        return rate != null && rate > 0 && errorFactor != null && errorFactor > 1
                ? Deviate.Lognormal.withErrorFactor(rate, errorFactor, ERROR_FACTOR_LEVEL)
                : null;
    }

    Event toEvent() {
        Double mean =
                failures != null && exposure != null ? Double.valueOf(observed().mean()) : rate;
        Occurrence occurrence = life != null && life.isComplete()
                ? new Occurrence.Life(life.toLawUnchecked())
                : mean != null
                        ? Occurrence.atRate(mean)
                        : new Occurrence.Fixed(Chance.given(Objects.requireNonNullElse(probability, 0.0)));
        return new Event(name, occurrence, inspectionInterval, replacementAge, condition);
    }

    private Deviate observed() {
        return Deviate.Gamma.ofObserved(Objects.requireNonNull(failures), Objects.requireNonNull(exposure));
    }
}
