package froggy.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * Standard output, whose failures a {@code PrintWriter} would hide. The first failed write is reported on standard
 * error. A pipe that its reader has closed, as {@code head} does, is no failure: it only makes
 * {@link PrintWriter#checkError} true.
 */
final class StandardOutput extends FilterOutputStream {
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
                return super.checkError() || OutputPipe.hasNoReader();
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
            if (!failed && !OutputPipe.isBrokenPipe(failure)) {
                failed = true;
                err.println("Cannot write to standard output: " + failure.getMessage());
            }
            throw failure;
        }
    }
}
