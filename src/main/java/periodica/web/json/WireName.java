package periodica.web.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.RecordComponent;
import periodica.core.Internal;
import periodica.web.contract.Memoized;
import periodica.web.contract.SentInputs;

/** The name of a record component in JSON. It differs from the Java name only where that would be a keyword. */
public final class WireName {
    private WireName() {}

    public static String of(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? component.getName() : renamed.value();
    }

    /** Returns whether a component is a field of the JSON, and not something that the reader adds. */
    @Internal
    public static boolean isField(RecordComponent component) {
        return component.getType() != Memoized.class && component.getType() != SentInputs.class;
    }
}
