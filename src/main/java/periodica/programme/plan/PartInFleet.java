package periodica.programme.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.lifedata.ObservedLife;
import periodica.fleet.AgedStay;
import periodica.programme.Item;
import periodica.programme.item.ItemEvidence;
import periodica.programme.item.ItemNotes;

/**
 * What a fleet's records show of a part, besides its lives.
 *
 * @param units the number of units for which its costs count
 * @param showsRepairs whether its failed units were repaired without an overhaul
 * @param byPartNumber for a family, the lives of each part number that may be in service
 * @param inService the units on the aircraft that are still in the fleet
 */
public record PartInFleet(
        double units, boolean showsRepairs, Map<String, List<ObservedLife>> byPartNumber, List<AgedStay> inService) {
    private static final Warning PAST_HARD_TIME = WarningCode.UNITS_PAST_HARD_TIME.warning(
            "Some installed units are already older than the interval, and are listed in `pastHardTime`. The figures of the plan apply only after they have been replaced or overhauled. A unit of unknown age may be too old without being listed.");

    /** Returns an item with the costs of all these units, and with what the records show of its repairs. */
    Item applyTo(Item item) {
        Item.Monitoring monitoring = item.monitoring();
        return new Item(
                item.name(),
                item.facts(),
                item.cost() == null ? null : units * item.cost(),
                item.failureCost() == null ? null : units * item.failureCost(),
                item.requiredReliability(),
                item.limit(),
                monitoring == null
                        ? null
                        : new Item.Monitoring(
                                monitoring.defectRate(), monitoring.delay(), units * monitoring.inspectionCost()),
                item.affectsOperation(),
                item.findsFailures(),
                showsRepairs ? item.knowledge().withRecordedRepairs() : item.knowledge());
    }

    String describeUnits() {
        return "The item's costs count for " + (units == 1 ? "one unit" : Words.brief(units) + " units")
                + " on each aircraft.";
    }

    /** Returns the units that are known to be older than a hard time, the oldest first, and says in the notes how many there are. */
    List<UnitPastHardTime> pastHardTime(double interval, ItemEvidence evidence, ItemNotes notes) {
        Map<Boolean, List<UnitPastHardTime>> byVerdict = inService.stream()
                .map(unit -> UnitPastHardTime.of(unit, evidence.plannedAge(unit.life())))
                .sorted(Comparator.comparingDouble(UnitPastHardTime::age).reversed())
                .collect(Collectors.partitioningBy(unit -> unit.age() > interval));
        List<UnitPastHardTime> past = Objects.requireNonNull(byVerdict.get(true));
        long unknown =
                count(Objects.requireNonNull(byVerdict.get(false)).stream().filter(unit -> !unit.ageKnown()));
        if (!past.isEmpty()) {
            notes.say("The interval of " + Words.briefLimit(interval) + " hours has already been passed by "
                    + (unknown > 0 ? "at least " : "") + Words.count(count(past.stream()), "installed unit") + ".");
            notes.warn(PAST_HARD_TIME);
        }
        if (unknown > 0) {
            notes.say("For " + Words.count(unknown, "installed unit")
                    + ", the age is unknown and may be above the interval.");
        }
        return past;
    }

    private static long count(Stream<UnitPastHardTime> units) {
        return units.mapToLong(UnitPastHardTime::count).sum();
    }
}
