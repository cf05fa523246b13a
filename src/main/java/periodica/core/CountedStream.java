package periodica.core;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A stream that tells a watcher how many bytes have been read so far. The watcher ends the reading by throwing. */
public final class CountedStream extends InputStream {
    private final InputStream source;
    private final LongConsumer watcher;
    private long count;

    public CountedStream(InputStream source, LongConsumer watcher) {
        this.source = source;
        this.watcher = watcher;
    }

    /** Returns a stream that refuses to go past a size, and minds the deadline. */
    public static CountedStream limited(InputStream source, long limit) {
        return new CountedStream(source, count -> {
            Budget.checkpoint();
            if (count > limit) {
                throw new TooLargeException(limit);
            }
        });
    }

    @Override
    public int read() throws IOException {
        int value = source.read();
        watcher.accept(value < 0 ? count : ++count);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = source.read(buffer, offset, length);
        count += Math.max(0, read);
        watcher.accept(count);
        return read;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
