package periodica.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/** Gives each request an id, and logs one line for each call of the API. No text of the client's is logged but that id. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RequestLog extends OncePerRequestFilter {
    static final String HEADER = "X-Request-Id";

    private static final Logger LOG = LoggerFactory.getLogger("periodica.requests");

    private static final Pattern USABLE_ID = Pattern.compile("[\\w.-]{1,64}");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String given = request.getHeader(HEADER);
        String id = given != null && USABLE_ID.matcher(given).matches()
                ? given
                : UUID.randomUUID().toString();
        response.setHeader(HEADER, id);
        long start = System.nanoTime();
        MDC.put("requestId", id);
        try {
            chain.doFilter(request, response);
        } finally {
            if (request.getServletPath().startsWith("/api/")) {
                LOG.atInfo()
                        .addKeyValue(
                                "route",
                                Objects.toString(
                                        request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), "none"))
                        .addKeyValue("status", response.getStatus())
                        .addKeyValue("millis", Math.round((System.nanoTime() - start) / 1e3) / 1e3)
                        .log("request");
            }
            MDC.remove("requestId");
        }
    }
}
