package org.rankconfidence;

/** The program that runs the engine. Its methods are called only on the thread that started the work. */
public interface Caller {
    /** Shows no progress and never cancels. */
    Caller SILENT = new Caller() {};

    /** Receives the share of the work that is done, which never falls, and a few words on the current phase. */
    default void progress(double fraction, String phase) {}

    /** When true, the engine joins its threads and throws {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    default Wording wording() {
        return Wording.DIALOG;
    }

    /** The most threads to use, the calling one included. Results do not depend on it. */
    default int threads() {
        return Runtime.getRuntime().availableProcessors();
    }
}
