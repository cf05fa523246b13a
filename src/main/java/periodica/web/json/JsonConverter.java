package periodica.web.json;

import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.stereotype.Component;

/** Reads and writes the service's own records. An answer is made whole before any of it is sent. */
@Component
@Order(1)
class JsonConverter extends AbstractHttpMessageConverter<Object> {
    private final RequestReader reader;

    JsonConverter(RequestReader reader) {
        super(MediaType.APPLICATION_JSON, MediaType.APPLICATION_PROBLEM_JSON);
        this.reader = reader;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord() && type.getPackageName().startsWith("periodica");
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return reader.read(message.getBody(), type);
    }

    @Override
    protected void writeInternal(Object answer, HttpOutputMessage message) throws IOException {
        ClaimedBytes json = new ClaimedBytes();
        AnswerWriter.write(answer, json);
        message.getHeaders().setContentLength(json.size());
        json.writeTo(message.getBody());
    }
}
