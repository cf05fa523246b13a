package periodica.core;

import static periodica.core.Warning.Severity.NOTE;
import static periodica.core.Warning.Severity.SERIOUS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The catalogue of warnings, from the most serious to the least. An answer lists its warnings in this order, and
 * docs/warnings.md publishes it. A code is the constant's name in camel case, so a released constant keeps its name.
 */
@Internal
public enum WarningCode {
    // A safety objective or a required reliability may not be met.
    NORM_NOT_SHOWN(SERIOUS, "Compliance with a safety objective is not demonstrated for this programme."),
    REQUIREMENT_NOT_SHOWN(SERIOUS, "The plan does not show that an item meets its required reliability."),
    REDESIGN(SERIOUS, "No maintenance task makes the item safe, so it must be redesigned."),
    NOT_SCHEDULED(SERIOUS, "An item needs a task, but the inputs do not give it one."),
    NOT_IN_ITEMS(SERIOUS, "A part has records, but it is not in the table of items."),
    RATE_TOO_LOW(SERIOUS, "An item wears out, so the constant failure rate of its event is too low."),
    RATE_BEYOND_RECORDS(SERIOUS, "The plan lets an item become older than any unit in its records."),
    RATE_CONTRADICTED(SERIOUS, "An item's records show more failures than its fault tree event allows."),
    RATE_IN_DOUBT(SERIOUS, "The failure rate that an event takes from the records may be too low."),
    HIDDEN_TAKEN_AS_EVIDENT(SERIOUS, "A hidden failure is assessed as evident, because no task finds it."),
    ASSESSED_SOONER(SERIOUS, "The assessment assumes a shorter interval than the programme gives."),
    FLIGHT_HOURS_DIFFER(SERIOUS, "The assessment and the programme use different flight times."),
    DEFERRAL_NOT_ALLOWED(SERIOUS, "The class of a failure condition forbids a deferral, whatever the probability."),
    MEAN_ABOVE_OBJECTIVE(SERIOUS, "A safety objective is met at the mean rates, but not by the mean of the samples."),
    WORSE_IF_LESS_LATE(
            SERIOUS, "A failure condition does not comply if only a part of the permitted variation is used."),
    DEFERRAL_LOWERS_MEAN(
            SERIOUS, "A safety objective is met by the mean of all flights, but not with nothing deferred."),
    ORDER_OF_REPAIRS(
            SERIOUS, "A safety objective is met only if a failure during another deferral is repaired at once."),
    PRESENT_AT_DISPATCH(SERIOUS, "A deferral lets the aircraft fly with a minor or major failure condition."),
    SHARED_RATE_AT_MEAN(SERIOUS, "An uncertain rate of several events was taken at its mean, which can be optimistic."),
    SAMPLES_TOO_FEW(
            SERIOUS, "There are too few samples for a precise mean, or to show that it meets a safety objective."),
    CYCLE_BEYOND_SERVICE_LIFE(SERIOUS, "A safety objective is met in the long run, but not on a new aircraft."),
    SPECIFIC_RISK(SERIOUS, "A limit of specific risk is exceeded, but the limits are not binding."),
    MAY_BE_CONDITION(SERIOUS, "An event was counted as a failure, but it may be an operating condition."),
    SHORTER_INTERVAL_FAILS(SERIOUS, "An interval shorter than the longest one breaks a safety objective."),
    REPLACED_EARLY(SERIOUS, "The figures are valid only if a part is replaced before its `replacementAge`."),
    SERVICE_LIFE_SHORTENED(SERIOUS, "Only a part of the service life was assessed, because it is too long."),
    PAST_LIMIT_IF_LATE(SERIOUS, "A task would exceed its own limit or acceptable level if it used the full variation."),
    UNITS_PAST_HARD_TIME(SERIOUS, "Some installed units are already older than the hard time of their item."),
    ITEMS_NOT_CARRIED(SERIOUS, "Some items have no task, because only other aircraft types carry their parts."),
    POSITIONS_COUNTED_TWICE(SERIOUS, "The items of a family count for more units than an aircraft has."),

