package periodica.fleet.investigation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import periodica.core.Words;
import periodica.fleet.Subject;
import periodica.fleet.TrackedStay;
import periodica.fleet.TrackedStays;

/** Says why the records cannot support the analysis of a factor, or the search for rogue units. */
final class Support {
    private static final int MAX_GROUPS = 60;

    /** With fewer quarters, some season occurs only once. */
    private static final int QUARTERS_OF_TWO_YEARS = 8;

    private static final String NO_REMOVALS = "There are no unscheduled removals to compare.";
    private static final String NOT_PLACED =
            "The records do not show which unit was in which position. Give the `quantity` of the part, and the `position` of each removal and of each installed unit.";

    private final TrackedStays stays;
    private final Subject subject;

    Support(TrackedStays stays, Subject subject) {
        this.stays = stays;
        this.subject = subject;
    }

    Optional<String> objectionToRogues() {
        if (!stays.arePlaced()) {
            return Optional.of(NOT_PLACED);
        }
        if (!any(TrackedStay::endsUnscheduled)) {
            return Optional.of(NO_REMOVALS);
        }
        return any(stay -> stay.removal() != null && stay.unit() != null)
                ? Optional.empty()
                : Optional.of("The removals do not give the `serial` number of the removed unit.");
    }

    Optional<String> objection(Factor factor, Exposure exposure) {
        if (exposure.removals() == 0) {
            return Optional.of(NO_REMOVALS);
        }
        if (factor == Factor.SEASON && exposure.knownGroups(Term.Background.PERIOD).length < QUARTERS_OF_TWO_YEARS) {
            return Optional.of("A season can be told from a change over time only with at least two years of records.");
        }
        return gap(factor).or(() -> {
            double[] hours = exposure.sums(factor, Exposure.Cell::hours);
            int[] groups = IntStream.of(exposure.knownGroups(factor))
                    .filter(group -> hours[group] > 0)
                    .toArray();
            if (groups.length == 0) {
                return Optional.of(whatToGive(factor));
            }
            if (groups.length == 1) {
                return Optional.of("The records have only " + factor.noun() + " "
                        + Words.quote(exposure.groups(factor).name(groups[0])) + ", so there is nothing to compare.");
            }
            return Optional.of(
                            "There are " + groups.length + " groups, and at most " + MAX_GROUPS + " can be compared.")
                    .filter(reason -> groups.length > MAX_GROUPS && factor != Factor.AIRCRAFT);
        });
    }

    /** A unit is in the records mainly because it was removed, so the flying of the other units must not be left out or counted as unknown. */
    private Optional<String> gap(Factor factor) {
        if (factor == Factor.PART_NUMBER && !subject.isWholeFamily()) {
            return Optional.of("There is only one part number. To compare part numbers, "
                    + (subject.member() == null
                            ? "give them a `family` in the list of parts, and investigate that family."
                            : "investigate the family "
                                    + Words.quote(subject.part().name()) + "."));
        }
        if (!stays.arePlaced()
                && List.of(Factor.POSITION, Factor.PART_NUMBER, Factor.SHOP).contains(factor)) {
            return Optional.of(NOT_PLACED);
        }
        if (factor == Factor.POSITION && any(stay -> stay.position() == null && stay.hours() > 0)) {
            return Optional.of(
                    "The position of some units is not known. Give the `position` of each removal, and always spell each position in the same way.");
        }
        if (factor == Factor.PART_NUMBER && any(stay -> stay.partNumber() == null && stay.hours() > 0)) {
            return Optional.of(
                    "The part number of some installed units is not known. List the units of every aircraft in `installed`, also for the aircraft that have left.");
        }
        if (factor == Factor.SHOP
                && any(stay -> stay.removal() != null && stay.removal().shop() != null)
                && !stays.followsSerials()) {
            return Optional.of(
                    "Many installed units have no serial number, so their last shop is not known. Give the `serial` of each removal, and either its `serialOn` or the list `installed` with serial numbers.");
        }
        return Optional.empty();
    }

    private static String whatToGive(Factor factor) {
        return switch (factor) {
            case TYPE -> "No aircraft has a `type` in the list of aircraft.";
            case BASE -> "No aircraft has a `base` in the list of aircraft.";
            case SHOP ->
                "No unit is known to have come back from a shop. Give the `shop` and the `serial` of each removal.";
            case AIRCRAFT, POSITION, PART_NUMBER, SEASON -> "The records do not give " + factor.noun() + ".";
        };
    }

    private boolean any(Predicate<TrackedStay> test) {
        return stays.all().stream().anyMatch(test);
    }
}
