package periodica.web.dispatch;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Collections;
import java.util.Set;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;
import periodica.web.guard.Admission;
import periodica.web.json.AnswerWriter;

/**
 * Takes the commonest call, JSON for JSON with no query, from the guard straight to its controller. There is nothing to
 * negotiate in it, and Spring's way there takes longer than a small computation. Every other call goes that way.
 */
@Component
@Order(Admission.FILTER_ORDER + 1)
class PlainCalls implements Filter {
    private static final Set<String> JSON_WILL_DO = Set.of(MediaType.ALL_VALUE, MediaType.APPLICATION_JSON_VALUE);

    private final Dispatcher dispatcher;

    PlainCalls(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @Override
    public void doFilter(ServletRequest call, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) call;
        String path = request.getRequestURI().substring(request.getContextPath().length());
        if (dispatcher.hasRouteAt(path) && isPlain(request)) {
            // The log and the metrics name the route by this.
            request.setAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE, path);
            AnswerWriter.send(dispatcher.answer(path, request.getInputStream()), response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isPlain(HttpServletRequest request) {
        return request.getMethod().equals("POST")
                && request.getQueryString() == null
                && request.getContentLengthLong() > 0
                && MediaType.APPLICATION_JSON_VALUE.equals(request.getHeader(HttpHeaders.CONTENT_TYPE))
                && JSON_WILL_DO.containsAll(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
    }
}
