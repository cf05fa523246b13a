package periodica.web.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import periodica.formats.words.Vocabulary;

/**
 * How tables are read.
 *
 * @param vocabulary a file of the operator's own headers and status words, which add to the built-in ones
 */
@ConfigurationProperties(prefix = "periodica.tables", ignoreUnknownFields = false)
record TableSettings(@Nullable String vocabulary) {
    Vocabulary load() {
        try {
            return vocabulary == null
                    ? Vocabulary.BUILT_IN
                    : Vocabulary.BUILT_IN.extendedBy(Files.readString(Path.of(vocabulary)));
        } catch (IOException e) {
            throw new UncheckedIOException("periodica.tables.vocabulary must name a file of UTF-8 text.", e);
        }
    }
}
