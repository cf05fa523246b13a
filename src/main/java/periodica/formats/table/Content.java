package periodica.formats.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import periodica.core.Internal;
import periodica.core.Words;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Unit;

/** What a column holds, which decides the units that it may come in. */
@Internal
public enum Content {
    TEXT(""),
    /** The name of the thing that its row describes. */
    NAME(""),
    /** The name of a state, which may be any word, such as "Total". */
    STATE(""),
    /** A day or a month. Like a number, it shows that its row is data. */
    DATE(""),
    /** A number whose header is not asked for a unit. */
    ANY_NUMBER(""),
    PURE_NUMBER("a number without a unit"),
    /** In any unit, as long as the table keeps to one. */
    TIME("a time"),
    HOURS("a time in hours"),
    /** The hours flown in a period, which the header may name. They may be given in minutes. */
    FLIGHT_TIME("a time in hours"),
    /** The cycles flown in a period, which the header may name. */
    FLIGHT_CYCLES("a number of cycles"),
    CYCLES("a number of cycles"),
    DAYS("a number of days"),
    /** The length of a delay, which is read in minutes. */
    DELAY("a time in minutes, in hours, or as hh:mm"),
    /** One or more limits on an interval, each on its own clock, as in "750 FH / 300 FC". */
    LIMITS("a limit in hours, cycles or calendar time"),
    /** Per any unit of time, as long as the table keeps to one. */
    RATE("a rate, with a unit such as 'per hour' or 'per 1000 FH'"),
    HOURLY_RATE("a rate per hour, or per a given number of hours"),
    COST("an amount of money"),
    FRACTION("a fraction or a percentage");

    private final String expected;

    Content(String expected) {
        this.expected = expected;
    }

    boolean isNumeric() {
        return this != TEXT && this != NAME && this != STATE && this != DATE;
    }

    /** Returns whether its unit of time is that of the table's other times and rates, and so of the answer's. */
    boolean sharesTheClock() {
        return this != ANY_NUMBER && this != CYCLES && this != DAYS && this != LIMITS && this != DELAY && !isFlown();
    }

    /** Returns the unit of a header without the words that only say when, as in "FH this month" and "Per FH". */
    Unit unitOf(Heading heading) {
        Unit unit = heading.unit();
        if (this != LIMITS && !isFlown()) {
            return unit;
        }
        Set<Meaning> clocks = EnumSet.noneOf(Meaning.class);
        clocks.addAll(unit.clocks());
        if (isFlown()) {
            clocks.removeAll(unit.per() ? Set.of(Meaning.MONTHS, Meaning.DAYS) : Set.of(Meaning.MONTHS));
            // "Flight hours (minutes)" is in minutes.
            if (heading.terms().stream()
                    .filter(Term::aside)
                    .map(term -> term.is(Meaning.MINUTES))
                    .toList()
                    .equals(List.of(true))) {
                clocks.remove(Meaning.HOURS);
            }
        }
        boolean per = unit.per() && isFlown() && clocks.size() == unit.clocks().size();
        return new Unit(clocks, per, unit.currency(), unit.percent(), unit.factor());
    }

    private boolean isFlown() {
        return this == FLIGHT_TIME || this == FLIGHT_CYCLES;
    }

    boolean isTime() {
        return this == TIME || this == HOURS || this == LIMITS;
    }

    boolean isRate() {
        return this == RATE || this == HOURLY_RATE;
    }

    /** Returns whether numbers in this unit can be brought to the one that is asked for. */
    boolean admits(Unit unit) {
        int scale = unit.factor().compareTo(BigDecimal.ONE);
        boolean hours = Set.of(Meaning.HOURS, Meaning.HOURS_DOT_MINUTES).containsAll(unit.clocks());
        boolean time = !unit.per() && unit.currency() == null && scale >= 0;
        // A rate "x 1e6" may have been multiplied by that, or may have to be.
        boolean rate = unit.currency() == null
                && scale <= 0
                && unit.clocks().size() <= 1
                && (unit.per() || (hours && !unit.percent()));
        boolean timeless = unit.clocks().isEmpty() && !unit.per();
        return switch (this) {
            case TEXT, NAME, STATE, DATE, ANY_NUMBER -> true;
            case PURE_NUMBER -> time && hours && scale == 0;
            case TIME -> time;
            case LIMITS ->
                time
                        && !unit.clocks().contains(Meaning.SECONDS)
                        && !unit.clocks().contains(Meaning.MINUTES);
            case HOURS -> time && hours;
            case FLIGHT_TIME -> time && (hours || unit.clocks().equals(Set.of(Meaning.MINUTES)));
            case CYCLES, FLIGHT_CYCLES -> time && Set.of(Meaning.CYCLES).containsAll(unit.clocks());
            case DAYS -> time && Set.of(Meaning.DAYS).containsAll(unit.clocks());
            case DELAY ->
                time
                        && scale == 0
                        && Set.of(Meaning.HOURS, Meaning.HOURS_DOT_MINUTES, Meaning.MINUTES)
                                .containsAll(unit.clocks());
            case RATE -> rate;
            case HOURLY_RATE -> rate && hours;
            case COST -> timeless && scale >= 0;
            case FRACTION -> timeless && unit.currency() == null && (scale == 0 || unit.percent());
        };
    }

    /** Says why a header or a cell is not admitted. */
    String objection(String text, Unit unit) {
        return "The text " + Words.quote(text) + " has the unit " + Words.quote(String.valueOf(unit.describe()))
                + ", but the value must be " + expected + ".";
    }
}
