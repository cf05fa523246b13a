package periodica.web.access;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.boot.logging.structured.StructuredLogFormatter;
import org.springframework.core.env.Environment;

/**
 * Spring Boot's log format {@code ecs}, to the byte. Its formatter takes half as long as a small computation, so it is
 * given one sample of a request's line, and later requests' values are put in the places of the sample's. None of those
 * values needs escaping.
 */
final class EcsLines implements StructuredLogFormatter<ILoggingEvent> {
    private final StructuredLogEncoder ecs = new StructuredLogEncoder();

    /** The text before, between and after the values; empty if settings have left some out, or changed their form. */
    private final List<String> template;

    EcsLines(Environment settings) {
        LoggerContext context = new LoggerContext();
        context.putObject(Environment.class.getName(), settings);
        ecs.setContext(context);
        ecs.setFormat("ecs");
        ecs.start();
        template = templateOf(sample());
    }

    @Override
    public String format(ILoggingEvent event) {
        if (template.isEmpty()
                || !event.getLoggerName().equals(RequestLog.NAME)
                || event.getMDCPropertyMap().size() != 1) {
            return inFull(event);
        }
        StringBuilder line = new StringBuilder(512).append(template.get(0));
        List<Object> values = valuesOf(event);
        for (int i = 0; i < values.size(); i++) {
            line.append(values.get(i)).append(template.get(i + 1));
        }
        return line.toString();
    }

    String inFull(ILoggingEvent event) {
        return new String(ecs.encode(event), StandardCharsets.UTF_8);
    }

    private List<String> templateOf(ILoggingEvent sample) {
        List<String> pieces = new ArrayList<>();
        String rest = inFull(sample);
        for (Object value : valuesOf(sample)) {
            String[] around = rest.split(Pattern.quote(value.toString()), -1);
            if (around.length != 2) {
                return List.of();
            }
            pieces.add(around[0]);
            rest = around[1];
        }
        pieces.add(rest);
        return pieces;
    }

    private static List<Object> valuesOf(ILoggingEvent event) {
        List<Object> values = new ArrayList<>(List.of(event.getInstant(), event.getThreadName()));
        values.addAll(event.getMDCPropertyMap().values());
        event.getKeyValuePairs().forEach(pair -> values.add(pair.value));
        return values;
    }

    private static ILoggingEvent sample() {
        LoggingEvent sample = new LoggingEvent();
        sample.setLoggerName(RequestLog.NAME);
        sample.setLevel(Level.INFO);
        sample.setMessage(RequestLog.MESSAGE);
        sample.setInstant(Instant.ofEpochSecond(0, 1));
        sample.setThreadName("sample thread");
        sample.setMDCPropertyMap(Map.of(RequestLog.ID, "sample id"));
        sample.setKeyValuePairs(RequestLog.figures("sample route", Integer.MIN_VALUE, -0.125));
        return sample;
    }
}
