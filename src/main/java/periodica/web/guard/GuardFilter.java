package periodica.web.guard;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import periodica.core.Budget;
import periodica.core.CountedStream;
import periodica.core.TooLargeException;
import periodica.core.Words;
import periodica.web.contract.Limits;

/** Runs each computation on a ticket, with its body unpacked and limited. */
@Component
class GuardFilter extends OncePerRequestFilter {
    private final Admission admission;
    private final Limits limits;
    private final HandlerExceptionResolver problems;

    GuardFilter(
            Admission admission,
            Limits limits,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        this.admission = admission;
        this.limits = limits;
        this.problems = problems;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain) {
        try (Ticket ticket = admission.open()) {
            if (request.getServletPath().equals(Admission.BATCH_PATH)) {
                pass(guardBatch(request), response, chain);
            } else {
                HttpServletRequest guarded = guard(request, ticket);
                Budget.within(ticket, () -> pass(guarded, response, chain));
            }
        } catch (RuntimeException e) {
            if (response.isCommitted() || problems.resolveException(request, response, null, e) == null) {
                throw e;
            }
        }
    }

    private HttpServletRequest guard(HttpServletRequest request, Ticket ticket) {
        boolean gzipped = isGzipped(request);
        if (request.getContentLengthLong() > limits.bodyBytes()) {
            throw new TooLargeException(limits.bodyBytes());
        }
        ticket.bodyReached(request.getContentLengthLong());
        return new GuardedRequest(
                request,
                gzipped,
                body -> new CountedStream(CountedStream.limited(body, limits.bodyBytes()), ticket::bodyReached));
    }

    private HttpServletRequest guardBatch(HttpServletRequest request) {
        LongConsumer limit = bytes -> {
            if (bytes > limits.batchBytes()) {
                throw new TooLargeException(limits.batchBytes(), "batchBytes");
            }
        };
        limit.accept(request.getContentLengthLong());
        return new GuardedRequest(request, isGzipped(request), body -> new CountedStream(body, limit));
    }

    private static boolean isGzipped(HttpServletRequest request) {
        String encoding = Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "identity");
        return switch (encoding.strip().toLowerCase(Locale.ROOT)) {
            case "identity" -> false;
            case "gzip", "x-gzip" -> true;
            default ->
                throw new ResponseStatusException(
                        HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                        "Content-Encoding " + Words.quote(encoding) + " is not supported. Use gzip, or none.");
        };
    }

    private static HttpServletResponse pass(
            HttpServletRequest request, HttpServletResponse response, FilterChain chain) {
        try {
            chain.doFilter(request, response);
            return response;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ServletException e) {
            throw new IllegalStateException(e);
        }
    }
}
