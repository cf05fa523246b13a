package periodica.formats.layout;

import static periodica.formats.words.Meaning.AVERAGE;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.CUMULATIVE;
import static periodica.formats.words.Meaning.CURRENT;
import static periodica.formats.words.Meaning.CYCLES;
import static periodica.formats.words.Meaning.DAYS;
import static periodica.formats.words.Meaning.FORECAST;
import static periodica.formats.words.Meaning.HOURS;
import static periodica.formats.words.Meaning.HOURS_DOT_MINUTES;
import static periodica.formats.words.Meaning.MINUTES;
import static periodica.formats.words.Meaning.PERCENT;
import static periodica.formats.words.Meaning.SINCE_NEW;
import static periodica.formats.words.Meaning.THOUSAND;
import static periodica.formats.words.Meaning.TIME;
import static periodica.formats.words.Meaning.TOTAL;
import static periodica.formats.words.Meaning.YEAR_TO_DATE;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.formats.table.Heading;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/**
 * What the numbers of a grid count, as a title, a header or a cell says it.
 *
 * @param kind such as "cumulative"; empty for the use in each month
 * @param unit such as "hours" or "cycles"
 */
record Measure(String kind, String unit) {
    /** What a grid holds if nothing says so. */
    static final Measure DEFAULT = new Measure("", "hours");

    private static final Pattern BLOCK = Pattern.compile("(?i)block|\\bbh\\b");
    private static final Pattern APU = Pattern.compile("\\bAPU\\b");
    private static final Pattern IN_MINUTES = Pattern.compile("(?i)(?:\\(|\\bin |, )min(?:ute)?s?\\b");
    private static final Pattern RATIO = Pattern.compile("(?i)fh ?/ ?fc");
    private static final Set<Meaning> WORDS =
            EnumSet.of(TIME, TOTAL, COUNT, CURRENT, SINCE_NEW, CUMULATIVE, YEAR_TO_DATE, AVERAGE, FORECAST);

    /** Returns the measure that a text mentions. */
    static Optional<Measure> in(Heading text) {
        String kind = kindIn(text);
        String unit = unitIn(text);
        return unit == null && kind.isEmpty()
                ? Optional.empty()
                : Optional.of(new Measure(kind, Objects.requireNonNullElse(unit, DEFAULT.unit)));
    }

    /** Returns whether a text names a measure and nothing else. */
    static boolean isNamedBy(Heading text) {
        return isAlone(text) && in(text).isPresent();
    }

    /** Returns whether a column says of each row what it counts. */
    static boolean isNamedIn(TableColumn column, Vocabulary vocabulary) {
        return column.isSeenWhole()
                && column.values().stream()
                        .map(text -> Heading.of(text, vocabulary))
                        .anyMatch(text -> isNamedBy(text) && text.hasAny(Set.of(HOURS, CYCLES, SINCE_NEW)));
    }

    /** A title's "cumulative" also applies to the "FH" and "FC" under it. */
    Measure under(Measure title) {
        return kind.isEmpty() ? new Measure(title.kind, unit) : this;
    }

    /** Returns a header that is the same for all spellings of the measure. */
    String header() {
        return (kind + " " + unit).strip();
    }

    private static String kindIn(Heading text) {
        if (text.isAverage()) {
            return "average";
        }
        if (text.has(FORECAST)) {
            return "forecast";
        }
        if (text.has(Meaning.NOT)) {
            return "";
        }
        if (text.has(YEAR_TO_DATE)) {
            return "year to date";
        }
        return text.has(CUMULATIVE) || text.has(SINCE_NEW) ? "cumulative" : "";
    }

    private static @Nullable String unitIn(Heading text) {
        boolean hours = text.has(HOURS) || text.has(SINCE_NEW);
        if (text.has(HOURS) && text.has(CYCLES)) {
            // The title "Hours and cycles" leaves it to the headers.
            return isAlone(text)
                            && (text.unit().per() || RATIO.matcher(text.text()).find())
                    ? "ratio"
                    : null;
        }
        if (text.has(PERCENT)
                || text.has(THOUSAND)
                || (isAlone(text) && text.hasAny(Meaning.CLOCKS) && text.unit().isScaled())) {
            return text.has(PERCENT) ? "percent" : "scaled numbers";
        }
        if (APU.matcher(text.text()).find() && (hours || text.has(CYCLES))) {
            return hours ? "APU hours" : "APU cycles";
        }
        if (text.has(CYCLES) || text.has(HOURS_DOT_MINUTES)) {
            return text.has(CYCLES) ? "cycles" : "hh.mm";
        }
        if (IN_MINUTES.matcher(text.text()).find() || (isAlone(text) && text.has(MINUTES) && !hours)) {
            return "minutes";
        }
        if (BLOCK.matcher(text.text()).find()) {
            return "block time";
        }
        if (hours) {
            return DEFAULT.unit;
        }
        return isAlone(text) && text.has(DAYS) && !text.unit().per() ? "days" : null;
    }

    private static boolean isAlone(Heading text) {
        return text.terms().stream()
                .allMatch(term -> term.isAny(WORDS) || term.isAny(Meaning.OF_UNITS) || term.is(Meaning.FILLER));
    }
}
