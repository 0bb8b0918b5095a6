package froggy.cli;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.file.Files;
import java.nio.file.Path;
import jdk.nio.Channels;

/** Finds out whether standard output is a pipe that nobody reads any more. */
final class OutputPipe {
    private static final int FILE_TYPE_MASK = 0xF000;
    private static final int FILE_TYPE_PIPE = 0x1000;

    private OutputPipe() {}

    /** Writes nothing. False where the system cannot tell, and then the next write finds out. */
    static boolean hasNoReader() {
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

    /** Java gives only the system's message, in the user's language, so this breaks a pipe to learn the words. */
    static boolean isBrokenPipe(IOException failure) {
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
