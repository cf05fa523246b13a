package periodica.web.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import periodica.web.json.AnswerWriter;

/**
 * Takes the commonest call, JSON for JSON with no query, straight to its controller. There is nothing to negotiate in it,
 * and Spring's negotiation takes longer than a small computation. Every other call goes the usual way.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class PlainCalls implements HandlerMapping {
    private static final Set<String> JSON_WILL_DO = Set.of(MediaType.ALL_VALUE, MediaType.APPLICATION_JSON_VALUE);

    private final Dispatcher dispatcher;

    PlainCalls(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @Override
    public @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        if (!dispatcher.hasRouteAt(path) || !isPlain(request)) {
            return null;
        }
        // The log and the metrics name the route by these.
        request.setAttribute(BEST_MATCHING_PATTERN_ATTRIBUTE, path);
        ServerHttpObservationFilter.findObservationContext(request).ifPresent(call -> call.setPathPattern(path));
        HttpRequestHandler handler =
                (call, response) -> AnswerWriter.send(dispatcher.answer(path, call.getInputStream()), response);
        return new HandlerExecutionChain(handler);
    }

    private static boolean isPlain(HttpServletRequest request) {
        return request.getMethod().equals("POST")
                && request.getQueryString() == null
                && request.getContentLengthLong() > 0
                && MediaType.APPLICATION_JSON_VALUE.equals(request.getHeader(HttpHeaders.CONTENT_TYPE))
                && JSON_WILL_DO.containsAll(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
    }
}
