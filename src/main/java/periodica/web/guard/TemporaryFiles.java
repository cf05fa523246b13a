package periodica.web.guard;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import periodica.core.Internal;

/** Files for bodies, which the system deletes when they are closed or the process ends. */
@Internal
public final class TemporaryFiles {
    private TemporaryFiles() {}

    public static FileChannel open() throws IOException {
        return FileChannel.open(
                Files.createTempFile("periodica-body", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }
}
