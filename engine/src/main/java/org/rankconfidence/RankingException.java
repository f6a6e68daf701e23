package org.rankconfidence;

/** The input or options cannot be ranked. The message is for users: it names the place, the value and the fix. */
public final class RankingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RankingException(String message) {
        super(message);
    }

    public RankingException(String message, Throwable cause) {
        super(message, cause);
    }
}
