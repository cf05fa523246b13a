package periodica.web.json;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.stereotype.Component;
import org.springframework.util.FastByteArrayOutputStream;
import periodica.core.Words;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/** Writes an answer's table for {@code Accept: text/csv}. */
@Component
@Order(2)
class CsvConverter extends AbstractHttpMessageConverter<Tabular> {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

    CsvConverter() {
        super(new MediaType("text", "csv", StandardCharsets.UTF_8));
    }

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
        Table table = answer.table();
        FastByteArrayOutputStream bytes = new FastByteArrayOutputStream(1024);
        try (CsvWriter csv = CsvWriter.builder().build(bytes)) {
            Stream.concat(Stream.of(table.header()), table.rows().get())
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvConverter::text).toList()));
        }
        message.getHeaders().setContentLength(bytes.size());
        bytes.writeTo(message.getBody());
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof String text) {
            return LIKE_A_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        }
        if (cell instanceof Double number) {
            return Double.toString(AnswerWriter.finite(number));
        }
        return cell instanceof Enum<?> constant ? Words.of(constant) : Objects.toString(cell, "");
    }
}
