package periodica.web.dispatch;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import periodica.web.Problem;
import periodica.web.json.RawJson;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * One line of a batch.
 *
 * @param id any JSON value, which comes back with the answer
 * @param path any JSON route, such as /intervals/damage-peak
 * @param request a request for that route
 */
record BatchLine(@Nullable RawJson id, String path, RawJson request) {
    /**
     * The answer to one line.
     *
     * @param id as it was sent; null if there was none, or the line broke off before it
     * @param line the line's number, from 1
     * @param status the HTTP status that the request would have had on its own
     * @param result the answer, if the status is 200
     * @param problem why there is none
     */
    record BatchAnswer(
            @Nullable RawJson id,
            long line,
            int status,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Object result,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Problem problem) {}

    /** Looks for the id of a line that was refused, as far as it is JSON. */
    static @Nullable RawJson idOf(byte[] line) {
        try (JsonParser parser = JsonMapper.shared().createParser(line)) {
            for (String name = parser.nextToken() == JsonToken.START_OBJECT ? parser.nextName() : null;
                    name != null;
                    name = parser.nextName()) {
                parser.nextToken();
                if (name.equals("id")) {
                    return RawJson.copy(parser);
                }
                parser.skipChildren();
            }
            return null;
        } catch (JacksonException notJson) {
            return null;
        }
    }
}
