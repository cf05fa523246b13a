package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;
import periodica.core.Warning;

/** Numbers the groups of one term by their names. */
final class Groups {
    /** The number of the group for which the records do not give the term. */
    static final int UNKNOWN = 0;

    private static final String NAME_OF_UNKNOWN = "unknown";

    private final List<String> names = new ArrayList<>(List.of(NAME_OF_UNKNOWN));
    private final Map<String, Integer> numbers = new HashMap<>(Map.of(NAME_OF_UNKNOWN, UNKNOWN));
    private final NameMatcher spellings = new NameMatcher(names);

    /** For a name that the fleet has already matched with its other spellings. */
    int number(@Nullable String name) {
        return name == null
                ? UNKNOWN
                : numbers.computeIfAbsent(name, first -> {
                    names.add(first);
                    return names.size() - 1;
                });
    }

    /** For a name that may be spelt in several ways. */
    int numberOfSpelling(@Nullable String name) {
        return number(name == null ? null : spellings.of(name));
    }

    String name(int number) {
        return names.get(number);
    }

    Optional<Warning> matchedSpellings(String things) {
        return spellings.warning(things);
    }
}
