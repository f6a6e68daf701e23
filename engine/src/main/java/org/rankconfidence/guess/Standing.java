package org.rankconfidence.guess;

/** How likely a sound proposal is to be what the user came for. Its evidence says only whether it reads rightly. */
enum Standing {
    /** What such a table is made for: a grid, rankings, games, a tally. */
    MAIN,
    /** Taken where there is no main one: ticks, picks, or ratings beside what they are about. */
    SIDE,
    /** Taken where there is nothing else: amounts, or a few columns that happen to be alike. */
    MINOR,
    /** Listed, and never taken unasked. */
    ASIDE;

    Standing lower() {
        return switch (this) {
            case MAIN -> SIDE;
            case SIDE -> MINOR;
            case MINOR, ASIDE -> ASIDE;
        };
    }
}
