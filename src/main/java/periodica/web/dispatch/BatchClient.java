package periodica.web.dispatch;

import java.io.IOException;
import java.io.OutputStream;
import periodica.web.guard.ClientWatch;

/** The client of a batch, which is sent answers and watched from several threads. */
record BatchClient(ClientWatch watch, OutputStream out) {
    /** A space before or after an answer does not change it. */
    void startWatching() {
        watch.start(() -> send(new byte[] {' '}));
    }

    synchronized void send(byte[]... pieces) throws IOException {
        for (byte[] piece : pieces) {
            out.write(piece);
        }
        out.flush();
    }
}
