package periodica.web.guard;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.InvalidInputException;

/** A request whose body is unpacked, and passed through a guard, as it is read. */
final class GuardedRequest extends HttpServletRequestWrapper {
    private final boolean gzipped;
    private final UnaryOperator<InputStream> guard;
    private @Nullable ServletInputStream body;

    GuardedRequest(HttpServletRequest request, boolean gzipped, UnaryOperator<InputStream> guard) {
        super(request);
        this.gzipped = gzipped;
        this.guard = guard;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (body == null) {
            body = new Body(guard.apply(gzipped ? unpacked(super.getInputStream()) : super.getInputStream()));
        }
        return body;
    }

    private static InputStream unpacked(InputStream packed) throws IOException {
        try {
            return new GZIPInputStream(packed, 1 << 16);
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException(Fault.ofFile("Content-Encoding says gzip, but the body is not gzipped."));
        }
    }

    private static final class Body extends ServletInputStream {
        private final InputStream source;
        private boolean finished;

        Body(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            return noteEnd(source.read());
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return noteEnd(source.read(buffer, offset, length));
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new UnsupportedOperationException("Bodies are read by blocking.");
        }

        private int noteEnd(int result) {
            finished = result < 0;
            return result;
        }
    }
}
