package periodica.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.core.Internal;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Unit;
import periodica.formats.words.Vocabulary;

/**
 * The header of one column, as words with meanings.
 *
 * @param text with its rows joined, if it has several
 * @param keys under which a user can name it: that of the whole, and that of each row
 * @param whole the key of the text
 * @param bare the key of the text without its asides and its unit
 */
@Internal
public record Heading(String text, Set<String> keys, String whole, String bare, List<Term> terms, Unit unit) {
    public static final Heading NONE = plain("");

    private static final Set<Meaning> HARMLESS =
            Set.of(Meaning.SERIAL, Meaning.REMARK, Meaning.DATE, Meaning.REFERENCE, Meaning.AIRCRAFT);

    public static Heading of(String text, Vocabulary vocabulary) {
        if (text.isEmpty() || text.length() > Vocabulary.LONGEST_TEXT) {
            return plain(text);
        }
        List<Term> terms = new ArrayList<>(vocabulary.terms(text));
        // At the end of a header, as in "P/N in", the word "in" is not a filler.
        Term last = terms.size() > 1 ? terms.get(terms.size() - 1) : null;
        if (last != null && last.is(Meaning.FILLER) && last.is(Meaning.INSTALLATION_ROW)) {
            terms.set(
                    terms.size() - 1,
                    new Term(
                            last.text(),
                            Set.of(Meaning.AT_INSTALLATION, Meaning.INSTALLATION_ROW),
                            last.afterSlash(),
                            last.aside()));
        }
        List<Term> main =
                new ArrayList<>(terms.stream().filter(term -> !term.aside()).toList());
        while (main.size() > 1 && isOfUnit(main.get(main.size() - 1))) {
            main.remove(main.size() - 1);
        }
        String bare = Column.key(main.stream().map(Term::text).collect(Collectors.joining()));
        return new Heading(text, Set.of(Column.key(text)), Column.key(text), bare, terms, Unit.of(terms));
    }

    /** A header whose words mean nothing, as that of a number or of a whole paragraph. */
    static Heading plain(String text) {
        return new Heading(text, text.isEmpty() ? Set.of() : Set.of(Column.key(text)), "", "", List.of(), Unit.NONE);
    }

    /** Returns a header with this text and these keys, which is understood as another is. */
    public Heading meaning(Heading other) {
        return new Heading(text, keys, other.whole, other.bare, other.terms, other.unit);
    }

    /** Returns whether each of its words has one of some meanings, or is a filler. */
    public boolean hasOnly(Collection<Meaning> meanings) {
        return terms.stream().allMatch(term -> term.isAny(meanings) || term.is(Meaning.FILLER));
    }

    public boolean has(Meaning meaning) {
        return terms.stream().anyMatch(term -> term.is(meaning));
    }

    public boolean hasAny(Collection<Meaning> meanings) {
        return terms.stream().anyMatch(term -> term.isAny(meanings));
    }

    /** Returns whether it names something that has no bearing on a result, such as a remark or a work order. */
    public boolean isHarmless() {
        return hasAny(HARMLESS);
    }

    /** Returns whether it names an average, as "Mean FH" and "FH per day" do. */
    public boolean isAverage() {
        return has(Meaning.AVERAGE) || (unit.per() && has(Meaning.DAYS));
    }

    public boolean isKnown() {
        return terms.stream().allMatch(Term::isKnown);
    }

    /** Returns this with the header of the row below it. */
    public Heading over(Heading lower, Vocabulary vocabulary) {
        if (text.isEmpty() || text.equals(lower.text)) {
            return lower;
        }
        if (lower.text.isEmpty()) {
            return this;
        }
        Heading both = of(text + " " + lower.text, vocabulary);
        Set<String> all =
                Stream.of(this, lower, both).flatMap(each -> each.keys.stream()).collect(Collectors.toSet());
        return new Heading(both.text, all, both.whole, both.bare, both.terms, both.unit);
    }

    private static boolean isOfUnit(Term term) {
        return term.isAny(Meaning.OF_UNITS) || term.is(Meaning.FILLER);
    }
}
