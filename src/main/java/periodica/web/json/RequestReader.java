package periodica.web.json;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.web.contract.Limits;
import periodica.web.contract.SentInputs;
import periodica.web.contract.UsedOptions;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.JsonRecyclerPools;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads a request record from JSON, strictly.
 *
 * <p>One pass over Jackson's token stream finds unknown, repeated, missing, mistyped and out-of-range fields, runs each
 * record's own check, and keeps nothing beyond a limit. Data binding would stop at the first fault. Bean Validation
 * could start only once all had been bound, and on a million transitions it alone takes longer than this whole pass. So
 * only its annotations are used, through {@link Constraints}.
 */
@Component
public final class RequestReader {
    private static final int DEEPEST = 64;

    private static final JsonMapper TOKENS = JsonMapper.builder(JsonFactory.builder()
                    .recyclerPool(JsonRecyclerPools.threadLocalPool())
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .maxStringLength(Words.LONGEST_SOURCE)
                            .build())
                    .build())
            .build();

    private final Limits limits;

    public RequestReader(Limits limits) {
        this.limits = limits;
    }

    public <T> T read(InputStream json, Class<T> type) {
        if (!RecordReader.of(type).needsChecksum()) {
            return read(() -> TOKENS.createParser(json), type, SentInputs.NONE);
        }
        SentInputs.Source body = SentInputs.Source.of(null);
        return read(
                () -> TOKENS.createParser(new DigestInputStream(json, body.digest())),
                type,
                new SentInputs(List.of(body), UsedOptions.NONE));
    }

    public <T> T read(byte[] json, Class<T> type) {
        return RecordReader.of(type).needsChecksum()
                ? read(new ByteArrayInputStream(json), type)
                : read(() -> TOKENS.createParser(json), type, SentInputs.NONE);
    }

    private <T> T read(Supplier<JsonParser> source, Class<T> type, SentInputs sent) {
        Faults faults = new Faults();
        Object request = null;
        try (JsonParser parser = source.get()) {
            ReadContext context = new ReadContext(parser, faults, limits, sent);
            try {
                request = parser.nextToken() == null
                        ? context.reject("The request body is empty.")
                        : RecordReader.of(type).read(context);
                if (parser.nextToken() != null) {
                    faults.add(Fault.at("", "There is more text after the end of the JSON object."));
                }
            } catch (JacksonException e) {
                context.reject(describe(e));
            } catch (NotComputableException e) {
                faults.defer(e);
            }
        } catch (JacksonException e) {
            faults.add(Fault.at("", describe(e)));
        }
        faults.throwIfAny();
        return type.cast(Objects.requireNonNull(request));
    }

    private static String describe(JacksonException e) {
        TokenStreamLocation at = e.getLocation();
        String place =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        // The parser's advice on its own settings is of no use to a client.
        String cause = String.valueOf(e.getOriginalMessage())
                .replaceAll("(?s)(: enable `|, from `| \\(start marker| \\(for ).*", "");
        return "The JSON cannot be read" + place + ": " + cause;
    }
}
