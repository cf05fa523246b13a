package periodica.web.access;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.converter.RsaKeyConverters;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/**
 * Checks tokens against a key in a file, and their issuer too. Given both settings, Spring Boot would ignore the key
 * and call the issuer, which a closed network does not allow.
 */
@Configuration
@ConditionalOnProperty(
        prefix = "spring.security.oauth2.resourceserver.jwt",
        name = {"public-key-location", "issuer-uri"})
class LocalKey {
    @Bean
    JwtDecoder localKeyDecoder(OAuth2ResourceServerProperties properties, JwtTypeValidator types) throws IOException {
        OAuth2ResourceServerProperties.Jwt settings = properties.getJwt();
        List<OAuth2TokenValidator<Jwt>> validators = new ArrayList<>(
                List.of(types, new JwtIssuerValidator(Objects.requireNonNull(settings.getIssuerUri()))));
        if (!settings.getAudiences().isEmpty()) {
            validators.add(new JwtClaimValidator<List<String>>(
                    JwtClaimNames.AUD,
                    audiences -> audiences != null && !Collections.disjoint(audiences, settings.getAudiences())));
        }
        try (InputStream key =
                Objects.requireNonNull(settings.getPublicKeyLocation()).getInputStream()) {
            NimbusJwtDecoder decoder = NimbusJwtDecoder.withPublicKey(
                            Objects.requireNonNull(RsaKeyConverters.x509().convert(key)))
                    .signatureAlgorithm(SignatureAlgorithm.valueOf(
                            settings.getJwsAlgorithms().get(0)))
                    .build();
            decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(validators));
            return decoder;
        }
    }
}
