package periodica.formats.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import periodica.core.NameMatcher;
import periodica.core.Words;

/** The phrases of headers and cells in several languages, with their meanings. vocabulary.txt describes its own format. */
public final class Vocabulary {
    /** A longer text is a remark, and has no meaning as a whole. */
    public static final int LONGEST_TEXT = 200;

    private static final int LONGEST_PHRASE = 6;
    private static final int LONGEST_ENDING = 4;
    private static final String STEM = "*";
    private static final String ANY_LANGUAGE = "any";

    public static final Vocabulary BUILT_IN = new Vocabulary(Map.of()).extendedBy(builtIn());

    /** For the key of each phrase, its meanings in each language. */
    private final Map<String, Map<String, Set<Meaning>>> phrases = new HashMap<>();

    private Vocabulary(Map<String, Map<String, Set<Meaning>>> phrases) {
        phrases.forEach((key, languages) -> languages.forEach(
                (language, meanings) -> meanings(key, language).addAll(meanings)));
    }

    /**
     * Returns this vocabulary with the phrases of a further file.
     *
     * @throws IllegalArgumentException that names the first line that cannot be read
     */
    public Vocabulary extendedBy(String file) {
        Map<String, Meaning> byName = Stream.of(Meaning.values()).collect(Collectors.toMap(Words::of, each -> each));
        Vocabulary extended = new Vocabulary(phrases);
        String language = ANY_LANGUAGE;
        int number = 0;
        for (String line :
                file.lines().map(each -> NameMatcher.tidy(each).strip()).toList()) {
            number++;
            if (line.startsWith("[") && line.endsWith("]")) {
                language = line.substring(1, line.length() - 1);
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                String[] sides = line.split("\\s*=\\s*", 2);
                Meaning meaning = byName.get(sides[0]);
                if (meaning == null || sides.length < 2) {
                    throw new IllegalArgumentException("Line " + number
                            + " of the vocabulary must have the form meaning = phrases, but it starts with "
                            + Words.quote(sides[0]) + "."
                            + (meaning == null ? Words.suggest(sides[0], byName.keySet()) : ""));
                }
                extended.add(meaning, language, sides[1]);
            }
        }
        return extended;
    }

