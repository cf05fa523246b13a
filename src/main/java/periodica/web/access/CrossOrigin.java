package periodica.web.access;

import jakarta.validation.constraints.Pattern;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

/** Lets pages from other origins call the service, if any are named. */
@Configuration
class CrossOrigin {
    /** @param allowedOrigins each a scheme and a host with any port, or * for all */
    @Validated
    @ConfigurationProperties(prefix = "periodica.cors", ignoreUnknownFields = false)
    record Settings(
            @DefaultValue
            List<@Pattern(regexp = "\\*|https?://[^/*\\s]+/?", message = "must be like https://host:port, or *") String>
                    allowedOrigins) {}

    @Bean
    FilterRegistrationBean<CorsFilter> allowedOrigins(Settings settings) {
        CorsConfiguration allowed = new CorsConfiguration();
        allowed.setAllowedOrigins(settings.allowedOrigins());
        allowed.addAllowedMethod(CorsConfiguration.ALL);
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.setExposedHeaders(List.of(
                RequestLog.HEADER,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.WWW_AUTHENTICATE));
        allowed.setMaxAge(Duration.ofHours(1));
        // Another origin gets no permission, but no refusal either: behind a proxy, the workbench's own looks like one.
        FilterRegistrationBean<CorsFilter> filter = new FilterRegistrationBean<>(new CorsFilter(
                request -> allowed.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) == null ? null : allowed));
        filter.setEnabled(!settings.allowedOrigins().isEmpty());
        // Before sign-in, since a browser asks for permission without its token.
        filter.setOrder(Ordered.HIGHEST_PRECEDENCE + 2);
        return filter;
    }
}
