package froggy.server.web.support;

import froggy.server.run.executor.BusyException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/**
 * The response of a page. It asks the {@link PageLimiter} before any byte leaves the container's buffer, so a page for
 * which there is no room throws {@link BusyException} while it can still become a 503.
 */
final class LimitedResponse extends HttpServletResponseWrapper {
    /** A page that fits in this is never refused once it has been made. */
    private static final int BUFFER_BYTES = 32 * 1024;

    /** A character takes up to two bytes in a string, and usually one more when it is encoded. */
    private static final int BYTES_PER_CHAR = 3;

    private final PageLimiter.Permit permit;
    private @Nullable Output output;
    private @Nullable PrintWriter writer;
    private boolean mayRefuse = true;
    private boolean mayWrite;
    private boolean readerHasGone;

    LimitedResponse(HttpServletResponse response, PageLimiter.Permit permit) {
        super(response);
        this.permit = permit;
    }

    /** Comes before the writing of a page that is in the heap as a whole. */
    void beginText(String text) {
        if (mayRefuse && text.length() >= BUFFER_BYTES) {
            permit.holdText((long) BYTES_PER_CHAR * text.length());
        }
        allowWriting();
    }

    void neverRefuse() {
        mayRefuse = false;
    }

    private void allowWriting() {
        mayWrite = true;
        permit.endTurn();
    }

    /** Sends the rest now. The container would send it after the filter, where a stalled reader is not counted. */
    void finish() throws IOException {
        if (writer != null) {
            writer.close();
        } else if (output != null) {
            output.close();
        }
    }

    boolean readerHasGone() {
        return readerHasGone;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        if (output == null) {
            if (!isCommitted()) {
                setBufferSize(BUFFER_BYTES);
            }
            output = new Output(super.getOutputStream());
        }
        return output;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        if (writer == null) {
            writer = new PrintWriter(new OutputStreamWriter(getOutputStream(), getCharacterEncoding()));
        }
        return writer;
    }

    private interface Write {
        void run() throws IOException;
    }

    private final class Output extends ServletOutputStream {
        private final ServletOutputStream out;
        private long written;

        Output(ServletOutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            written += length;
            if (!mayWrite && written >= BUFFER_BYTES) {
                permit.beginStream();
                allowWriting();
            }
            toReader(() -> out.write(bytes, offset, length));
        }

        @Override
        public void flush() throws IOException {
            if (mayWrite) {
                toReader(out::flush);
            }
        }

        @Override
        public void close() throws IOException {
            permit.endTurn();
            toReader(out::close);
        }

        private void toReader(Write write) throws IOException {
            try {
                write.run();
            } catch (IOException gone) {
                readerHasGone = true;
                throw gone;
            }
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new IllegalStateException("A page is written on its own thread");
        }
    }
}
