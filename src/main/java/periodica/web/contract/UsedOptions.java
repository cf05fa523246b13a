package periodica.web.contract;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/** The options of a calculation, by their names in a JSON request. A value is anything that an answer can contain. */
@Internal
public final class UsedOptions {
    public static final UsedOptions NONE = new UsedOptions(Map.of());

    private final Map<String, Object> values;

    private UsedOptions(Map<String, Object> values) {
        this.values = values;
    }

    /** Returns these options and one more. A null value is left out. */
    public UsedOptions with(String name, @Nullable Object value) {
        return value == null ? this : with(new UsedOptions(Map.of(name, value)));
    }

    public UsedOptions with(UsedOptions others) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        all.putAll(others.values);
        return new UsedOptions(all);
    }

    @JsonValue
    Map<String, Object> values() {
        return values;
    }
}
