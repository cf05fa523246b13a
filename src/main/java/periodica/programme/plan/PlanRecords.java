package periodica.programme.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.estimation.lifedata.ObservedLife;
import periodica.programme.item.ItemEvidence;

/**
 * The lives of a plan's parts, in hours, with what must be known about their source.
 *
 * @param byPart by the parts' names, as the records spell them
 * @param alike the parts that the records list as different, although they are spelt like another
 * @param doubts by the same names, why a part's lives may be too long
 * @param inFleet by the same names, what a fleet's records show besides the lives; empty for any other records
 * @param notCarried the parts that only other aircraft types carry, as the items spell them
 * @param aircraft the number of aircraft in service, if the costs are those of a whole aircraft; otherwise null
 */
public record PlanRecords(
        Map<String, List<ObservedLife>> byPart,
        List<String> alike,
        Map<String, ItemEvidence.Doubt> doubts,
        Map<String, PartInFleet> inFleet,
        Set<String> notCarried,
        @Nullable Long aircraft,
        List<Warning> warnings,
        List<Assumption> assumptions) {
    private static final ItemEvidence.Doubt REPAIRED_UNITS = new ItemEvidence.Doubt(
            "the same units appear to fail repeatedly at increasing ages, so their hours may be"
                    + " counted several times. For each later failure, give the age of the previous failure as"
                    + " its `entry`",
            true);

    /** Takes lives as they were given, with the warnings of their reader. */
    public static PlanRecords ofLives(Map<String, List<ObservedLife>> byPart, List<Warning> warnings) {
        Map<String, ItemEvidence.Doubt> doubts = new HashMap<>();
        if (warnings.stream().anyMatch(warning -> warning.is(WarningCode.REPAIRABLE_UNITS))) {
            byPart.keySet().forEach(part -> doubts.put(part, REPAIRED_UNITS));
        }
        return new PlanRecords(byPart, List.of(), doubts, Map.of(), Set.of(), null, warnings, List.of());
    }

    /** Returns the same records under the names of the listed items. Any other part is kept only if it has a life of known age. */
    PlanRecords under(Set<String> listed) {
        NameMatcher names = matcher(listed, alike);
        byPart.keySet().stream()
                .flatMap(part -> names.ambiguity(part).stream())
                .findFirst()
                .ifPresent(detail -> {
                    throw new InvalidInputException(
                            Fault.ofFile("A part in the records cannot be matched with an item. " + detail));
                });
        Map<String, List<ObservedLife>> merged = names.merge(byPart);
        merged.entrySet()
                .removeIf(part -> !listed.contains(part.getKey())
                        && part.getValue().stream().noneMatch(ObservedLife::canBeFitted));

        return new PlanRecords(
                merged,
                alike,
                renamed(doubts, names),
                renamed(inFleet, names),
                notCarried,
                aircraft,
                Stream.concat(warnings.stream(), names.warning("parts").stream())
                        .toList(),
                assumptions);
    }

    private static <T> Map<String, T> renamed(Map<String, T> byPart, NameMatcher names) {
        Map<String, T> renamed = new HashMap<>();
        byPart.forEach((part, value) -> renamed.put(names.of(part), value));
        return renamed;
    }

    static NameMatcher matcher(Collection<String> items, List<String> alike) {
        return new NameMatcher(Stream.concat(items.stream(), alike.stream()).toList());
    }
}
