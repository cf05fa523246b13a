package periodica.fleet;

import periodica.core.WarningCode;

/** What a user should check in the records. Each text is followed by the list of its cases. */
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
            "Some parts have removals or installed units but are not in the list of parts. If one of them is a listed"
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
            "Some scheduled removals or robberies have a confirmed fault, but were not counted as failures. If the"
                    + " units had failed, change the status of these removals to failure"),
    USE_UNACCOUNTED(
            WarningCode.USE_UNACCOUNTED,
            "According to their age or installation date, some units were installed long after the"
                    + " previous removal at their position, or long after the records start. The flying in"
                    + " between is not counted in any life, and a removal may be missing. Check these rows"),
    AIRCRAFT_NOT_FLOWN(
            WarningCode.UNUSED_INPUT,
            "These aircraft are in the list of aircraft, but were not used because they have no utilisation in the months of the analysis"),
    PART_ROWS_DIFFER(
            WarningCode.UNUSED_INPUT,
            "The rows of some parts or families give different ATA chapters or turnaround times. The first chapter and the longest turnaround time were used for"),
    TYPES_ASSUMED(
            WarningCode.MIXED_FLEET,
            "Some parts have no aircraft type, so every type was assumed to carry them, although they were never seen on some types. If a type does not carry a part, the rate of that part is too low and its life is too long. In the list of parts, give the `type` of"),
    PART_CHANGED(
            WarningCode.PART_CHANGED,
            "Some units were replaced by a different part number. Their aircraft are still counted as carrying the original part, so that part appears more reliable than it is. In the list of parts, give the same `family` to the parts that replace each other. Check these removals"),
    FITTED_PART_UNKNOWN(
            WarningCode.FITTED_PART_UNKNOWN,
            "The records do not show which part number was in every position of some families. Their part numbers therefore have no unit hours, rates or lives of their own, but the figures of each whole family are valid. Give the `position` of each removal, and list the units of every aircraft in `installed`, also for the aircraft that have left. The families are"),
    FITTED_UNIT_DIFFERS(
            WarningCode.FITTED_UNIT_DIFFERS,
            "The unit that was installed at a removal is not the unit that was next seen in that position. The later row was used. Either a removal is missing, or a part number or a serial number is wrong. Check these rows"),
    INSTALLED_INCOMPLETE(
            WarningCode.INSTALLED_INCOMPLETE,
            "The list of installed units has some units of these parts, but not all. The other positions were assumed to hold a unit too. If they are empty, or hold another part, the rates are too low and the lives are too long. Check for example"),
    FINDINGS_PENDING(
            WarningCode.FINDINGS_PENDING,
            "Some unscheduled removals have no shop finding yet, and were counted as failures. If the shop finds no fault, the MTBF and the lives will become longer. The removals are"),
    SERIALS_RECUR(
            WarningCode.SERIALS_RECUR,
            "Some serial numbers were installed again after their removal, and were then assumed to be as good as new. If they were only repaired or robbed, the fit hides wear-out. Give the `workscope` of each removal, or an `age` that counts from the last overhaul, for"),
    ROBBED_UNITS_TAKEN_AS_NEW(
            WarningCode.ROBBED_UNITS_TAKEN_AS_NEW,
            "Some units were robbed or swapped, and were assumed to be as good as new in their next position. If this happens often, the fit hides wear-out. Give the `age` of each removed and installed unit, or the serial numbers and workscopes, for"),
    SURVIVOR_AGES_MISSING(
            WarningCode.SURVIVOR_AGES_MISSING,
            "The removed units of some parts have ages, but units that are still installed have none. Those survivors were left out or assumed to be younger than they are, so a fit is pessimistic and can show wear-out where there is none. In the list `installed`, give the `age` of each unit of"),
    REMOVAL_AGES_MISSING(
            WarningCode.REMOVAL_AGES_MISSING,
            "The records give the ages of the installed units of some parts, but not those of the removed units. Survivors alone would make a fit optimistic, so the units whose age does not follow from earlier removals were left out of it. Give the `age` of each removal of"),
    REMOVED_UNITS_TAKEN_AS_NEW(
            WarningCode.REMOVAL_AGES_MISSING,
            "Some removed units have no age and were assumed to have been new when they were installed, although other units of the same part were not new. This can hide wear-out. Give the `age` of each removal of"),
    SERIALS_MISSING(
            WarningCode.SERIALS_MISSING,
            "The units of some parts are followed by serial number, but some of them have no serial number. Their lives were left out of the fit, which is pessimistic if they are survivors and optimistic if they failed. Give the `serial` of each removed unit, and of each unit in the list `installed`. The first gap of each part is at"),
    WORKSCOPE_MISSING(
            WarningCode.WORKSCOPE_MISSING,
            "Some units came back after a failure or a scheduled removal that has no workscope, so their age is unknown until their next overhaul. Give the `workscope` of these removals"),
    AGES_SINCE_INSTALLATION(
            WarningCode.AGES_SINCE_INSTALLATION,
            "The given ages of some parts start from zero again after a repair or a robbery. They were therefore read as times since installation, and added up for each serial number. The parts are"),
    AGES_DISAGREE(
            WarningCode.AGES_DISAGREE,
            "The given age of some units is far from the age that follows from their earlier removals and workscopes. The given age was used. It must count from the last overhaul. Check these rows");

    private final WarningCode code;
    private final String advice;

    Doubt(WarningCode code, String advice) {
        this.code = code;
        this.advice = advice;
    }

    WarningCode code() {
        return code;
    }

    String advice() {
        return advice;
    }
}
