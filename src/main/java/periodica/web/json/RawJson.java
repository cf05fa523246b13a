package periodica.web.json;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** A JSON value that is kept as text, with its repeated keys and the spelling of its numbers, for a later strict reading. */
public final class RawJson {
    private final byte[] bytes;

    private RawJson(byte[] bytes) {
        this.bytes = bytes;
    }

    public static RawJson of(Object answer) {
        return new RawJson(AnswerWriter.bytes(answer));
    }

    /** Copies the value at the parser's token. */
    public static RawJson copy(JsonParser parser) {
        ByteArrayOutputStream copy = new ByteArrayOutputStream(256);
        try (JsonGenerator out = JsonMapper.shared().createGenerator(copy)) {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                if (token.isNumeric()) {
                    out.writeNumber(parser.getString());
                } else {
                    out.copyCurrentEvent(parser);
                }
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            } while (depth > 0 && parser.nextToken() != null);
        }
        return new RawJson(copy.toByteArray());
    }

    public byte[] bytes() {
        return bytes;
    }

    @JsonValue
    @JsonRawValue
    public String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
