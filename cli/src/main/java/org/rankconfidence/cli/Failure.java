package org.rankconfidence.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.rankconfidence.RankingException;

/** Puts whatever stopped a command into one line. */
final class Failure {
    /** Written beforehand, as there may be no memory to write it in. */
    private static final String OUT_OF_MEMORY = "This needs more memory than Java's limit of "
            + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Raise it, for example with JAVA_OPTS=-Xmx4g.";

    /** A chain of causes may be a circle. */
    private static final int MOST_CAUSES = 20;

    private Failure() {}

    /** Loads this class while that is still sure to work. */
    static void prepare() {}

    static String explain(Throwable failure) {
        // Libraries and thread pools wrap what is thrown below them.
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError) {
                return OUT_OF_MEMORY;
            }
            if (cause instanceof RankingException) {
                return String.valueOf(cause.getMessage());
            }
            cause = cause.getCause();
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return "A file could not be read or written: " + failure.getMessage() + ".";
        }
        return "This is a fault in rankci, not in your data. Please report it: " + failure;
    }
}