    // A file or the records may have been misunderstood.
    REMOVALS_MAY_BE_MISSING(SERIOUS, "Some flying has no removals, so the list of removals may be incomplete."),
    EVENTS_MAY_BE_MISSING(SERIOUS, "Some flying has no pilot reports or no delays, so their log may be incomplete."),
    RECORDS_END_EARLY(SERIOUS, "The removals or a log of events may end before the last month of the report does."),
    DELAYS_NOT_COUNTED(
            SERIOUS, "Some minutes were not counted as delays, so the dispatch reliability may be too high."),
    UNUSED_ALERT_LEVELS(SERIOUS, "Some approved alert levels match no rate of the report."),
    NO_SURVIVORS(SERIOUS, "Every record is a failure, so units that have not failed may be missing."),
    REPAIRABLE_UNITS(SERIOUS, "The same units fail repeatedly, but each row was read as a new unit."),
    POOLED_PARTS(SERIOUS, "Different parts were analysed together, which can hide wear-out."),
    POOLED_MODES(SERIOUS, "Different failure modes were analysed together, which can hide wear-out."),
    MIXED_FLEET(SERIOUS, "The fleet has several aircraft types, but all were assumed to carry every part."),
    PART_CHANGED(SERIOUS, "A part number was replaced by another, but it is counted as still fitted."),
    FITTED_PART_UNKNOWN(
            SERIOUS, "It is not known which part number of a family is installed, so its members have no hours."),
    INSTALLED_INCOMPLETE(SERIOUS, "The list of installed units lacks some positions of a part."),
    FITTED_UNIT_DIFFERS(SERIOUS, "The unit that was installed at a removal is not the one that was next seen there."),
    NOT_IN_PARTS(SERIOUS, "A part has removals, but it is not in the list of parts."),
    QUANTITY_ASSUMED(SERIOUS, "A part has no quantity, so one unit per aircraft was assumed."),
    MISSING_MONTHS(SERIOUS, "Some months have no utilisation, and were treated as not flown."),
    UTILISATION_ENDS(SERIOUS, "The utilisation of an aircraft ends early, so it was assumed to have left the fleet."),
    HOURS_BEYOND_MONTH(SERIOUS, "An aircraft has more hours than a month has, and was treated as a group of aircraft."),
    MORE_POSITIONS_THAN_FITTED(SERIOUS, "The removals name more positions than the part's quantity."),
    SAME_DAY_REMOVALS(SERIOUS, "Two removals have the same day and position, and both were counted."),
    SERIAL_IN_TWO_PLACES(SERIOUS, "A serial number was in two places at the same time."),
    FAULT_AT_SCHEDULED_REMOVAL(SERIOUS, "A scheduled removal has a confirmed fault, but was not counted as a failure."),
    USE_UNACCOUNTED(SERIOUS, "A position has operating time that belongs to no known unit."),
    UNKNOWN_START(SERIOUS, "Lives of unknown age, such as those that began before the records, were left out."),
    SURVIVOR_AGES_MISSING(SERIOUS, "Removed units have ages but installed units have none, so a fit is pessimistic."),
    REMOVAL_AGES_MISSING(SERIOUS, "Some removed units have no age, although other units of the part have one."),
    SERIALS_RECUR(SERIOUS, "Serial numbers come back without an age or a workscope, and were treated as new."),
    ROBBED_UNITS_TAKEN_AS_NEW(SERIOUS, "Robbed or swapped units were treated as new in their next position."),
    SERIALS_MISSING(SERIOUS, "Units are followed by serial number, but some have none."),
    WORKSCOPE_MISSING(SERIOUS, "A unit came back without a workscope, so its age is unknown."),
    AGES_DISAGREE(SERIOUS, "A unit's given age is far from the age that its history shows."),
    AGES_SINCE_INSTALLATION(SERIOUS, "The ages of repaired units were read as times since installation."),
    UNKNOWN_WORKSCOPES(SERIOUS, "Some workscopes were not recognised, and were treated as not given."),
    FINDINGS_PENDING(SERIOUS, "Some removals await their shop finding, and were counted as failures."),
    UNKNOWN_FINDINGS(SERIOUS, "Some shop findings were not recognised, and were counted as failures."),
    HIDDEN_FAILURE_AGES(SERIOUS, "The records show when hidden failures were found, and not when they occurred."),
    NO_END(SERIOUS, "A repairable unit has no end of observation, so its last failure was used."),
    AGES_OUT_OF_ORDER(SERIOUS, "A unit's failures are not in order of age, so they may be times between failures."),
    FAILURES_WITHOUT_MODE(SERIOUS, "Failures without a mode were treated as one separate failure mode."),
    IMPLAUSIBLE_HOURS(SERIOUS, "The hours look like days, like hours and minutes, or like running totals."),
    LAYOUT_ASSUMED(SERIOUS, "The table was reshaped in a way that the request did not confirm."),
    AMBIGUOUS_CHAPTER(SERIOUS, "An ATA code with an odd number of digits may have lost its leading zero."),
    UNREAD_SHEETS(SERIOUS, "Other sheets of the workbook seem to hold data, and were not read."),
    SKIPPED_ROWS(SERIOUS, "Some rows were left out as titles, notes or totals."),
    DOUBTFUL_ROWS(SERIOUS, "Some rows were read as records, but they look like totals."),
    HIDDEN_ROWS(SERIOUS, "Some rows are hidden or struck through in the workbook, and were read like the others."),
    REPEATED_ROWS(SERIOUS, "Some rows repeat an earlier row, and were counted again."),
    RATES_NOT_GIVEN(SERIOUS, "Some rows have no rate, and were read as having no transition."),
    UNIT_IN_NOTE(SERIOUS, "A title or a note names a unit of measurement, which was not applied."),
    UNITS_NOT_CONVERTED(SERIOUS, "The times are not in hours, and were not converted."),
    ASSUMED_COLUMN(SERIOUS, "The meaning of a column was assumed."),
    UNUSED_COLUMN(SERIOUS, "A column was not used, but it could change the result."),
    IGNORED_COLUMNS(SERIOUS, "A table of tasks, items or checks has columns that were not used."),
    DECIMAL_ASSUMED(SERIOUS, "A point in a number was read as a decimal point, but it could separate thousands."),
    MIXED_DATES(SERIOUS, "Some dates are spreadsheet dates and some are text, so days and months may be swapped."),
    RATES_SUM_TO_ONE(SERIOUS, "The numbers look like probabilities, but they were read as rates."),
    NAMES_MATCHED(SERIOUS, "Names with almost the same spelling were treated as the same."),
    SIMILAR_ITEMS(SERIOUS, "Some items of the fault trees have almost the same name, and were kept separate."),
    SIMILAR_STATES(SERIOUS, "Some states have almost the same name, and were kept separate."),
    SEVERAL_INITIAL_STATES(SERIOUS, "Several states are labelled as initial, and were made equally likely."),
    SPARE_DORMANCY(SERIOUS, "The type of a spare gate does not set the dormancy of its spares."),
    HISTOGRAM_MEAN(SERIOUS, "A histogram was replaced by its mean, which other tools compute differently."),
    EVENT_TREES_IGNORED(SERIOUS, "The event trees in the file were not solved."),
    FIGURES_LEFT_OUT(SERIOUS, "Some imported events have no probability, rate or life distribution."),
    DEFAULT_TIME(SERIOUS, "The model depends on the mission time, which was not given."),

