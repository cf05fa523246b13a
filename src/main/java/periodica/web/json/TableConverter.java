package periodica.web.json;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import periodica.web.contract.Tabular;

/** Writes an answer's table in some format. It is made whole before any of it is sent. */
abstract class TableConverter extends AbstractHttpMessageConverter<Tabular> {
    TableConverter(MediaType format) {
        super(format);
    }

    abstract void write(Tabular answer, OutputStream out) throws IOException;

    @Override
    protected boolean supports(Class<?> type) {
        return Tabular.class.isAssignableFrom(type);
    }

    @Override
    protected boolean canRead(@Nullable MediaType type) {
        return false;
    }

    @Override
    protected Tabular readInternal(Class<? extends Tabular> type, HttpInputMessage message) {
        throw new UnsupportedOperationException("Answers are never read.");
    }

    @Override
    protected void writeInternal(Tabular answer, HttpOutputMessage message) throws IOException {
        ClaimedBytes bytes = new ClaimedBytes();
        write(answer, bytes);
        message.getHeaders().setContentLength(bytes.size());
        bytes.writeTo(message.getBody());
    }
}
