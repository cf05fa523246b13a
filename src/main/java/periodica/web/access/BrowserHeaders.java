package periodica.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells browsers to run and load nothing but the service's own files. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class BrowserHeaders extends HttpFilter {
    private static final String POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'; font-src 'self';"
            + " img-src 'self' data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; style-src 'self'";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // Swagger UI colours its JSON with inline styles.
        boolean swagger = request.getServletPath().startsWith("/swagger-ui/");
        response.setHeader("Content-Security-Policy", swagger ? POLICY + " 'unsafe-inline'" : POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        chain.doFilter(request, response);
    }
}
