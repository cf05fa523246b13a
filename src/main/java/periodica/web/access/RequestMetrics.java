package periodica.web.access;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.observation.DefaultServerRequestObservationConvention;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.stereotype.Component;

/** Times requests under Spring's usual name and tags. Spring's own observation would look the timer up anew for each. */
@Component
class RequestMetrics {
    private static final DefaultServerRequestObservationConvention CONVENTION =
            new DefaultServerRequestObservationConvention();

    private final MeterRegistry registry;
    private final Map<Kind, Timer> timers = new ConcurrentHashMap<>();

    private record Kind(@Nullable String route, int status) {}

    RequestMetrics(MeterRegistry registry) {
        this.registry = registry;
    }

    void record(HttpServletRequest request, HttpServletResponse response, @Nullable String route, long nanos) {
        // Any word can be sent as a method, so only the one that computes is remembered.
        Timer timer = request.getMethod().equals("POST")
                ? timers.computeIfAbsent(new Kind(route, response.getStatus()), kind -> timer(request, response, route))
                : timer(request, response, route);
        timer.record(nanos, TimeUnit.NANOSECONDS);
    }

    private Timer timer(HttpServletRequest request, HttpServletResponse response, @Nullable String route) {
        ServerRequestObservationContext call = new ServerRequestObservationContext(request, response);
        call.setPathPattern(route);
        Timer.Builder timer = Timer.builder(CONVENTION.getName()).tag("error", "none");
        CONVENTION.getLowCardinalityKeyValues(call).forEach(tag -> timer.tag(tag.getKey(), tag.getValue()));
        return timer.register(registry);
    }
}
