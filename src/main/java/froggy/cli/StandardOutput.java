package froggy.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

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
    private static final int FILE_TYPE_DEVICE = 0x2000;

    private final PrintWriter err;
    private volatile boolean failed;

    StandardOutput(PrintWriter err) {
        super(new FileOutputStream(FileDescriptor.out));
        this.err = err;
    }

    PrintWriter writer() {
        return new PrintWriter(this, true, charset("stdout")) {
            @Override
            public boolean checkError() {
                return super.checkError() || hasNoReader();
            }
        };
    }

    /**
     * The encoding for {@code stdout} or {@code stderr}: the terminal's, or UTF-8 if the stream is redirected. ASCII is
     * ignored, because it only means that no locale is set.
     */
    static Charset charset(String stream) {
        // Java 17 sets only the second property, and only for a terminal. Later versions always set the first.
        String name =
                System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding", "UTF-8"));
        Charset requested = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        boolean isLocaleDefault = name.equals(System.getProperty("native.encoding"));
        return requested.equals(US_ASCII) || (isLocaleDefault && !isTerminal(stream)) ? UTF_8 : requested;
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
    private static boolean isTerminal(String stream) {
        try {
            return fileType(stream) == FILE_TYPE_DEVICE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return System.console() != null;
        }
    }

    private static int fileType(String stream) throws IOException {
        return (Integer) Files.getAttribute(Path.of("/dev", stream), "unix:mode") & FILE_TYPE_MASK;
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
            return fileType("stdout") == FILE_TYPE_PIPE && isReadable();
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
