package periodica.web.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import periodica.core.Internal;
import periodica.web.contract.Provenance.ProvenanceInput;

/**
 * The body or the files of a request, for the provenance of its answer. In a request record, a component of this type is
 * not a field of the JSON. The reader fills it in.
 */
@Internal
public final class SentInputs {
    public static final SentInputs NONE = new SentInputs(List.of(), UsedOptions.NONE);

    private static final String VERSION = version();

    private final Memoized<List<ProvenanceInput>> checksums = new Memoized<>();
    private final List<Source> sources;
    private final UsedOptions readingOptions;

    /**
     * One file, or the body if the name is null.
     *
     * @param digest is finished only when the provenance is needed, because a body is still being read when its request is made
     */
    public record Source(@Nullable String name, MessageDigest digest) {
        public static Source of(@Nullable String name) {
            try {
                return new Source(name, MessageDigest.getInstance("SHA-256"));
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("Every Java platform has SHA-256.", e);
            }
        }

        private ProvenanceInput finish() {
            return new ProvenanceInput(
                    name == null ? "body" : name, HexFormat.of().formatHex(digest.digest()));
        }
    }

    public SentInputs(List<Source> sources, UsedOptions readingOptions) {
        this.sources = sources;
        this.readingOptions = readingOptions;
    }

    public Provenance provenance(UsedOptions options) {
        return new Provenance(
                VERSION,
                checksums.get(() -> sources.stream().map(Source::finish).toList()),
                options.with(readingOptions));
    }

    private static String version() {
        try {
            return PropertiesLoaderUtils.loadProperties(new ClassPathResource("META-INF/build-info.properties"))
                    .getProperty("build.version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
