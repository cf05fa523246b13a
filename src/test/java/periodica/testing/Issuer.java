package periodica.testing;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;

/** Signs tokens with a key that is made for the test. */
public record Issuer(RSAKey key) {
    public static final String NAME = "urn:test:issuer";
    public static final String AUDIENCE = "periodica";
    public static final String SETTINGS = "spring.security.oauth2.resourceserver.jwt.";

    public static Issuer create() throws JOSEException {
        return new Issuer(new RSAKeyGenerator(2048).generate());
    }

    /** Starts a service that trusts this issuer by its key in a file. */
    public Api startService(Path folder) throws IOException, JOSEException {
        Path pem = Files.writeString(
                folder.resolve("key.pem"),
                "-----BEGIN PUBLIC KEY-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(key.toPublicKey().getEncoded()) + "\n-----END PUBLIC KEY-----\n");
        return Api.start(
                SETTINGS + "public-key-location=" + pem.toUri(),
                SETTINGS + "issuer-uri=" + NAME,
                SETTINGS + "audiences=" + AUDIENCE);
    }

    public String token(String issuer, String audience, long secondsLeft) throws JOSEException {
        return token(issuer, audience, secondsLeft, null);
    }

    public String token(String issuer, String audience, long secondsLeft, String type) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(type == null ? null : new JOSEObjectType(type))
                        .build(),
                new JWTClaimsSet.Builder()
                        .subject("planner")
                        .issuer(issuer)
                        .audience(audience)
                        .expirationTime(Date.from(Instant.now().plusSeconds(secondsLeft)))
                        .build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }
}
