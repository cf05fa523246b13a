package periodica.programme.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.core.Assumption;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.lifedata.ObservedLife;
import periodica.fleet.Fleet;
import periodica.fleet.Lives;
import periodica.fleet.PartLives;
import periodica.fleet.Subject;
import periodica.fleet.log.Clock;
import periodica.programme.Item;
import periodica.programme.item.ItemEvidence;

/** Makes the records of a plan from a fleet's history. */
public final class FleetRecords {
    private static final Assumption ONE_UNIT_EACH = new Assumption(
            "oneUnitEach",
            "A part's quantity per aircraft is used only to find the units that have not failed. The"
                    + " part's interval limit and annual cost are for one unit, and use the costs given for the item.");

    private static final Assumption EVERY_UNIT = new Assumption(
            "everyUnit",
            "The costs of an item are given for one unit, and count once for each of its units on the aircraft. The downtime of a check"
                    + " counts once. Interval limits, required reliabilities and event rates are still for one unit.");

    private FleetRecords() {}

    /** Refuses a mixed fleet with a fault at the {@code place} that would choose a type. */
    public static void requireOneType(Fleet fleet, Function<String, Fault> place) {
        if (fleet.types().size() > 1) {
            throw new InvalidInputException(place.apply("A plan is for one aircraft type, but the fleet has the types "
                    + Words.list(fleet.types()) + ". Choose one of them with `type`."));
        }
    }

    /** Finds the lives of some parts. With {@code perAircraft}, the costs of an item count for each of its units. */
    public static PlanRecords of(
            PlanProblem problem, Fleet fleet, List<Subject> parts, boolean newAtStart, boolean perAircraft) {
        if (problem.schedule().hoursPerCycle() != null) {
            fleet.checkCycles();
        }
        Map<String, Item> items = problem.items().stream().collect(Collectors.toMap(Item::name, item -> item));
        NameMatcher names =
                PlanRecords.matcher(problem.items().stream().map(Item::name).toList(), fleet.partsAlike());
        Function<String, Optional<Item>> itemOf = part -> Optional.ofNullable(items.get(names.of(part)));
        List<Subject> subjects = parts.stream()
                .flatMap(part ->
                        asInItems(part, fleet, name -> itemOf.apply(name).isPresent()))
                .distinct()
                .toList();
        long aircraft = fleet.aircraft().stream().filter(fleet::isInService).count();
        Map<String, List<ObservedLife>> byPart = new LinkedHashMap<>();
        Map<String, ItemEvidence.Doubt> doubts = new HashMap<>();
        Map<String, PartInFleet> inFleet = new HashMap<>();
        CountedUnits counted = new CountedUnits(fleet);
        Predicate<String> isHidden = part -> itemOf.apply(part)
                .filter(item -> !item.facts().failureDetectable())
                .isPresent();
        Lives lives = Lives.find(fleet, subjects, Clock.HOURS, newAtStart, isHidden, found -> {
            String part = found.subject().name();
            double units = found.unitsPerAircraft(fleet);
            byPart.put(part, found.observed());
            inFleet.put(
                    part,
                    new PartInFleet(
                            perAircraft ? units : 1,
                            found.subject().history().showsRepairs(),
                            found.byPartNumber(),
                            found.inService()));
            if (found.flaw() != null) {
                doubts.put(part, doubtOf(found.flaw()));
            }
            if (itemOf.apply(part).isPresent()) {
                counted.add(found.subject(), units);
            }
        });
        List<Warning> warnings = new ArrayList<>(lives.warnings());
        (perAircraft ? counted.countedTwice() : counted.notCounted()).ifPresent(warnings::add);
        return new PlanRecords(
                byPart,
                fleet.partsAlike(),
                doubts,
                inFleet,
                fleet.partsOfOtherTypes().stream().map(names::of).collect(Collectors.toSet()),
                perAircraft ? aircraft : null,
                warnings,
                Stream.concat(lives.assumptions().stream(), Stream.of(perAircraft ? EVERY_UNIT : ONE_UNIT_EACH))
                        .toList());
    }

    /** A family is planned as one part, unless the items name its part numbers. */
    private static Stream<Subject> asInItems(Subject part, Fleet fleet, Predicate<String> isItem) {
        List<Subject> members = part.isWholeFamily() ? fleet.membersOf(part) : List.of();
        List<Subject> named = members.stream()
                .filter(member -> !member.name().equals(part.name()) && isItem.test(member.name()))
                .toList();
        if (named.isEmpty()) {
            return Stream.of(part);
        }
        // If the family has the name of one of its part numbers, an item beside the other part numbers means that one.
        boolean namesFamily = isItem.test(part.name()) && !part.part().members().containsKey(part.name());
        return namesFamily ? Stream.concat(Stream.of(part), named.stream()) : members.stream();
    }

    private static ItemEvidence.Doubt doubtOf(PartLives.Flaw flaw) {
        return switch (flaw) {
            // A failure rate already leaves out the hours that the removals do not seem to cover.
            case MISSING_REMOVALS ->
                new ItemEvidence.Doubt(
                        "some removals appear to be missing, so the estimated lives may be too long. Add the"
                                + " missing removals, or delete from the utilisation the hours that the list of removals"
                                + " does not cover",
                        false);
            case MISSING_SERIALS ->
                new ItemEvidence.Doubt(
                        "failed units without a serial number were left out, so the estimated lives may be too long. Give the `serial` or the `age` of each removal",
                        false);
        };
    }
}
