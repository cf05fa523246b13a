package periodica.formats.escalation;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.formats.fleet.ListedWords;
import periodica.formats.table.CellWords;
import periodica.formats.table.Heading;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** Reads what one cell of a task's history says about a finding. */
final class FindingWords {
    private static final Pattern OF_DEFECTS = Pattern.compile(
            "(?!no(?!of|nroutine)|nil).*(?:finding|defect|discrepanc|nonroutine|nrc|significant|befund|hallazgo).*");

    /** A word for damage, unless a word such as "no" comes before it in the same sentence. */
    private static final Pattern DAMAGE = Pattern.compile(
            "(?i)(?:^|[.;])(?:(?!\\b(?:no|not|nil|without|free|for)\\b)[^.;]){0,200}?\\b(?:crack|corro|leak|broken|damaged|worn|chaf|seized|fail(?:ed|ure)|inop|unserviceable|(?:out of|beyond|outside) limit)");

    private final CellWords words;
    private final Map<Reading, ListedWords> listed = new EnumMap<>(Reading.class);

    /** What a cell says. If the cells of a row differ, the first of these counts. */
    enum Reading {
        SIGNIFICANT,
        MINOR,
        UNCLASSIFIED,
        UNKNOWN,
        NONE,
        BLANK
    }

    FindingWords(EscalationTableOptions options, Vocabulary vocabulary) {
        words = new CellWords(vocabulary);
        listed.put(Reading.SIGNIFICANT, ListedWords.of(options.significantValues()));
        listed.put(Reading.MINOR, ListedWords.of(options.minorValues()));
        listed.put(Reading.NONE, ListedWords.of(options.noneValues()));
    }

    static boolean namesDefects(Heading heading) {
        return OF_DEFECTS.matcher(heading.whole()).matches();
    }

    /** Reads the cell of a finding or a result. There, "N/A" may mean that the task was not done, so it is not blank. */
    Reading ofFinding(String text, Heading heading) {
        Reading known = listedAs(text);
        if (known != null) {
            return known;
        }
        if (text.isEmpty() || (!Character.isLetter(text.charAt(0)) && StringUtils.containsOnly(text, "-–—"))) {
            return Reading.BLANK;
        }
        Set<Meaning> meanings = text.indexOf('?') < 0 ? words.meanings(text) : Set.of();
        if (meanings.contains(Meaning.NO_FINDING)) {
            return Reading.NONE;
        }
        if (meanings.contains(Meaning.MINOR_FINDING) || meanings.contains(Meaning.SIGNIFICANT_FINDING)) {
            return meanings.contains(Meaning.MINOR_FINDING) ? Reading.MINOR : Reading.SIGNIFICANT;
        }
        return meanings.contains(Meaning.SOME_FINDING) ? Reading.UNCLASSIFIED : ofAnswer(text, heading);
    }

    Reading ofSeverity(String text, Heading heading) {
        Reading reading = ofFinding(text, heading);
        return reading == Reading.UNKNOWN && words.meanings(text).contains(Meaning.NOTHING) ? Reading.BLANK : reading;
    }

    /** Reads a remark, or a cell about a defect such as its number. It can show a finding, but not that there was none. */
    Reading ofNote(String text, Heading heading) {
        Reading reading = ofSeverity(text, heading);
        if (reading == Reading.UNKNOWN) {
            return (namesDefects(heading) && !StringUtils.startsWithAny(text.toLowerCase(Locale.ROOT), "no ", "nil "))
                            || DAMAGE.matcher(text).find()
                    ? Reading.UNCLASSIFIED
                    : Reading.BLANK;
        }
        return reading == Reading.NONE ? Reading.BLANK : reading;
    }

    @Nullable
    Reading listedAs(String text) {
        for (Map.Entry<Reading, ListedWords> list : listed.entrySet()) {
            if (list.getValue().contains(text)) {
                return list.getKey();
            }
        }
        return null;
    }

    /** Reads a yes, a no or a number of findings. Under a header such as "Result", it is not clear whether a yes is good or bad. */
    private Reading ofAnswer(String text, Heading heading) {
        Set<Meaning> meanings = words.meanings(text);
        boolean isNumber = StringUtils.isNumeric(text);
        boolean isNo = isNumber ? StringUtils.containsOnly(text, '0') : meanings.contains(Meaning.NO);
        boolean isYes = isNumber ? !isNo : meanings.contains(Meaning.YES) || meanings.contains(Meaning.MARK);
        // By themselves, F and S are more often "failed" and "satisfactory" than "false" and "sí".
        boolean isStatus = meanings.contains(Meaning.FAILURE) || meanings.contains(Meaning.SUSPENSION);
        if (isYes == isNo || isStatus || heading.text().contains("=") || !namesDefects(heading)) {
            return Reading.UNKNOWN;
        }
        return isNo
                ? Reading.NONE
                : heading.whole().startsWith("significant") ? Reading.SIGNIFICANT : Reading.UNCLASSIFIED;
    }
}
