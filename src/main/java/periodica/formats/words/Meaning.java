package periodica.formats.words;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What a word in a table can mean. The vocabulary lists the phrases for each, under its name in camel case. */
public enum Meaning {
    /** Changes nothing: "of", "the". */
    FILLER,
    NOT,
    /** Makes an age of what follows, so that "since inspection" is not the age at one. */
    SINCE,

    // Units.
    PER,
    /** The exponent of h⁻¹. */
    INVERSE,
    HOURS,
    /** Hours in which 10.30 is ten and a half. */
    HOURS_DOT_MINUTES,
    CYCLES,
    SECONDS,
    MINUTES,
    DAYS,
    WEEKS,
    MONTHS,
    YEARS,
    /** A number that scales a unit, as in "per 1000 FH". */
    FACTOR,
    THOUSAND,
    MILLION,
    BILLION,
    PERCENT,
    USD,
    EUR,
    GBP,
    UAH,
    RUB,
    /** Any other currency. */
    CURRENCY,
    /** Heads a column that holds the units of its neighbour. */
    MEASURE,

    // Headers of ages, and the words that say whose they are and when they were taken.
    TIME,
    AGE,
    SINCE_NEW,
    SINCE_OVERHAUL,
    SINCE_INSTALLATION,
    AT_INSTALLATION,
    REMOVAL,
    CURRENT,
    AIRCRAFT,
    /** Makes a number one that no table asks for: "hours remaining", "quantity in stock". */
    OTHER_QUANTITY,
    ENTRY,
    LAST_GOOD,
    START,
    END,

    // Headers of outcomes and counts.
    STATUS,
    /** Heads a status if the cells are status words, but may head free text. */
    REASON,
    YES_IS_FAILURE,
    YES_IS_SUSPENSION,
    /** Heads the ages or the numbers of the failures, beside those of the suspensions. */
    FAILURES,
    SUSPENSIONS,
    COUNT,
    /** Heads a count only if the cells look like counts: "number", "weight". */
    PERHAPS_COUNT,

    // Cells.
    FAILURE,
    SUSPENSION,
    YES,
    NO,
    /** A yes whose no is an empty cell. */
    MARK,
    /** Stands for an empty cell. */
    NOTHING,
    /** The open side of an interval. */
    OPEN,
    /** Stands for the cell above. */
    DITTO,

    // Headers of names.
    PART_NUMBER,
    PART,
    NAME,
    DESCRIPTION,
    SERIAL,
    /** One piece of equipment, whose states are logged. */
    UNIT,
    STATE,

    // Headers of a fleet's tables, and the shop's findings.
    /** Tells one aircraft from another more surely than "A/C", which may head their types. */
    REGISTRATION,
    POSITION,
    CHAPTER,
    /** The units of a part on one aircraft. */
    QUANTITY_FITTED,
    TURNAROUND,
    FINDING,
    NO_FAULT_FOUND,
    CONFIRMED,

    /** A removal of a unit that worked, for another aircraft. */
    ROBBERY,

    // Cells of a list of removals. In a header these words have no meaning.
    /** As a status, a removal of a unit that worked. As a transaction, any replacement. */
    SWAP,
    /** The shop has not reported yet. */
    PENDING,
    /** Shop work after which a unit is as old as before. */
    REPAIR,
    OVERHAUL,
    SCRAPPED,

    // Cells of a task's history. In a header these words have no meaning.
    NO_FINDING,
    MINOR_FINDING,
    SIGNIFICANT_FINDING,
    /** Something was found, but the cell does not say how serious it was. */
    SOME_FINDING,
    /** The task is still to be done, or was not done. */
    NOT_DONE,

    // Cells of a log of events. In a header these words have no meaning.
    PIREP,
    MAREP,
    FLIGHT_CANCELLATION,
    DIVERSION,
    TURNBACK,
    /** The cause of a delay. */
    TECHNICAL,
    NOT_TECHNICAL,

    /** Is the kind of an event in a cell, and its length in a header. */
    DELAY,

    // Words that say what the hours of a utilisation table are.
    CUMULATIVE,
    YEAR_TO_DATE,
    AVERAGE,
    FORECAST,

    // Headers and cells that mark rows which are not records.
    /** Heads a column about the row itself, such as its kind or its status. */
    TRANSACTION,
    FLAG,
    REMOVAL_ROW,
    INSTALLATION_ROW,
    VALID,
    VOID,

    /** Could mean void where it is the status of a record, as "rejected" could. */
    PERHAPS_VOID,

    /** Void, unless it is said of a flight. */
    CANCELLED,
    /** What happened to the flight. */
    OPERATIONAL,

    // Headers of columns that cannot change a result.
    REMARK,
    DATE,
    REFERENCE,
    NUMBERING,

    // The first words of rows that are not data.
    TOTAL,
    STATISTIC,
    /** Titles a block that sums up the table. */
    SUMMARY,
    NOTE,
    /** A note whose period is that of the records. */
    REPORT,

    // Headers of a table of arcs.
    FROM,
    TO,
    RATE,
    EVENTS,
    EXPOSURE,
    LABEL,

    // Headers of the programme's tables.
    TASK,
    CHECK,
    COST,
    FAILURE_COST,
    INSPECTION_COST,
    DOWNTIME_COST,
    INTERVAL,
    MAX_INTERVAL,
    /** Heads a limit in days, months or years. */
    CALENDAR_TIME,
    /** When a task is first due. */
    THRESHOLD,
    REQUIRED_RELIABILITY,
    AFFECTS_SAFETY,
    REDUNDANT,
    AGE_RELATED,
    FAILURE_DETECTABLE,
    MONITORABLE,
    MONITORING_ECONOMICAL,
    LAW,
    COST_TABLE,
    DEFECT_RATE;

    /** The units in which an age is counted. */
    public static final Set<Meaning> CLOCKS = range(HOURS, YEARS);

    public static final Set<Meaning> CALENDAR = range(DAYS, YEARS);
    public static final Set<Meaning> CURRENCIES = range(USD, CURRENCY);
    public static final Set<Meaning> OF_UNITS = range(PER, CURRENCY);

    /** The words that call a number an age, and not just a time. */
    public static final Set<Meaning> AGES = range(AGE, SINCE_INSTALLATION);

    /** Those of them that say from which event the age counts. */
    public static final Set<Meaning> SINCE_AN_EVENT = range(SINCE_NEW, SINCE_INSTALLATION);

    /** The meanings that only a whole cell can have, so that a header such as "Repair cost" is still a cost. */
    static final Set<Meaning> OF_CELLS_ONLY = range(SWAP, NOT_TECHNICAL);

    private static Set<Meaning> range(Meaning first, Meaning last) {
        return Collections.unmodifiableSet(EnumSet.range(first, last));
    }
}
