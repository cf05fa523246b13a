package periodica.programme.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.core.Assumption;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.estimation.lifedata.ObservedLife;
import periodica.fleet.Fleet;
import periodica.fleet.Lives;
import periodica.fleet.Part;
import periodica.fleet.log.Clock;
import periodica.programme.item.ItemEvidence;

/**
 * The lives of a plan's parts, in hours, with what must be known about their source.
 *
 * @param byPart by the parts' names, as the records spell them
 * @param alike the parts that the records list as different, although they are spelt like another
 * @param doubts by the same names, why a part's lives may be too long
 */
public record PlanRecords(
        Map<String, List<ObservedLife>> byPart,
        List<String> alike,
        Map<String, ItemEvidence.Doubt> doubts,
        List<Warning> warnings,
        List<Assumption> assumptions) {
    private static final Assumption ONE_UNIT_EACH = new Assumption(
            "oneUnitEach",
            "A part's quantity per aircraft is used only to find the units that have not failed. The"
                    + " part's interval limit and annual cost are for one unit, and use the costs given for the item.");

    /** A failure rate already leaves out the hours that the removals do not seem to cover. */
    private static final ItemEvidence.Doubt MISSING_REMOVALS = new ItemEvidence.Doubt(
            "some removals appear to be missing, so the estimated lives may be too long. Add the"
                    + " missing removals, or delete from the utilisation the hours that the list of removals"
                    + " does not cover",
            false);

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
        return new PlanRecords(byPart, List.of(), doubts, warnings, List.of());
    }

    /** Finds the lives of some parts from a fleet's removals and utilisation. */
    public static PlanRecords ofFleet(PlanProblem problem, Fleet fleet, List<Part> parts, boolean newAtStart) {
        if (problem.schedule().hoursPerCycle() != null) {
            fleet.checkCycles();
        }
        Lives lives = Lives.of(fleet, parts, Clock.HOURS, newAtStart);
        Map<String, List<ObservedLife>> byPart = new LinkedHashMap<>();
        Map<String, ItemEvidence.Doubt> doubts = new HashMap<>();
        lives.byPart().forEach((part, found) -> {
            byPart.put(part, found.observed());
            if (found.mayLackRemovals()) {
                doubts.put(part, MISSING_REMOVALS);
            }
        });
        NameMatcher names =
                matcher(problem.items().stream().map(item -> item.name()).toList(), fleet.partsAlike());
        Set<String> hidden = problem.items().stream()
                .filter(item -> !item.facts().failureDetectable())
                .map(item -> item.name())
                .collect(Collectors.toSet());
        return new PlanRecords(
                byPart,
                fleet.partsAlike(),
                doubts,
                lives.warnings(part -> hidden.contains(names.of(part))),
                Stream.concat(lives.assumptions().stream(), Stream.of(ONE_UNIT_EACH))
                        .toList());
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
        Map<String, ItemEvidence.Doubt> renamed = new HashMap<>();
        doubts.forEach((part, doubt) -> renamed.put(names.of(part), doubt));
        return new PlanRecords(
                merged,
                alike,
                renamed,
                Stream.concat(warnings.stream(), names.warning("parts").stream())
                        .toList(),
                assumptions);
    }

    private static NameMatcher matcher(Collection<String> items, List<String> alike) {
        return new NameMatcher(Stream.concat(items.stream(), alike.stream()).toList());
    }
}
