package periodica.formats.fleet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;

/** The words of a column that an option lists, in any spelling. */
public record ListedWords(Set<String> keys) {
    public static ListedWords of(@Nullable List<String> given) {
        return new ListedWords(Objects.requireNonNullElse(given, List.<String>of()).stream()
                .map(NameMatcher::key)
                .collect(Collectors.toSet()));
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    public boolean contains(String text) {
        return !keys.isEmpty() && keys.contains(NameMatcher.key(text));
    }
}
