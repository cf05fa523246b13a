package periodica.formats.fleet;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Keeps one copy of each name. This saves memory, because a table with a million rows has few different names. */
public final class SharedNames {
    private final Map<String, String> names = new HashMap<>();

    public String of(String name) {
        return Objects.requireNonNullElse(names.putIfAbsent(name, name), name);
    }
}
