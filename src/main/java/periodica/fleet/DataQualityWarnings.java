package periodica.fleet;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Instances;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.Origin;

/** Gathers what a user should check in the records, into one warning of each kind. */
final class DataQualityWarnings {
    private final Map<Doubt, Cases> found = new EnumMap<>(Doubt.class);

    enum Doubt {
        MISSING_MONTHS(
                WarningCode.MISSING_MONTHS,
                "Some months are missing from the utilisation, so the aircraft were assumed not to have"
                        + " flown in them. If they did fly, the rates are too high and the lives are too short. The"
                        + " missing months are"),
        UTILISATION_ENDS(
                WarningCode.UTILISATION_ENDS,
                "These aircraft were assumed to have left the fleet, because their utilisation ends before"
                        + " that of the rest of the fleet"),
        MONTHS_NOT_FLOWN(
                WarningCode.MONTHS_NOT_FLOWN,
                "The utilisation ends with months in which no aircraft flew and no unit was removed, as a template for the whole year does. These months were left out"),
        AMBIGUOUS_CHAPTER(
                WarningCode.AMBIGUOUS_CHAPTER,
                "The first two digits of these ATA codes were read as their chapter. If a spreadsheet has dropped a leading zero, as from 0521, write them with that zero"),
        DAYS_SUMMED(
                WarningCode.DAYS_SUMMED,
                "The utilisation of these aircraft is given by day or by flight, and was added up to give"
                        + " totals for whole months"),
        HOURS_BEYOND_MONTH(
                WarningCode.HOURS_BEYOND_MONTH,
                "Some aircraft usually have more flight hours in a month than a month contains, so each"
                        + " was treated as a group of aircraft. If they are not groups, or are only totals of other"
                        + " rows, the rates are too low. Check these aircraft"),
        REMOVALS_MAY_BE_MISSING(
                WarningCode.REMOVALS_MAY_BE_MISSING,
                "Some periods of flying have no removals, although the fleet's mean removal rate predicts"
                        + " some. This is normal only for new parts that wear out, or for a seasonal fault. If the"
                        + " list of removals does not cover these periods, the rates are too low and the lives are"
                        + " too long. In that case, add the missing removals, or delete those hours from the"
                        + " utilisation. The periods are"),
        QUANTITY_ASSUMED(
                WarningCode.QUANTITY_ASSUMED,
                "Some parts have no quantity per aircraft, so a quantity of 1 was assumed. If an aircraft"
                        + " has more, the rates are too high and some units that have not failed are missing from"
                        + " the lives. Give the quantity of these parts"),
        NOT_IN_PARTS(
                WarningCode.NOT_IN_PARTS,
                "Some parts have removals but are not in the list of parts. If one of them is a listed"
                        + " part under another name, the listed part appears more reliable than it is. Check these names"),
        MORE_POSITIONS_THAN_FITTED(
                WarningCode.MORE_POSITIONS_THAN_FITTED,
                "The removals of some parts name more positions on one aircraft than the part's quantity"
                        + " allows. Give the correct quantity, or always spell each position in the same way. Check"
                        + " these removals"),
        SAME_DAY_REMOVALS(
                WarningCode.SAME_DAY_REMOVALS,
                "Some removals have the same date and position as the previous removal, and were counted"
                        + " as separate removals. Delete those that are duplicates"),
        SERIAL_IN_TWO_PLACES(
                WarningCode.SERIAL_IN_TWO_PLACES,
                "According to the listed removals, some serial numbers were installed in two places at the"
                        + " same time. Either a removal is missing, or a serial number or a date is wrong. Check"
                        + " these serial numbers"),
        FAULT_AT_SCHEDULED_REMOVAL(
                WarningCode.FAULT_AT_SCHEDULED_REMOVAL,
                "Some scheduled removals have a confirmed fault, but were not counted as failures. If the"
                        + " units had failed, change the status of these removals to failure"),
        USE_UNACCOUNTED(
                WarningCode.USE_UNACCOUNTED,
                "According to their age or installation date, some units were installed long after the"
                        + " previous removal at their position, or long after the records start. The flying in"
                        + " between is not counted in any life, and a removal may be missing. Check these removals");

        private final WarningCode code;
        private final String advice;

        Doubt(WarningCode code, String advice) {
            this.code = code;
            this.advice = advice;
        }
    }

    /** The cases of one kind, with the aircraft, parts or serial numbers that they concern. */
    private static final class Cases {
        final Instances instances = new Instances();
        final Set<String> subjects = new LinkedHashSet<>();

        @Nullable
        Origin first;
    }

    /** {@code subject} is the name of what the case concerns, or null if it concerns the whole fleet. */
    void add(Doubt doubt, @Nullable String subject, Supplier<String> instance) {
        Cases cases = found.computeIfAbsent(doubt, first -> new Cases());
        cases.instances.add(instance);
        if (subject != null) {
            cases.subjects.add(subject);
        }
    }

    /** Names a case by what it concerns and by its place. */
    void add(Doubt doubt, String subject, Origin origin) {
        add(doubt, subject, origin, () -> Words.quote(subject) + " (" + origin.name() + ")");
    }

    void add(Doubt doubt, @Nullable String subject, Origin origin, Supplier<String> instance) {
        add(doubt, subject, instance);
        Cases cases = Objects.requireNonNull(found.get(doubt));
        if (cases.first == null || origin.row() < cases.first.row()) {
            cases.first = origin;
        }
    }

    List<Warning> warnings() {
        return found.entrySet().stream()
                .map(each -> warning(each.getKey(), each.getValue()))
                .toList();
    }

    private static Warning warning(Doubt doubt, Cases cases) {
        Fault place = cases.first == null ? Fault.ofFile("") : cases.first.fault(null, "");
        return new Warning(
                doubt.code.code(),
                doubt.advice + ": " + cases.instances.list() + ".",
                null,
                place.file(),
                place.row(),
                null,
                null,
                cases.subjects.isEmpty() ? null : List.copyOf(cases.subjects));
    }
}