    // The model or the method limits the result.
    AGEING_CONTRADICTED(SERIOUS, "An item is declared not to wear out, but its records show wear-out."),
    EARLY_FAILURES(SERIOUS, "The failure rate decreases with age, so a hard time would add failures."),
    HARD_TIME_WITHOUT_AGEING(SERIOUS, "An item has a hard time, but its records do not show wear-out."),
    NO_YOUNG_UNITS(SERIOUS, "No unit was observed at a low age, so early failures could not be seen."),
    AGES_NOT_OBSERVED(
            SERIOUS, "No repairable unit was observed at some ages, so the mean cumulative function is too low."),
    POOR_FIT(SERIOUS, "The records do not follow the fitted distribution."),
    NO_REGRESSION(
            SERIOUS, "The records do not determine the regression on the covariates, or its distribution at `at`."),
    NO_RECORDS(SERIOUS, "An item has no records."),
    TOO_LITTLE_DATA(SERIOUS, "An item has too few failures to fit a life distribution."),
    NO_FAILURES(SERIOUS, "There is no failure yet, so only the upper bound of the failure rate is meaningful."),
    FEW_FAILURES(SERIOUS, "There are few failures, so plan by the confidence bounds and not by the estimates."),
    FEW_FAILURES_OF_MODE(SERIOUS, "A failure mode has few failures, so its Weibull shape is uncertain."),
    FEW_EVENTS(SERIOUS, "A transition rate is estimated from few events."),
    MODES_NOT_FITTED(SERIOUS, "The failure modes could not be fitted separately."),
    MODE_WITHOUT_SHAPE(SERIOUS, "A failure mode was given a constant failure rate, which cannot show wear-out."),
    BRACKETED_MODES(SERIOUS, "Failures known only between two ages make the fits of the other modes approximate."),
    EXTRAPOLATION(SERIOUS, "The fitted median life is far beyond the age of the oldest unit."),
    AGE_BEYOND_RECORDS(SERIOUS, "A reliability was requested at an age that no unit has reached."),
    COVARIATE_BEYOND_RECORDS(
            SERIOUS, "A distribution was requested at a value of a covariate that is outside the records."),
    AGE_BEYOND_LAW(SERIOUS, "A unit in service is older than the given distribution reasonably allows."),
    SHAPE_OUTSIDE_BOUNDS(SERIOUS, "The given Weibull shape is outside the confidence bounds from the records."),
    THRESHOLD_ESTIMATED(SERIOUS, "The best fit has a failure-free period, which records cannot prove."),
    MIXTURE_BY_CHANCE(SERIOUS, "The fitted mixture of two populations could be due to chance."),
    MASS_BELOW_ZERO(SERIOUS, "The fitted normal distribution has more than 1% of its probability below zero."),
    MIXTURE_UNDER_MINIMAL_REPAIR(SERIOUS, "Minimal repair of a mixed population can give an optimistic cost."),
    FACTOR_NOT_ANALYSED(SERIOUS, "The records cannot support a factor that the investigation was asked to compare."),
    FACTOR_LEFT_OUT(SERIOUS, "A factor that matters was left out of the investigation, which can distort the others."),
    FACTORS_CONFOUNDED(SERIOUS, "The records cannot separate a factor from another factor, from age or from time."),
    AGES_INCOMPLETE(SERIOUS, "Age matters in an investigation, but the true age of some units is not known."),
    RATE_CHANGED_OVER_TIME(
            SERIOUS, "The removal rate has changed over time, so a recent cause may look weak over all the months."),
    FINDINGS_GROW_FAST(SERIOUS, "A task's findings rise faster with the interval than `maxShape` allows."),
    FINDINGS_RISING(SERIOUS, "A task's latest year has more than its share of findings, so only that year is used."),
    BEYOND_FLOWN_INTERVALS(SERIOUS, "A proposed interval is more than a quarter longer than any that was flown."),
    NO_ACCOMPLISHMENTS(SERIOUS, "A task has no accomplishment with a known interval."),
    FEW_AIRCRAFT(SERIOUS, "A task's findings come from fewer than five aircraft."),
    FINDINGS_ON_ONE_AIRCRAFT(SERIOUS, "One aircraft has more than its share of a task's findings."),
    REPEATED_ACCOMPLISHMENTS(SERIOUS, "Several rows seem to describe one accomplishment of a task."),
    UNIT_FROM_FINDINGS(SERIOUS, "A task has no unit, so it was read in the cycles or days of its findings."),
    VERY_LONG_INTERVALS(SERIOUS, "A task was done after more than twice its proposed interval, which may be an error."),
    INTERVALS_IN_DOUBT(SERIOUS, "The intervals of a task do not agree with the hours, cycles or dates of its history."),
    FINDINGS_NOT_CLASSIFIED(SERIOUS, "Some findings do not say how serious they are, and were counted as significant."),
    MANDATORY_ASSUMED(SERIOUS, "A task was read as mandatory, because its row mentions an airworthiness limitation."),
    NO_ALERT_LEVEL(SERIOUS, "Some rates have no alert level."),
    CLUSTERED_EVENTS(SERIOUS, "An alert or a trend may be caused only by clusters of events on single aircraft."),
    CUSTOMARY_ALERTS(SERIOUS, "The chosen alert method does not keep a stated false-alert rate."),
    SPARES_TOO_FEW(SERIOUS, "A part's removal rate is rising, so the number of spares may be too low."),
    PARTS_LEFT_OUT(
            SERIOUS, "No stock was computed for some parts, because they have no turnaround time or no unit hours."),
    FLYING_CHANGED(SERIOUS, "The flying has changed in the last months, so next year's flying is uncertain."),
    EPISODE_LEFT_OUT(SERIOUS, "A past campaign or bad batch was left out of a part's demand."),
    DEMAND_BELOW_RECORDS(SERIOUS, "A given demand is clearly lower than the demand in the records."),
    SHORT_RECORDS(SERIOUS, "The records cover less than a year, so the stock may not cover the busiest season."),
    POSITIONS_UNKNOWN(
            SERIOUS, "The positions of removed units are not known, so the stock cannot allow for their ages."),
    TOTAL_INCOMPLETE(
            SERIOUS, "Some parts lack a price, a repair cost or their units on hand, so a total is incomplete."),
    UNUSED_EVENTS(SERIOUS, "Some events are not connected to the top event."),
    INSPECTIONS_IGNORED(SERIOUS, "This route does not model hidden failures and their checks."),
    NEGATION(SERIOUS, "The fault tree contains negation, which affects cut sets and searches."),
    PROBABILITIES_UNDER_MUTEX(
            SERIOUS, "Mutually exclusive events have probabilities that were treated as independent."),
    BOUNDS_ONLY(SERIOUS, "The fault tree is too large to solve exactly, so only bounds are given."),
    FUSSELL_VESELY_APPROXIMATE(SERIOUS, "The Fussell-Vesely importance uses the rare-event approximation."),
    ZERO_PROBABILITY(SERIOUS, "The top event is impossible, or its probability is too small to represent."),
    END_STATE_LIKELY(SERIOUS, "A failure is likely before the interval ends."),
    FAILURE_LIKELY(SERIOUS, "Most units fail before the interval ends."),
    IGNORES_HIGHER_COUNTS(SERIOUS, "The criterion `exactly` ignores higher numbers of events."),
    NO_AGEING(SERIOUS, "The failure rate does not increase with age, so scheduled maintenance prevents nothing."),
    LOCAL_PEAK(SERIOUS, "The interval is at a local maximum, and the curve is higher later."),
    FLAT_PEAK(SERIOUS, "The curve is so flat that the time of its maximum is uncertain."),
    RATES_NOT_DRAWN(SERIOUS, "The uncertainty band leaves out the uncertainty of some rates."),
    NO_UNCERTAIN_RATES(SERIOUS, "No rate has an uncertainty, so the uncertainty band has no width."),
    DRAWS_WITHOUT_INTERVAL(SERIOUS, "Some random samples gave no interval, and are not in the uncertainty band."),
    ABSOLUTE_ERROR_ONLY(SERIOUS, "The chosen method is not accurate for very small probabilities."),
    EXTREME_TIME(SERIOUS, "The time is so long that very small probabilities are not guaranteed."),
    ROUNDING_ERROR(SERIOUS, "Rounding may affect the elasticities of the fastest rates."),

