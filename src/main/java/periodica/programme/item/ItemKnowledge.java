package periodica.programme.item;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the engineer knows of an item that its records cannot show. Each part is null if it was not stated.
 *
 * @param ageRelated whether it wears out
 * @param testInterval the hours between the tests that could find its hidden failure during the time of the records
 * @param clock what it ages by
 * @param recordsShowRepairs decides the kind of repair if none was stated
 */
public record ItemKnowledge(
        @Nullable Boolean ageRelated,
        @Nullable Double testInterval,
        @Nullable AgeClock clock,
        @Nullable Repair repair,
        boolean recordsShowRepairs) {

    public static final ItemKnowledge NONE = new ItemKnowledge(null, null, null, null, false);

    /** What an item ages by. */
    public enum AgeClock {
        HOURS,
        CYCLES
    }

    public ItemKnowledge withRecordedRepairs() {
        return new ItemKnowledge(ageRelated, testInterval, clock, repair, true);
    }

    Repair repairOrDefault() {
        return Objects.requireNonNullElse(repair, recordsShowRepairs ? Repair.MINIMAL : Repair.RENEWAL);
    }
}
