package org.rankconfidence.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.rankconfidence.RankingException;

/** Standard output that, unlike {@code System.out}, stops the command when a write fails. */
public final class StandardOutput extends OutputStream {
    /** The reader has all that it wants, as with {@code | head}. */
    public static final class ClosedPipeException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            if (isPipe()) {
                throw new ClosedPipeException();
            }
            throw new RankingException("The output is incomplete: " + e.getMessage() + ".", e);
        }
    }

    /** The system's message is translated, so ask the stream: a pipe has no position. */
    private boolean isPipe() {
        try {
            return out.getChannel().position() < 0;
        } catch (IOException e) {
            return true;
        }
    }
}