    // Notes.
    NOT_PROVEN_OPTIMAL(NOTE, "The programme meets every limit, but a cheaper one may exist."),
    RUN_TO_FAILURE_CHEAPER(NOTE, "Running a part to failure would cost less than its task."),
    SAFE_INTERVAL_NOT_LONGEST(NOTE, "The interval is safe, but there was no time to test all longer ones."),
    RATES_AT_MEANS(NOTE, "Uncertain rates or deviates were taken at their means, because no samples were requested."),
    SAMPLES_LIMITED(NOTE, "Some sampled values were outside their possible range, and were set to its limit."),
    ANALYSES_FULL_UP(NOTE, "The cut sets and the importance measures are those with nothing deferred."),
    YOUNG_PARTS(NOTE, "Some parts have early failures, which only `overServiceLife` includes."),
    SERVICE_LIFE_AVERAGE(NOTE, "The average is over the service life, because the checks' common cycle is too long."),
    ANALYSES_OMITTED(NOTE, "An analysis beside the probability, such as the cut sets, did not fit within the limits."),
    SPARE_IN_USE(NOTE, "A spare is in use from the start, so its dormancy has no effect."),
    FAILURE_HELD_BACK(NOTE, "A sequence or a mutex gate delays a failure that would otherwise occur."),
    FAILURE_NOT_CERTAIN(NOTE, "The system may never fail, so it has no mean time to failure."),
    MTTF_NOT_FOUND(NOTE, "The mean time to failure could not be computed within the service's limits."),
    RATE_DEPENDS_ON_AGE(NOTE, "The removal rate depends on age, so the rate ratios are adjusted for age."),
    AIRCRAFT_DIFFER(NOTE, "Similar aircraft have different rates, so the bounds of bases and types are wider."),
    GROUP_WITHOUT_REMOVALS(NOTE, "A group has no removals, so its rate ratio has a bound on one side only."),
    NUMBERS_AS_CATEGORIES(NOTE, "The values of a covariate start with numbers, but were read as categories."),
    INTERVALS_UNKNOWN(NOTE, "Some accomplishments have no interval, so only their significant findings count."),
    INTERVALS_CUT(NOTE, "Some derived intervals were cut to the task's interval, because a row may be missing."),
    OTHER_TASKS_IGNORED(NOTE, "The findings of tasks that are not listed were left out, as requested."),
    NO_MEAN_LIFE(NOTE, "The best distribution has no useful mean life."),
    RANKED_TRUNCATED(NOTE, "The normal distribution was ranked as truncated at zero."),
    BRACKETED_FAILURES(NOTE, "Some failures are known only between two ages, so there is no Kaplan-Meier curve."),
    CURVE_THINNED(NOTE, "A curve shows only some of its steps, but all records were used."),
    NO_COVARIANCE(NOTE, "The fitted rates have no covariance matrix."),
    LOCAL_MINIMUM(NOTE, "The cost rate has a local minimum, but it is lower for very long intervals."),
    FAINT_PEAK(NOTE, "The maximum is too small to find or to be useful."),
    NO_ELASTICITIES(NOTE, "The probability is zero or too small, so there are no elasticities."),
    NOT_CROSS_CHECKED(NOTE, "No second method could solve the model, so the result was not cross-checked."),
    CANCELLATION(NOTE, "The terms of a formula nearly cancel, so a spreadsheet would lose digits."),
    REWARDS_AT_FIXED_RATES(NOTE, "Rewards per transition were converted to rewards per time unit."),
    COSTS_FOR_ONE_UNIT(NOTE, "An aircraft has several units of an item, but the costs are for one unit."),
    EVENT_RATES_OMITTED(NOTE, "Some rates of events are not given, because their log or the cycles are missing."),
    DELAYS_WITHOUT_MINUTES(NOTE, "Some delays have no minutes, and were all counted."),
    NO_CHAPTER(NOTE, "Some parts or events have no ATA code, or an incomplete one."),
    BELOW_PROTECTION(NOTE, "The budget leaves some parts below the required protection."),
    WEAR_OUT_NOT_SEEN(
            NOTE,
            "Most units of a part have never been replaced, so wear-out could begin without a sign in the records."),
    NO_DEMANDS(NOTE, "Some parts have no demand in the records."),
    AGES_ASSUMED(NOTE, "Units of unknown age were given the ages of a mature fleet."),
    NOT_A_CHAPTER(NOTE, "Some values are not ATA codes, and each was treated as its own chapter."),
    MONTHS_NOT_FLOWN(NOTE, "The months of zeros after the last flown month were left out."),
    DAYS_SUMMED(NOTE, "The utilisation is by day or by flight, and was added up by month."),
    ENCODING_GUESSED(NOTE, "The file is not UTF-8, so its encoding was guessed."),
    TRANSPOSED(NOTE, "The matrix was read from columns to rows, as its corner cell says."),
    SELF_LOOPS(NOTE, "Transitions from a state to itself were left out, which changes no probability."),
    EMPTY_LABEL(NOTE, "A label is true in no state."),
    UNUSED_INPUT(NOTE, "Some inputs were not used.");

    private static final Map<String, WarningCode> BY_CODE =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(WarningCode::code, each -> each));

    private final Warning.Severity severity;
    private final String meaning;

    WarningCode(Warning.Severity severity, String meaning) {
        this.severity = severity;
        this.meaning = meaning;
    }

    /** Returns nothing for a code that is not in the catalogue, which a client may send back in a model. */
    public static Optional<WarningCode> of(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    public String code() {
        return Words.of(this);
    }

    public Warning.Severity severity() {
        return severity;
    }

    /** Returns one sentence that holds for every warning with this code. */
    public String meaning() {
        return meaning;
    }

    /** Returns a warning whose message gives the details of one case. */
    public Warning warning(String message) {
        return new Warning(code(), message);
    }

    /** Returns no warning if there are no subjects. {@code message} is given the first few of them as a quoted list. */
    public Optional<Warning> about(List<String> subjects, UnaryOperator<String> message) {
        return subjects.isEmpty()
                ? Optional.empty()
                : Optional.of(warning(message.apply(Words.list(subjects))).about(subjects));
    }
}
