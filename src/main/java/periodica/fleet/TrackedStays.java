package periodica.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;

/**
 * All the flying of a part's units, with what an investigation needs to know of each stay. It is read from the part's {@link History}.
 *
 * @param arePlaced false if the records do not show which unit was in which position. Each stay then stands for all positions of an aircraft.
 * @param followsSerials whether nearly all units that were installed during the records have a serial number, including those that were not removed
 * @param mayLackRemovals whether the list of removals does not seem to cover all the flying
 * @param hasTrueAges false if many ages are missing, or are only times since installation
 * @param warnings those about the records
 */
public record TrackedStays(
        List<TrackedStay> all,
        boolean arePlaced,
        boolean followsSerials,
        boolean mayLackRemovals,
        boolean hasTrueAges,
        List<Warning> warnings) {
    /** The share of the hours that may be without a serial number, or without an age. */
    private static final double TOLERATED = 0.1;

    /** What the earlier stays of a unit say about one of its stays. */
    private record Past(
            TrackedStay.@Nullable Unit unit, @Nullable String shop, double hours) {
        static final Past UNKNOWN = new Past(null, null, 0);
    }

    /** Leaves out the flying before the month {@code first}, which still gives the units their ages and their shops. */
    public static TrackedStays of(Fleet fleet, Subject subject, boolean newAtStart, YearMonth first) {
        History history = subject.history();
        boolean arePlaced = fleet.aircraft().stream().allMatch(aircraft -> arePlaced(history, aircraft));
        if (subject.member() != null
                && (!arePlaced
                        || history.withUnknownPartNumber(
                                        fleet.aircraft(), fleet.last().atEndOfMonth())
                                .isPresent())) {
            throw new NotComputableException(
                    "The records do not show when the part number " + Words.quote(subject.name())
                            + " was installed. Give the `position` of each removal and the list `installed`, or investigate its family "
                            + Words.quote(subject.part().name()) + ".");
        }
        TrackedStays whole = arePlaced ? placed(fleet, subject, newAtStart) : unplaced(fleet, subject);
        LocalDate eve = first.atDay(1).minusDays(1);
        return new TrackedStays(
                whole.all.stream()
                        .filter(stay -> stay.to().isAfter(eve))
                        .map(stay -> stay.after(eve))
                        .toList(),
                arePlaced,
                whole.followsSerials,
                whole.mayLackRemovals,
                whole.hasTrueAges,
                whole.warnings);
    }

    private static boolean arePlaced(History history, Aircraft aircraft) {
        return history.obstacleOn(aircraft).isEmpty()
                && UtilisationChecks.beyondTheirMonths(aircraft).isEmpty()
                && history.on(aircraft).stream()
                                .filter(stay -> stay.before() == null)
                                .mapToInt(Stay::count)
                                .sum()
                        == history.part().quantityOn(aircraft).units();
    }

    private static TrackedStays placed(Fleet fleet, Subject subject, boolean newAtStart) {
        History history = subject.history();
        DataQualityWarnings ofAges = new DataQualityWarnings();
        Ages ages = new Ages(history, new Ages.Basis(fleet, Clock.HOURS, newAtStart, null), ofAges);
        List<AgedStay> aged = fleet.aircraft().stream()
                .flatMap(aircraft -> history.on(aircraft).stream())
                .map(ages::of)
                .toList();
        // If it depends on the outcome of a stay whether its age is known, only the time since installation is a fair
        // clock.
        DataQualityWarnings ofBias = new DataQualityWarnings();
        new FitBias(subject, aged, false).addDoubts(ofBias);
        boolean areAgesFair = ofBias.warnings().isEmpty();
        IdentityHashMap<Stay, Past> pasts = pasts(history);
        boolean followsSerials = areSerialsKnown(aged);
        PositionNames positions = new PositionNames(history, fleet.aircraft());
        List<TrackedStay> stays = new ArrayList<>();
        for (AgedStay each : aged) {
            Budget.checkpoint(stays.size());
            Stay stay = each.stay();
            Past past = pasts.getOrDefault(stay, Past.UNKNOWN);
            Double age = startAge(each, areAgesFair, newAtStart);
            for (PositionNames.Share share :
                    subject.includes(stay) ? positions.of(stay) : List.<PositionNames.Share>of()) {
                stays.add(new TrackedStay(
                        stay.aircraft(),
                        stay.from(),
                        stay.to(),
                        share.units(),
                        stay.removal(),
                        share.name(),
                        stay.partNumber(),
                        past.unit(),
                        past.shop(),
                        age,
                        areAgesFair || !followsSerials ? 0 : past.hours()));
            }
        }
        List<Warning> warnings = new ArrayList<>(fleet.warnings(List.of(subject)));
        warnings.addAll(areAgesFair ? ofAges.warnings() : List.of());
        return new TrackedStays(
                stays,
                true,
                followsSerials,
                fleet.mayLackRemovals(
                        history.part(), aged.stream().map(AgedStay::life).toList(), false, newAtStart),
                areAgesFair && areAgesKnown(aged),
                warnings);
    }

    /** Where no row gives an age, the first units are of unknown age, and the later ones are only assumed to be new. */
    private static boolean areAgesKnown(List<AgedStay> stays) {
        boolean areStated = stays.stream().anyMatch(each -> each.stay().statedAge() != null);
        return hours(stays, each -> !each.isAgeKnown()) <= (areStated ? TOLERATED * hours(stays, each -> true) : 0);
    }

    private static boolean areSerialsKnown(List<AgedStay> stays) {
        List<AgedStay> replacements =
                stays.stream().filter(each -> each.stay().before() != null).toList();
        return hours(replacements, each -> each.stay().serial() == null)
                <= TOLERATED * hours(replacements, each -> true);
    }

    private static double hours(List<AgedStay> stays, Predicate<AgedStay> test) {
        return stays.stream()
                .filter(test)
                .mapToDouble(each -> each.stay().count() * each.stay().use(Clock.HOURS))
                .sum();
    }

    private static @Nullable Double startAge(AgedStay aged, boolean areAgesFair, boolean newAtStart) {
        if (areAgesFair) {
            return aged.isAgeKnown() ? Math.max(0, aged.age() - aged.stay().use(Clock.HOURS)) : null;
        }
        return newAtStart || aged.stay().before() != null ? 0.0 : null;
    }

    private static IdentityHashMap<Stay, Past> pasts(History history) {
        IdentityHashMap<Stay, Past> pasts = new IdentityHashMap<>();
        List<List<Stay>> units = history.units();
        for (int index = 0; index < units.size(); index++) {
            List<Stay> stays = units.get(index);
            Past past = new Past(
                    new TrackedStay.Unit(
                            index, Objects.requireNonNull(stays.get(0).serial())),
                    null,
                    0);
            for (Stay stay : stays) {
                pasts.put(stay, past);
                RemovalEntry removal = stay.removal();
                past = new Past(
                        past.unit(),
                        removal == null || removal.shop() == null ? past.shop() : removal.shop(),
                        past.hours() + stay.use(Clock.HOURS));
            }
        }
        return pasts;
    }

    private static TrackedStays unplaced(Fleet fleet, Subject subject) {
        Map<Aircraft, List<RemovalEntry>> removals =
                fleet.removalsOf(subject.part()).stream().collect(Collectors.groupingBy(fleet::aircraftOf));
        List<TrackedStay> stays = new ArrayList<>();
        for (Aircraft aircraft : fleet.aircraft()) {
            int units = subject.part().quantityOn(aircraft).units();
            List<@Nullable RemovalEntry> ends = new ArrayList<>(removals.getOrDefault(aircraft, List.of()));
            if (units > 0) {
                ends.add(null);
            }
            LocalDate from = aircraft.eve();
            for (RemovalEntry removal : ends) {
                LocalDate to = removal == null ? aircraft.end() : removal.date();
                stays.add(new TrackedStay(aircraft, from, to, units, removal, null, null, null, null, null, 0));
                from = to;
            }
        }
        return new TrackedStays(
                stays,
                false,
                false,
                fleet.mayLackRemovals(subject.part(), List.of(), false, false),
                false,
                fleet.warnings(List.of(subject)));
    }
}