    /** Splits a text into the longest phrases that are known, and single words that are not. */
    public List<Term> terms(String text) {
        List<Word> words = Word.split(StringUtils.left(text, LONGEST_TEXT));
        List<List<Word>> found = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            int to = Math.min(words.size(), from + LONGEST_PHRASE);
            while (to > from + 1 && !isPhrase(words, from, to)) {
                to--;
            }
            found.add(words.subList(from, to));
            from = to;
        }
        List<Map<String, Set<Meaning>>> senses =
                found.stream().map(this::languages).toList();
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Word first = found.get(i).get(0);
            Set<Meaning> meanings = meanings(senses.get(i), senses);
            boolean divisor = first.afterSlash() || (i > 0 && terms.get(i - 1).is(Meaning.PER));
            boolean dividend = i + 1 < found.size() && found.get(i + 1).get(0).afterSlash();
            Word.number(first.text())
                    .flatMap(number -> Unit.meaningOf(number, divisor, dividend))
                    .ifPresent(meanings::add);
            terms.add(new Term(
                    found.get(i).stream().map(Word::text).collect(Collectors.joining(" ")),
                    meanings,
                    first.afterSlash(),
                    first.aside()));
        }
        return terms;
    }

    /** Returns what a whole cell means, in any language. */
    public Set<Meaning> meaningsOf(String cell) {
        Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
        if (!cell.isEmpty() && cell.length() <= LONGEST_TEXT) {
            List<Word> words = Word.split(cell.endsWith(":") ? cell.substring(0, cell.length() - 1) : cell);
            (words.isEmpty() ? phrases.getOrDefault(key(cell), Map.of()) : languages(words))
                    .values()
                    .forEach(meanings::addAll);
        }
        return meanings;
    }

    /** Returns the truth value that a cell stands for, if any. */
    public Optional<Boolean> truth(String cell) {
        Set<Meaning> meanings = meaningsOf(cell);
        return meanings.contains(Meaning.YES) || meanings.contains(Meaning.MARK)
                ? Optional.of(true)
                : meanings.contains(Meaning.NO) ? Optional.of(false) : Optional.empty();
    }

    private void add(Meaning meaning, String language, String list) {
        for (String phrase : list.split("\\s*,\\s*", -1)) {
            boolean stem = phrase.length() > 1 && phrase.endsWith(STEM);
            meanings(key(phrase) + (stem ? STEM : ""), language).add(meaning);
        }
    }

    private Set<Meaning> meanings(String key, String language) {
        return phrases.computeIfAbsent(key, added -> new LinkedHashMap<>())
                .computeIfAbsent(language, added -> EnumSet.noneOf(Meaning.class));
    }

    /** No phrase reaches into brackets, or takes the first letter of an abbreviation: "Part S/N" is not "parts" and "n". */
    private boolean isPhrase(List<Word> words, int from, int to) {
        boolean cutsAbbreviation = to < words.size()
                && !words.get(from).isLetter()
                && words.get(to - 1).isLetter()
                && words.get(to).isLetter();
        return words.get(from).aside() == words.get(to - 1).aside()
                && !cutsAbbreviation
                && languages(words.subList(from, to)).values().stream()
                        .anyMatch(meanings -> !Meaning.OF_CELLS_ONLY.containsAll(meanings));
    }

    /** Returns the meanings of a phrase, and of every stem that its last word could be a form of. */
    private Map<String, Set<Meaning>> languages(List<Word> words) {
        String key = key(words);
        int longestEnding =
                Math.min(LONGEST_ENDING, words.get(words.size() - 1).key().length() - 1);
        Map<String, Set<Meaning>> found = phrases.getOrDefault(key, Map.of());
        for (int end = key.length(); end >= key.length() - longestEnding; end--) {
            Map<String, Set<Meaning>> ofStem = phrases.get(key.substring(0, end) + STEM);
            if (ofStem != null) {
                found = union(found, ofStem);
            }
        }
        return found;
    }

    private static Map<String, Set<Meaning>> union(Map<String, Set<Meaning>> some, Map<String, Set<Meaning>> others) {
        Map<String, Set<Meaning>> all = new LinkedHashMap<>();
        Stream.of(some, others)
                .forEach(senses -> senses.forEach(
                        (language, meanings) -> all.computeIfAbsent(language, added -> EnumSet.noneOf(Meaning.class))
                                .addAll(meanings)));
        return all;
    }

    /**
     * A phrase keeps its meanings in all languages, but only one unit of time: "год" is an hour in Ukrainian and a year
     * in Russian. That is the unit of the language in which the most of the text is known.
     */
    private static Set<Meaning> meanings(Map<String, Set<Meaning>> senses, List<Map<String, Set<Meaning>>> ofText) {
        Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
        senses.values().forEach(meanings::addAll);
        meanings.removeAll(Meaning.OF_CELLS_ONLY);
        if (meanings.stream().filter(Meaning.CLOCKS::contains).count() > 1) {
            meanings.removeAll(Meaning.CLOCKS);
            senses.entrySet().stream()
                    .max(Comparator.comparingLong(sense -> ofText.stream()
                            .filter(phrase -> phrase.containsKey(sense.getKey()))
                            .count()))
                    .ifPresent(sense -> meanings.addAll(sense.getValue()));
        }
        return meanings;
    }

    /** A text of signs alone, such as a dash, is known by those signs. */
    private static String key(String text) {
        List<Word> words = Word.split(text);
        return words.isEmpty() ? text.replace(" ", "") : key(words);
    }

    private static String key(List<Word> words) {
        return words.size() == 1
                ? words.get(0).key()
                : words.stream().map(Word::key).collect(Collectors.joining());
    }

    private static String builtIn() {
        try (InputStream file = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
