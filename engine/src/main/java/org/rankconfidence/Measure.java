package org.rankconfidence;

/**
 * What a table's values are, so that results can speak in its own terms.
 *
 * @param name as the table has it, such as "Rating" or "Conversions"; or empty text
 * @param sign the unit that its numbers carry, such as "$" or "%"; or empty text
 */
public record Measure(Kind kind, String name, String sign) {
    /** For lists, games and tasks. */
    public static final Measure ORDER = new Measure(Kind.ORDER, "", "");

    /** The kinds of value. Later releases may add some. */
    public enum Kind {
        /** Only an order, which has no average. */
        ORDER,
        /** Places, of which 1 is best. */
        RANKS,
        NUMBER,
        STARS,
        /** Worded answers, which count from 1 for the worst unless they carry numbers. */
        SCALE,
        /** Yes as 1 and no as 0, so that an average is a share. */
        SHARE,
        /** Promoters as 100, passives as 0 and detractors as -100. */
        NET_PROMOTER,
        /** Lengths of time, in seconds. */
        DURATION,
        /** A scorecard's measures, each in a unit of its own, which have no average. */
        MIXED
    }
}
