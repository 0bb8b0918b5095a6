package froggy.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import jdk.nio.Channels;

/**
 * Standard output, whose failures a {@code PrintWriter} would hide. The first failed write is reported on standard
 * error. A pipe that its reader has closed, as {@code head} does, is no failure: it only makes
 * {@link PrintWriter#checkError} true.
 */
final class StandardOutput extends FilterOutputStream {
    private static final int FILE_TYPE_MASK = 0xF000;
    private static final int FILE_TYPE_PIPE = 0x1000;

    private final PrintWriter err;
    private volatile boolean failed;

    StandardOutput(PrintWriter err) {
        super(new FileOutputStream(FileDescriptor.out));
        this.err = err;
    }

    PrintWriter writer(Charset charset) {
        return new PrintWriter(this, true, charset) {
            @Override
            public boolean checkError() {
                return super.checkError() || hasNoReader();
            }
        };
    }

    boolean hasFailed() {
        return failed;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            if (!failed && !isBrokenPipe(failure)) {
                failed = true;
                err.println("Cannot write to standard output: " + failure.getMessage());
            }
            throw failure;
        }
    }

    /** Detects a closed pipe without writing. Where the system cannot tell, the next write detects it. */
    private static boolean hasNoReader() {
        try {
            int mode = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
            return (mode & FILE_TYPE_MASK) == FILE_TYPE_PIPE && isReadable();
        } catch (IOException | UnsupportedOperationException cannotTell) {
            return false;
        }
    }

    /** The writing end of a pipe is selected for reading only when it has an error to report. */
    private static boolean isReadable() throws IOException {
        SelectableChannel pipe = Channels.readWriteSelectableChannel(FileDescriptor.out, new LeaveOpen());
        try (Selector selector = Selector.open()) {
            pipe.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            return selector.selectNow() > 0;
        } finally {
            pipe.configureBlocking(true);
        }
    }

    /** Java has no error code for this, only a localized message, so compare it with a real broken pipe's. */
    private static boolean isBrokenPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            Pipe sample = Pipe.open();
            sample.source().close();
            try (Pipe.SinkChannel sink = sample.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
        // On Windows the sample is a socket, whose first write succeeds.
        return message.contains("pipe");
    }

    private static final class LeaveOpen implements Channels.SelectableChannelCloser {
        @Override
        public void implCloseChannel(SelectableChannel channel) {}

        @Override
        public void implReleaseChannel(SelectableChannel channel) {}
    }
}
