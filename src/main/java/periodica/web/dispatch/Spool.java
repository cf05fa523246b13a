package periodica.web.dispatch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A request's body, copied to a temporary file as fast as it comes, and read from there as it grows.
 *
 * <p>Most clients send the whole body before they read. If it were taken only as fast as answers are sent, both sides
 * would wait for each other for ever once the sockets' buffers were full.
 */
final class Spool extends InputStream {
    private final FileChannel file;
    private final Thread pump;
    private long written;
    private long read;
    private boolean ended;
    private @Nullable Exception failure;

    Spool(InputStream body) throws IOException {
        file = FileChannel.open(
                Files.createTempFile("periodica-batch", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        pump = new Thread(() -> copy(body), "periodica-spool");
        pump.start();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** Blocks until some bytes are there. What came before a failure is delivered first. */
    @Override
    public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            while (read == written && !ended) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
        if (read == written && failure != null) {
            throw new IOException(failure);
        }
        int count = read == written
                ? -1
                : file.read(ByteBuffer.wrap(buffer, offset, (int) Math.min(length, written - read)), read);
        read += Math.max(0, count);
        return count;
    }

    @Override
    public synchronized int available() {
        return (int) Math.min(Integer.MAX_VALUE, written - read);
    }

    /** Waits for the copying to stop, since the request must not be touched once its handler has returned. */
    @Override
    public void close() throws IOException {
        file.close();
        try {
            pump.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void copy(InputStream body) {
        byte[] buffer = new byte[1 << 16];
        Exception failed = null;
        try {
            for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
                ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count);
                while (bytes.hasRemaining()) {
                    file.write(bytes);
                }
                advance(count);
            }
        } catch (IOException | RuntimeException e) {
            failed = e;
        } finally {
            end(failed);
        }
    }

    private synchronized void advance(int count) {
        written += count;
        notifyAll();
    }

    private synchronized void end(@Nullable Exception failed) {
        failure = failed;
        ended = true;
        notifyAll();
    }
}
