package periodica.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * A column that a reader looks for.
 *
 * @param field its name in JSON, which is also a header for it
 * @param headers the keys of the headers that it is known by, besides those that its role gives
 * @param parameter the query parameter that can name it, if there is one
 */
public record Column(
        String field,
        Set<String> headers,
        boolean numeric,
        boolean required,
        @Nullable String parameter,
        @Internal Role role) {
    /** Starts the key of a header that the user has named. */
    private static final String NAMED = "=";

    public Column(String field, Set<String> headers, boolean numeric, boolean required, @Nullable String parameter) {
        this(field, headers, numeric, required, parameter, Role.of(numeric ? Content.ANY_NUMBER : Content.TEXT));
    }

    /** Declares an optional column of text; the aliases are separated by commas. */
    public static Column text(String field, String aliases) {
        return Role.of(Content.TEXT).as(field, aliases.split(","));
    }

    public static Column number(String field, String aliases) {
        return Role.of(Content.ANY_NUMBER).as(field, aliases.split(","));
    }

    public Column asRequired() {
        return new Column(field, headers, numeric, true, parameter, role);
    }

    /** Lets the parameter {@code <field>Column} name the header. If it does, the column is required. */
    public Column namedBy(@Nullable String header) {
        return header == null
                ? new Column(field, headers, numeric, required, field + "Column", role)
                : new Column(field, Set.of(NAMED + key(header)), numeric, true, field + "Column", role);
    }

    /** Returns the column that has just this header. No parameter names it. */
    @Internal
    public static Column headed(String header, Content content) {
        return new Column(header, Set.of(NAMED + key(header)), content.isNumeric(), true, null, Role.of(content));
    }

    /** Returns whether the user has named its header. */
    @Internal
    public boolean isNamed() {
        return headers.stream().anyMatch(key -> key.startsWith(NAMED));
    }

    /** Reduces a word or a header to its letters and digits, in lower case. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Returns whether a header fits this column, with no unknown word. */
    @Internal
    public boolean isHeadedBy(Heading heading) {
        return fit(heading).filter(fit -> !fit.loose()).isPresent();
    }

    boolean isNamedAs(String key) {
        return headers.contains(NAMED + key);
    }

    /** A header that the user names must match whole, or "Age" could not be told from "Age (cycles)". */
    Optional<Role.Fit> fit(Heading heading) {
        if (isNamed()) {
            return Optional.of(Role.Fit.EXACT)
                    .filter(fit -> heading.keys().stream().anyMatch(this::isNamedAs));
        }
        if (!heading.whole().isEmpty() && headers.contains(heading.whole())) {
            return Optional.of(Role.Fit.EXACT);
        }
        return role.fit(heading, !heading.bare().isEmpty() && headers.contains(heading.bare()));
    }
}
