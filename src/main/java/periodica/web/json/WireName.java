package periodica.web.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.RecordComponent;

/** The name of a record component in JSON. It differs from the Java name only where that would be a keyword. */
public final class WireName {
    private WireName() {}

    public static String of(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? component.getName() : renamed.value();
    }
}
