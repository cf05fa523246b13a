package periodica.fleet.investigation;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import periodica.core.Words;

/** Something that divides a part's flying into groups, whose removal rates may differ. */
sealed interface Term permits Factor, Term.Background {
    int COUNT = Factor.values().length + Background.values().length;

    /** Returns its place among all terms. */
    int index();

    /** Returns its name in an answer. */
    String word();

    /** Returns its name in a sentence. */
    String noun();

    /** A term that nobody asks about, but that could be mistaken for a factor. */
    enum Background implements Term {
        /** The age of a unit, in narrow bands. */
        AGE,
        /** The hours of a unit's earlier stays, in wide bands, where the records do not show whether they count in its age. */
        EARLIER_USE,
        /** The quarter of a particular year. */
        PERIOD;

        static final List<Term> AGES = List.of(AGE, EARLIER_USE);

        @Override
        @SuppressWarnings("EnumOrdinal") // The index is only a place in an array.
        public int index() {
            return Factor.values().length + ordinal();
        }

        @Override
        public String word() {
            return this == PERIOD ? "time" : Words.of(AGE);
        }

        @Override
        public String noun() {
            return this == PERIOD ? "a change over time" : "the age of the units";
        }
    }

    /** Returns the terms of two collections once each, in their fixed order. */
    static List<Term> union(Collection<? extends Term> some, Collection<? extends Term> more) {
        return Stream.<Term>concat(some.stream(), more.stream())
                .distinct()
                .sorted(Comparator.comparingInt(Term::index))
                .toList();
    }

    /** Returns the names of some terms in an answer. The two terms of age have one name. */
    static List<String> words(List<? extends Term> terms) {
        return terms.stream().map(Term::word).distinct().toList();
    }

    static List<Term> without(Collection<? extends Term> terms, Term left) {
        return union(terms.stream().filter(term -> term != left).toList(), List.of());
    }
}
