package periodica.formats.records;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import periodica.core.NameMatcher;
import periodica.core.Words;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Vocabulary;

/** What the values of one column say of failures and suspensions, by the vocabulary, its header and the parameters. */
final class StatusWords {
    private static final int MAX_REMEMBERED = 1000;

    private final TableColumn column;
    private final Vocabulary vocabulary;
    private final Map<String, Term> legend;
    private final Map<String, Boolean> listed = new LinkedHashMap<>();

    /** One spelling of each different value, with the empty one if there is such. */
    private final List<String> values;

    /** Whether F and S are "false" and "sí", as they are beside T and N. */
    private final boolean lettersAreTruths;

    private final Map<String, Optional<Boolean>> remembered = new HashMap<>();

    StatusWords(TableColumn column, List<String> notes, RemovalListOptions options, Vocabulary vocabulary) {
        this.column = column;
        this.vocabulary = vocabulary;
        this.legend = Legend.of(column, notes, vocabulary);
        Objects.requireNonNullElse(options.suspensionValues(), List.<String>of())
                .forEach(value -> listed.put(NameMatcher.key(value), false));
        Objects.requireNonNullElse(options.failureValues(), List.<String>of())
                .forEach(value -> listed.put(NameMatcher.key(value), true));
        this.values = Stream.concat(
                        column.values().stream().map(NameMatcher::key),
                        Stream.of("").filter(empty -> column.hasEmptyCells()))
                .distinct()
                .toList();
        this.lettersAreTruths = values.size() == 2
                && values.stream().allMatch(value -> value.length() == 1)
                && values.stream()
                                .flatMap(value -> vocabulary.truth(value).stream())
                                .distinct()
                                .count()
                        == 2
                && values.stream().anyMatch(value -> asWord(value).isEmpty());
    }

    TableColumn column() {
        return column;
    }

    /** Returns whether a value is a failure, if that is known. */
    Optional<Boolean> meaning(String value) {
        Optional<Boolean> meaning = remembered.get(value);
        if (meaning == null) {
            String key = NameMatcher.key(value);
            meaning = told(key).or(() -> byElimination(key)).or(() -> evidence(key, value));
            if (remembered.size() < MAX_REMEMBERED) {
                remembered.put(value, meaning);
            }
        }
        return meaning;
    }

    boolean knowsAll() {
        return !column.isEmpty()
                && column.values().stream().allMatch(value -> meaning(value).isPresent());
    }

    boolean knowsAny() {
        return column.values().stream().anyMatch(value -> meaning(value).isPresent());
    }

    /** Returns whether a listed value is surely not in the column, in any spelling. */
    boolean lacks(String value) {
        String key = NameMatcher.key(value);
        return !values.contains(key)
                && column.isSeenWhole()
                && (truth(key).isEmpty()
                        || values.stream().noneMatch(other -> truth(other).isPresent()));
    }

    /** Returns whether it holds codes of another kind. A single letter among them may be a status only by chance. */
    boolean isOfOtherCodes() {
        return !column.isEmpty()
                && !knowsAll()
                && (column.values().size() > 2
                        || column.values().stream()
                                .anyMatch(value -> vocabulary.truth(value).isEmpty()))
                && column.values().stream()
                        .noneMatch(value -> value.length() > 1 && meaning(value).equals(Optional.of(false)))
                && (!showsSuspensions() || column.values().size() > 2);
    }

    boolean showsSuspensions() {
        return Stream.concat(column.values().stream(), values.stream().filter(String::isEmpty))
                .anyMatch(value -> meaning(value).equals(Optional.of(false)));
    }

    /** Returns why the parameter failureValues is needed, or why it cannot be right. */
    Optional<String> objection() {
        String title = Words.quote(column.title());
        for (String value : column.values()) {
            String key = NameMatcher.key(value);
            Optional<Boolean> shown = firmEvidence(key, value);
            if (shown.isPresent() && told(key).equals(shown.map(failure -> !failure))) {
                return Optional.of("The column " + title + " shows that " + Words.quote(value) + " means a "
                        + (shown.get() ? "failure" : "suspension")
                        + ", but `failureValues` or `suspensionValues` says the opposite. Remove the parameter, or"
                        + " correct the file.");
            }
            if (truth(key).isPresent() && meaning(value).isEmpty()) {
                return Optional.of("The column " + title + " is ambiguous: " + Words.quote(value)
                        + " could mean a failure or a suspension (censored). State which value means a failure with"
                        + " the option `failureValues`. If the column has more than two values, list the others"
                        + " in `suspensionValues`.");
            }
        }
        return Optional.empty();
    }

    /** Returns whether its only value is a letter that would mean the opposite as a truth value, as F does under "Failed". */
    boolean hasOneDoubtfulLetter() {
        return values.size() == 1
                && told(values.get(0)).isEmpty()
                && asWord(values.get(0)).isPresent()
                && vocabulary
                        .truth(values.get(0))
                        .flatMap(this::asAnswer)
                        .filter(failure -> !asWord(values.get(0)).equals(Optional.of(failure)))
                        .isPresent();
    }

