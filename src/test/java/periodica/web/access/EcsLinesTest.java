package periodica.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class EcsLinesTest {
    @ParameterizedTest
    @CsvSource({
        "spring.application.name, periodica, 0.107",
        "logging.structured.ecs.service.environment, hangar, 1.0E7",
        "logging.structured.json.exclude, route, 2.5",
        "logging.structured.json.rename.millis, took, 60000"
    })
    void aRequestsLineIsWhatSpringBootWouldWrite(String setting, String value, double millis) {
        LoggingEvent request = new LoggingEvent();
        request.setLoggerName(RequestLog.NAME);
        request.setLevel(Level.INFO);
        request.setMessage(RequestLog.MESSAGE);
        request.setInstant(Instant.parse("2026-01-02T03:04:05.600Z"));
        request.setThreadName("http-nio-8080-exec-1");
        request.setMDCPropertyMap(Map.of(RequestLog.ID, "job-7"));
        request.setKeyValuePairs(RequestLog.figures("/api/v1/limits", 200, millis));
        EcsLines lines = new EcsLines(new MockEnvironment().withProperty(setting, value));
        assertThat(lines.format(request)).isEqualTo(lines.inFull(request)).contains("job-7");
    }
}
