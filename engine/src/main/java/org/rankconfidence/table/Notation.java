package org.rankconfidence.table;

/**
 * How a column writes its values.
 *
 * @param detail the sign of a unit, or the family of a known scale
 */
public record Notation(Kind kind, String detail) {
    public static final Notation PLAIN = new Notation(Kind.PLAIN, "");
    public static final Notation WORDED = new Notation(Kind.WORDED, "");
    static final Notation TEXT = new Notation(Kind.TEXT, "");

    /** The ways to write a value. */
    public enum Kind {
        /** Numbers, or answers on the user's scale. */
        PLAIN,
        /** Like {@code 40%}. */
        UNIT,
        /** Like {@code 2nd choice}, perhaps beside plain numbers. */
        WORDED,
        /** Like {@code Strongly agree}. */
        KNOWN_SCALE,
        /** The column holds no values. */
        TEXT
    }

    /** Its value for clean text that is no plain number, or NaN. On a known scale, lower is better. */
    double valueOf(String text) {
        return switch (kind) {
            case UNIT ->
                Unit.of(text)
                        .filter(unit -> unit.sign().equals(detail))
                        .map(Unit::value)
                        .orElse(Double.NaN);
            case WORDED ->
                WordedNumber.of(text)
                        .filter(worded -> !meansBlank(text))
                        .map(worded -> (double) worded.value())
                        .orElse(Double.NaN);
            case KNOWN_SCALE ->
                KnownAnswer.of(text)
                        .filter(answer ->
                                answer.family().isEmpty() || answer.family().equals(detail))
                        .map(answer -> (double) -answer.level())
                        .orElse(Double.NaN);
            case PLAIN, TEXT -> Double.NaN;
        };
    }

    /** Among worded answers, "Don't know" and "9 - Don't know" are blanks. */
    public boolean meansBlank(String text) {
        return isWorded()
                && KnownAnswer.meansNoAnswer(
                        WordedNumber.of(text).map(WordedNumber::label).orElse(text));
    }

    public boolean isWorded() {
        return kind == Kind.WORDED || kind == Kind.KNOWN_SCALE;
    }

    boolean takesPlainNumbers() {
        return kind == Kind.PLAIN || kind == Kind.WORDED || kind == Kind.TEXT;
    }
}
