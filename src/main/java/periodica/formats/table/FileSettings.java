package periodica.formats.table;

import java.util.Set;
import periodica.core.Internal;

/** The query parameters that belong to one file, because their names start with the name of its part. */
@Internal
public interface FileSettings {
    /** For a file that did not come with a request. */
    FileSettings NONE = new FileSettings() {
        @Override
        public <T extends Record> T of(String part, T shared) {
            return shared;
        }

        @Override
        public Set<String> namesFor(String part) {
            return Set.of();
        }

        @Override
        public boolean hasSeveralParts() {
            return false;
        }
    };

    /** Returns some options that all files share, with a part's own values in place of the shared ones. */
    <T extends Record> T of(String part, T shared);

    /** Returns the names of a part's own parameters, without the prefix. */
    Set<String> namesFor(String part);

    /** Returns whether the route takes several files, so that a message should name a parameter with its prefix. */
    boolean hasSeveralParts();
}