    /** Returns what the parameters say of a value. To list 1 is also to list yes, and to give 0 the other meaning. */
    private Optional<Boolean> told(String key) {
        return Optional.ofNullable(listed.get(key))
                .or(() -> truth(key)
                        .flatMap(yes -> listed.entrySet().stream()
                                .flatMap(
                                        other -> truth(other.getKey())
                                                .map(otherYes -> otherYes.equals(yes) == other.getValue())
                                                .stream())
                                .findFirst()));
    }

    /** Of two values, the one that is not listed has the other meaning, unless it plainly has one of its own. */
    private Optional<Boolean> byElimination(String key) {
        if (values.size() != 2 || !values.contains(key)) {
            return Optional.empty();
        }
        String other = values.get(1 - values.indexOf(key));
        boolean overLetter = key.length() == 1
                && other.length() == 1
                && Boolean.TRUE.equals(listed.get(other))
                && inLegend(key).isEmpty();
        boolean unknown = column.values().stream()
                .filter(value -> NameMatcher.key(value).equals(key))
                .allMatch(value -> evidence(key, value).isEmpty());
        return overLetter || unknown
                ? told(other).or(() -> inLegend(other)).map(failure -> !failure)
                : Optional.empty();
    }

    private Optional<Boolean> evidence(String key, String value) {
        return firmEvidence(key, value).or(() -> lettersAreTruths ? Optional.empty() : asWord(value));
    }

    /** A single letter is weak evidence, since every shop has its own. */
    private Optional<Boolean> firmEvidence(String key, String value) {
        return inLegend(key)
                .or(() -> truth(key).flatMap(this::asAnswer))
                .or(() -> key.length() > 1 ? asWord(value) : Optional.empty());
    }

    private Optional<Boolean> inLegend(String key) {
        return Optional.ofNullable(legend.get(key.replaceFirst("^(\\d)[.,]0+$", "$1")))
                .flatMap(word -> word.is(Meaning.FAILURE) || word.is(Meaning.SUSPENSION)
                        ? Optional.of(word.is(Meaning.FAILURE))
                        : question().map(yesIsFailure -> yesIsFailure == word.is(Meaning.YES)));
    }

    /** Reads a yes or a no as the answer to the header. A legend that was not understood could reverse it. */
    private Optional<Boolean> asAnswer(boolean yes) {
        for (String code : List.of("1", "0")) {
            if (inLegend(code).isPresent()) {
                return inLegend(code).map(failure -> failure == (yes == code.equals("1")));
            }
        }
        return column.heading().text().contains("=") && legend.isEmpty()
                ? Optional.empty()
                : question().map(yesIsFailure -> yesIsFailure == yes);
    }

    /** Returns whether a yes is a failure, if the header asks a question such as "Failed" or "Censored". */
    private Optional<Boolean> question() {
        List<Term> main = column.heading().terms().stream()
                .takeWhile(term -> !term.aside() && !term.text().matches("\\d"))
                .toList();
        boolean failed = main.stream().anyMatch(term -> term.is(Meaning.YES_IS_FAILURE));
        boolean survived = main.stream().anyMatch(term -> term.is(Meaning.YES_IS_SUSPENSION));
        boolean plain = main.stream()
                .noneMatch(term -> term.isAny(Set.of(Meaning.STATUS, Meaning.NOT, Meaning.NO))
                        || (term.is(Meaning.REASON) && !term.is(Meaning.YES_IS_FAILURE)));
        return Optional.of(failed).filter(yes -> failed != survived && plain);
    }

    /** Where only each yes is ticked, an empty cell or a dash is a no. */
    private Optional<Boolean> truth(String key) {
        if (isBlank(key)) {
            boolean ticked = !column.isEmpty()
                    && values.stream()
                            .allMatch(value -> isBlank(value) || truth(value).equals(Optional.of(true)));
            return Optional.of(false).filter(no -> ticked && (key.isEmpty() || key.equals("-")));
        }
        return lettersAreTruths || asWord(key).isEmpty() ? vocabulary.truth(key) : Optional.empty();
    }

    private boolean isBlank(String key) {
        return key.isEmpty() || vocabulary.meaningsOf(key).contains(Meaning.NOTHING);
    }

    /** Every word of a phrase must agree, so that "Scheduled removal" is known and "Scheduled, found cracked" is not. */
    private Optional<Boolean> asWord(String value) {
        Set<Meaning> whole = vocabulary.meaningsOf(value);
        List<Set<Meaning>> words = whole.isEmpty()
                ? vocabulary.terms(value).stream()
                        .filter(term -> !term.is(Meaning.REMOVAL) && !term.is(Meaning.FILLER))
                        .map(Term::meanings)
                        .toList()
                : List.of(whole);
        boolean failure = words.stream().allMatch(word -> word.contains(Meaning.FAILURE));
        boolean suspension =
                words.stream().allMatch(word -> word.contains(Meaning.SUSPENSION) || word.contains(Meaning.ROBBERY));
        return Optional.of(failure).filter(known -> failure != suspension);
    }
}
