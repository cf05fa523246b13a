package periodica.programme.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.Fleet;
import periodica.fleet.History;
import periodica.fleet.Subject;

/** Compares the units for which the costs of a plan's items count with the units that an aircraft has. */
final class CountedUnits {
    /** The units of a part number are a mean over the aircraft, so their sum can have a rounding error. */
    private static final double ROUNDING = 1e-9;

    private final Fleet fleet;
    private final Map<Subject, Double> byItem = new LinkedHashMap<>();

    CountedUnits(Fleet fleet) {
        this.fleet = fleet;
    }

    void add(Subject item, double units) {
        byItem.put(item, units);
    }

    /** For a plan that counts one unit of each item. */
    Optional<Warning> notCounted() {
        List<String> several = byItem.entrySet().stream()
                .filter(item -> item.getValue() > 1)
                .map(item -> item.getKey().name())
                .toList();
        return WarningCode.COSTS_FOR_ONE_UNIT
                .about(
                        several,
                        listed ->
                                "An aircraft has several units of these items, but the plan counts the costs of only one: "
                                        + listed
                                        + ". The saving on one unit must then pay for the whole downtime of a check, so a task that would save money can be left out. To count every unit, set `perAircraft=true`.")
                .map(warning -> warning.withParameter("perAircraft"));
    }

    /** For a plan that counts all units of each item. */
    Optional<Warning> countedTwice() {
        Map<History, Double> byPositions = new LinkedHashMap<>();
        byItem.forEach((item, units) -> byPositions.merge(item.history(), units, Double::sum));
        List<String> families = byPositions.entrySet().stream()
                .filter(family ->
                        family.getValue() > fleet.quantityOf(family.getKey().part()) + ROUNDING)
                .map(family -> family.getKey().part().name())
                .toList();
        return WarningCode.POSITIONS_COUNTED_TWICE.about(
                families,
                listed ->
                        "The items of these families count for more units than an aircraft has, so the annual cost is too high: "
                                + listed
                                + ". A part number that is not installed counts for all positions. Make one item for the whole family, or use `onlyParts` to plan only the part numbers that are in use.");
    }
}
