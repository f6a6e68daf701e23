package org.rankconfidence.table;

import java.util.Collection;

/**
 * How a column writes its values.
 *
 * @param detail the sign of a unit, the family of a known scale, or how a duration such as {@code 1:05} is read
 */
public record Notation(Kind kind, String detail) {
    public static final Notation PLAIN = new Notation(Kind.PLAIN, "");
    public static final Notation WORDED = new Notation(Kind.WORDED, "");
    public static final Notation FLAG = new Notation(Kind.FLAG, "");
    /** A flag such as pass or fail, of which the good outcome is 1. */
    public static final Notation OUTCOME = new Notation(Kind.FLAG, "outcome");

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
        /** Yes or no, or pass or fail, as 1 or 0. */
        FLAG,
        /** Like {@code 1:02.3}, {@code PT1M23S} or {@code 1h 5m}, in seconds, perhaps beside plain seconds. */
        DURATION,
        /** The column holds no values. */
        TEXT
    }

    /** The one way to read all these durations. Columns that are compared must share it. */
    public static Notation ofDurations(Collection<String> texts) {
        return new Notation(Kind.DURATION, Durations.formOf(texts));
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
            case FLAG -> equals(OUTCOME) ? Flag.ofOutcome(text) : Flag.ofWord(text);
            case DURATION -> Durations.seconds(text, detail);
            case PLAIN, TEXT -> Double.NaN;
        };
    }

    /** Among worded answers and flags, "Don't know" and "9 - Don't know" are blanks. */
    public boolean meansBlank(String text) {
        return (isWorded() || kind == Kind.FLAG)
                && KnownAnswer.meansNoAnswer(
                        WordedNumber.of(text).map(WordedNumber::label).orElse(text));
    }

    public boolean isWorded() {
        return kind == Kind.WORDED || kind == Kind.KNOWN_SCALE;
    }

    boolean takesPlainNumbers() {
        return kind == Kind.PLAIN || kind == Kind.WORDED || kind == Kind.DURATION || kind == Kind.TEXT;
    }

    boolean takes(double number) {
        return takesPlainNumbers() || (kind == Kind.FLAG && (number == 0 || number == 1));
    }
}
