package org.rankconfidence.cli.options;

/** A command line that cannot be understood. The message is a sentence without its full stop. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Mistake(String message) {
        super(message);
    }
}
