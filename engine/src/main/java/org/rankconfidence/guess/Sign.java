package org.rankconfidence.guess;

/**
 * One piece of evidence for a proposal, or against it.
 *
 * @param reason a sentence without its full stop
 */
record Sign(Ground ground, boolean favours, String reason) {
    /** What evidence rests on, from the weakest up. */
    enum Ground {
        /** The table could be read so, and no more. */
        FITS(1),
        SUGGESTED_BY_NAME(2),
        STATED_IN_WORDS(4),
        SHOWN_BY_VALUES(6),
        /** It would mean nothing, so only the user can ask for it. */
        SENSELESS(50),
        CHOSEN_BY_USER(100);

        final int weight;

        Ground(int weight) {
            this.weight = weight;
        }
    }

    int weight() {
        return favours ? ground.weight : -ground.weight;
    }
}
