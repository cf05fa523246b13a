package periodica.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Internal;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Vocabulary;

/** Finds the names and periods in a title, a band or the name of a sheet. */
@Internal
public final class Titles {
    private static final int LONGEST_LABEL = 3;
    private static final int LONGEST_MONTH = 3;
    private static final int YEAR_DIGITS = 4;

    /** Most registrations have letters after a hyphen. Those of a few countries have digits. */
    private static final Pattern REGISTRATION = Pattern.compile(
            "(?<![\\w-])(?:[A-Z\\d]{1,2}-[A-Z]{3,4}|N[1-9]\\d{1,4}[A-Z]{0,2}|(?:RA|B)-\\d{4,5}|(?:JA|HL)\\d{3}[A-Z\\d])(?![\\w-])");

    /** A part number, a registration or a fleet number. */
    private static final Pattern CODE = Pattern.compile("(?=.{3})(?:\\S*\\d\\S*|[\\p{Lu}/.]+-[\\p{Lu}/.-]+)");

    /** A year, or two successive years, that are not a part of a date. */
    private static final Pattern YEAR =
            Pattern.compile("(?<![\\d./-])(?:19|20)\\d\\d(?: ?[/–-] ?(?:19|20)?\\d\\d)?(?![./-]?\\d)");

    private static final Pattern BETWEEN_FACTS = Pattern.compile("\\s{2,}|\\s[-–—/]\\s|[;|,()]|(?<=[:=])");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?iu)(?:sheet|page|table|tabelle|feuil|hoja|лист|аркуш|part|q|h|quarter|week|fy)[\\W_\\d]*|\\d\\d?|.*\\b(?:q[1-4]|[1-4]q)\\b.*");

    private static final Set<Meaning> OUTCOMES = Set.of(Meaning.FAILURE, Meaning.SUSPENSION);
    private static final Set<Meaning> OF_A_STATUS_TITLE =
            Set.of(Meaning.FAILURE, Meaning.SUSPENSION, Meaning.REMOVAL, Meaning.UNIT, Meaning.PART);

    /** A value in a title. The lower its {@code rank} is, the more surely it belongs to its column. */
    record Fact(String value, int rank) {
        static Fact sure(String value) {
            return new Fact(value, -1);
        }
    }

    private Titles() {}

    /** Returns whether a text is a month of a year, with no day. */
    public static boolean isMonth(String text) {
        return WrittenDate.of(text)
                .filter(date -> date.form() == WrittenDate.Form.MONTH)
                .isPresent();
    }

    /** Returns the only year in a text, or its two successive years, as in "2024/25". */
    public static Optional<String> year(String text) {
        List<String> years = YEAR.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(year -> !isMonth(year) && isOneYearOrTwo(year))
                .distinct()
                .toList();
        return years.size() == 1 ? Optional.of(years.get(0)) : Optional.empty();
    }

    private static boolean isOneYearOrTwo(String text) {
        String digits = StringUtils.getDigits(text);
        return digits.length() == YEAR_DIGITS
                || Integer.toString(Integer.parseInt(digits.substring(0, YEAR_DIGITS)) + 1)
                        .endsWith(digits.substring(YEAR_DIGITS));
    }

    /** Returns the only month in a text. */
    static Optional<String> month(String text) {
        List<String> words = List.of(text.split("[\\s:,()]+", -1));
        Map<WrittenDate, String> months = new HashMap<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_MONTH); to++) {
                String phrase = String.join(" ", words.subList(from, to));
                WrittenDate.of(phrase).ifPresent(date -> months.putIfAbsent(date, phrase));
            }
        }
        return months.values().stream().findAny().filter(month -> months.size() == 1 && isMonth(month));
    }

    public static Optional<String> registration(String text) {
        return REGISTRATION.matcher(text).results().map(MatchResult::group).findFirst();
    }

    /** Returns the word for the outcome in a title that says nothing else, as "Unscheduled removals" does. */
    static Optional<String> status(String text, Vocabulary vocabulary) {
        Heading title = Heading.of(text, vocabulary);
        List<Term> outcomes =
                title.terms().stream().filter(term -> term.isAny(OUTCOMES)).toList();
        return outcomes.size() == 1 && title.hasOnly(OF_A_STATUS_TITLE)
                ? Optional.of(outcomes.get(0).text())
                : Optional.empty();
    }

    /** Returns whether the name of a sheet only numbers it, or gives a period or an aircraft. */
    static boolean isNeutral(String name) {
        return NUMBERED.matcher(name).matches()
                || WrittenDate.isMonthName(name)
                || year(name).isPresent()
                || month(name).isPresent()
                || registration(name).isPresent();
    }

    /** Returns the value that follows a label for a column, as in "Part number: PU-100" or "Removals of aircraft D-AIBA". */
    static Optional<Fact> labelled(List<String> texts, Column column, Vocabulary vocabulary) {
        List<String> facts = texts.stream()
                .flatMap(BETWEEN_FACTS::splitAsStream)
                .map(String::strip)
                .filter(fact -> !fact.isEmpty())
                .toList();
        Map<Integer, String> byRank = new TreeMap<>();
        for (int i = 0; i < facts.size(); i++) {
            List<String> words = List.of(facts.get(i).split("\\s+", -1));
            String following = i + 1 < facts.size() ? facts.get(i + 1) : "";
            for (int end = 1; end <= words.size(); end++) {
                boolean closes = end == words.size() && StringUtils.endsWithAny(facts.get(i), ":", "=");
                String value = end < words.size() ? words.get(end) : nameIn(following);
                if (value.isEmpty()
                        || value.endsWith(":")
                        || !(closes || CODE.matcher(value).matches())) {
                    continue;
                }
                for (int start = Math.max(0, end - LONGEST_LABEL); start < end; start++) {
                    column.fit(Heading.of(String.join(" ", words.subList(start, end)), vocabulary))
                            .filter(fit -> fit.strangeWords().isEmpty())
                            .ifPresent(fit -> byRank.putIfAbsent(fit.rank(), value));
                }
            }
        }
        return byRank.entrySet().stream().findFirst().map(best -> new Fact(best.getValue(), best.getKey()));
    }

    /** Returns the name with which a text starts. If that is a code, the description that follows it is left out. */
    static String nameIn(String text) {
        String first = BETWEEN_FACTS.split(text, 2)[0].strip();
        String word = first.split("\\s", 2)[0];
        return CODE.matcher(word).matches() && !StringUtils.isNumeric(word.length() < 5 ? word : "") ? word : first;
    }
}
