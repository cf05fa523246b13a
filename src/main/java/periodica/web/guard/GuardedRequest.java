package periodica.web.guard;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A request whose body passes through a guard, once a route asks for it. */
final class GuardedRequest extends HttpServletRequestWrapper {
    private final Guard guard;
    private @Nullable ServletInputStream body;

    /** Turns the body as it is sent into the body as it is read. */
    interface Guard {
        InputStream of(InputStream sent) throws IOException;
    }

    GuardedRequest(HttpServletRequest request, Guard guard) {
        super(request);
        this.guard = guard;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (body == null) {
            body = new Body(guard.of(super.getInputStream()));
        }
        return body;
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
