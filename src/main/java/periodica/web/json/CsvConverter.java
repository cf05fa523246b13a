package periodica.web.json;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import periodica.core.Words;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/** Writes an answer's table for {@code Accept: text/csv}. */
@Component
@Order(2)
class CsvConverter extends TableConverter {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

    CsvConverter() {
        super(new MediaType("text", "csv", StandardCharsets.UTF_8));
    }

    @Override
    void write(Tabular answer, OutputStream out) throws IOException {
        Table table = answer.table();
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            Stream.concat(Stream.of(table.header()), table.rows().get())
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvConverter::text).toList()));
        }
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
