package periodica.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Unit;

/**
 * The words by which a column is known. A header fits if one of its words names the role and each of the others is
 * accounted for: "Component hours at removal" is an age, and "Aircraft hours at removal" is not.
 *
 * @param names the meanings that name it, the surest first
 * @param qualifiers may stand beside them
 * @param contraries make it another thing, even in brackets
 * @param clock if columns differ only in their units of time, that of this one; a header with none or several is in hours
 */
@Internal
public record Role(
        Content content,
        List<Set<Meaning>> names,
        Set<Meaning> qualifiers,
        Set<Meaning> contraries,
        @Nullable Meaning clock) {
    /**
     * How well a header fits.
     *
     * @param rank the less the surer; 0 for the field's own name
     * @param strangeWords those that are not accounted for
     * @param loose whether one of those is more than an aside in brackets or after a comma
     */
    record Fit(int rank, List<String> strangeWords, boolean loose) {
        static final Fit EXACT = new Fit(0, List.of(), false);
        static final Comparator<Fit> SUREST_FIRST =
                Comparator.comparing(Fit::loose).thenComparingInt(Fit::rank);
    }

    public static Role of(Content content, Meaning... names) {
        return new Role(content, List.of(Set.of(names)), Set.of(), Set.of(), null);
    }

    /** Adds names that yield to the earlier ones. */
    public Role orElse(Collection<Meaning> others) {
        return new Role(
                content,
                Stream.concat(names.stream(), Stream.of(Set.copyOf(others))).toList(),
                qualifiers,
                contraries,
                clock);
    }

    public Role orElse(Meaning... others) {
        return orElse(List.of(others));
    }

    public Role with(Meaning... more) {
        return new Role(
                content,
                names,
                Stream.concat(qualifiers.stream(), Stream.of(more)).collect(Collectors.toSet()),
                contraries,
                clock);
    }

    public Role unless(Meaning... others) {
        return new Role(content, names, qualifiers, Set.of(others), clock);
    }

    public Role countingIn(Meaning unit) {
        return new Role(content, names, qualifiers, contraries, unit);
    }

    /** Returns an optional column in this role, which the name of its field and the {@code aliases} also head. */
    public Column as(String field, String... aliases) {
        Set<String> keys = Stream.concat(Stream.of(field), Stream.of(aliases))
                .map(Column::key)
                .collect(Collectors.toUnmodifiableSet());
        return new Column(field, keys, content.isNumeric(), false, null, this);
    }

    /** {@code spelt} says that the header, but for its units and asides, is one of the column's own. */
    Optional<Fit> fit(Heading heading, boolean spelt) {
        OptionalInt tier = IntStream.range(0, names.size())
                .filter(i -> heading.hasAny(names.get(i)))
                .findFirst();
        Meaning announced = heading.unit().clocks().size() > 1
                ? Meaning.HOURS
                : heading.unit().clock();
        if ((!spelt && tier.isEmpty()) || (clock != null && clock != announced)) {
            return Optional.empty();
        }
        List<Term> strange = new ArrayList<>();
        for (Term term : heading.terms()) {
            if (isContrary(term)) {
                return Optional.empty();
            }
            if (!accountsFor(term, heading.unit()) && (!spelt || term.aside())) {
                if (term.isKnown() && !term.aside()) {
                    return Optional.empty();
                }
                strange.add(term);
            }
        }
        return Optional.of(new Fit(
                spelt ? 0 : 1 + tier.getAsInt(),
                strange.stream().map(Term::text).toList(),
                strange.stream().anyMatch(term -> !term.aside())));
    }

    private boolean isContrary(Term term) {
        return term.isAny(contraries)
                && term.meanings().stream().noneMatch(meaning -> isOwn(meaning) && !Meaning.CLOCKS.contains(meaning));
    }

    private boolean accountsFor(Term term, Unit unit) {
        // The "h" of "Rate (h)" may mean per hour, or a mean time. The "cycles" of "Number of cycles" is no unit of a
        // count.
        boolean takesUnit = content.isRate()
                ? unit.per() || !term.isAny(Meaning.CLOCKS)
                : content.isNumeric() && (content != Content.PURE_NUMBER || term.aside());
        boolean numbersALimit = content == Content.LIMITS && term.text().matches("\\d");
        return term.is(Meaning.FILLER)
                || numbersALimit
                || term.meanings().stream().anyMatch(this::isOwn)
                || (takesUnit && term.isAny(Meaning.OF_UNITS));
    }

    boolean isNamedBy(Meaning meaning) {
        return names.stream().anyMatch(tier -> tier.contains(meaning));
    }

    private boolean isOwn(Meaning meaning) {
        return qualifiers.contains(meaning) || isNamedBy(meaning);
    }
}
