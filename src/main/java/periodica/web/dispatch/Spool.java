package periodica.web.dispatch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import periodica.web.guard.TemporaryFiles;

/**
 * A request's body, copied to a temporary file as fast as it comes, and read from there as it grows. Only
 * whole lines are given out, so that whoever has begun a line, and taken a slot for it, does not wait for the client.
 *
 * <p>Most clients send the whole body before they read. If it were taken only as fast as answers are sent, both sides
 * would wait for each other for ever once the sockets' buffers were full.
 */
final class Spool extends InputStream {
    private final FileChannel file;
    private final Thread pump;
    private long readable;
    private long read;
    private boolean ended;
    private @Nullable Exception failure;

    /** {@code received} is run once the body will be read no more. */
    Spool(InputStream body, Runnable received) throws IOException {
        file = TemporaryFiles.open();
        pump = new Thread(
                () -> {
                    copy(body);
                    received.run();
                },
                "periodica-spool");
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
            while (read == readable && !ended) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
        if (read == readable && failure != null) {
            throw new IOException(failure);
        }
        int count = read == readable
                ? -1
                : file.read(ByteBuffer.wrap(buffer, offset, (int) Math.min(length, readable - read)), read);
        read += Math.max(0, count);
        return count;
    }

    @Override
    public synchronized int available() {
        return (int) Math.min(Integer.MAX_VALUE, readable - read);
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
        long written = 0;
        boolean afterLineFeed = false;
        try {
            for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
                ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count);
                while (bytes.hasRemaining()) {
                    file.write(bytes);
                }
                int lines = endOfLines(buffer, count, afterLineFeed);
                if (lines > 0) {
                    advance(written + lines);
                }
                written += count;
                afterLineFeed = count > 0 && buffer[count - 1] == '\n';
            }
        } catch (IOException | RuntimeException e) {
            failed = e;
        } finally {
            end(written, failed);
        }
    }

    /** Returns where the last whole line in some bytes ends, or 0. In little-endian UTF-16 a zero follows its line feed. */
    private static int endOfLines(byte[] bytes, int count, boolean afterLineFeed) {
        for (int i = count - 1; i >= 0; i--) {
            if (bytes[i] == '\n' || (bytes[i] == 0 && (i > 0 ? bytes[i - 1] == '\n' : afterLineFeed))) {
                return i + 1;
            }
        }
        return 0;
    }

    private synchronized void advance(long end) {
        readable = end;
        notifyAll();
    }

    private synchronized void end(long size, @Nullable Exception failed) {
        readable = size;
        failure = failed;
        ended = true;
        notifyAll();
    }
}
