package periodica.web.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.NotComputableException;
import periodica.formats.Upload;
import periodica.formats.table.FieldTable;
import periodica.web.json.AnswerWriter;
import periodica.web.json.RequestReader;

/**
 * Makes a request of tables and query options. They are spelt as JSON and go through the one reader, so that a rule of
 * a request holds however it was sent.
 */
@Component
@Internal
public final class TableRequests {
    private final RequestReader reader;

    /** A field that was sent as a file of JSON. */
    public record JsonPart(Upload file, Record value) {}

    TableRequests(RequestReader reader) {
        this.reader = reader;
    }

    /**
     * Reads a request from its fields, or throws its faults together with those found before. A fault in a {@link
     * FieldTable} is named by its row, one in a {@link JsonPart} by its pointer there, and any other by its parameter.
     */
    public <T> T read(Class<T> type, Map<String, @Nullable Object> fields, Faults faults) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>(fields);
        json.replaceAll((name, value) -> value instanceof FieldTable table
                ? table.objects()
                : value instanceof JsonPart part ? part.value : value);
        T request = read(AnswerWriter.bytes(json), type, fault -> locate(fault, fields), faults);
        faults.throwIfAny();
        return Objects.requireNonNull(request);
    }

    /** Reads a file of JSON, or throws its faults together with those found before. */
    public JsonPart part(Upload file, Class<? extends Record> type, Faults faults) {
        Record value = read(file.bytes(), type, file::locate, faults);
        if (value == null) {
            faults.throwIfAny();
        }
        return new JsonPart(file, Objects.requireNonNull(value));
    }

    /** Returns the field of the request within which a fault lies. */
    static String fieldOf(Fault fault) {
        return String.valueOf(fault.pointer()).replaceAll("^/|/.*", "");
    }

    /** Returns null after noting why. */
    private <T> @Nullable T read(byte[] json, Class<T> type, UnaryOperator<Fault> locate, Faults faults) {
        try {
            return reader.read(json, type);
        } catch (InvalidInputException e) {
            e.faults().stream().map(locate).forEach(faults::add);
        } catch (NotComputableException e) {
            faults.defer(e);
        }
        return null;
    }

    private static Fault locate(Fault fault, Map<String, @Nullable Object> fields) {
        String field = fieldOf(fault);
        String within = String.valueOf(fault.pointer()).replaceFirst("^/[^/]*", "");
        if (fields.get(field) instanceof JsonPart part) {
            return part.file.locate(Fault.at(within, fault.detail()));
        }
        return fields.get(field) instanceof FieldTable table
                ? table.locate(within, fault.detail())
                : Fault.ofParameter(field, fault.detail());
    }
}
