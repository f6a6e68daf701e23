package org.rankconfidence.rankings;

import java.util.List;
import java.util.OptionalInt;

/**
 * Scores that were estimated elsewhere, for one group.
 *
 * @param scored in any order; scores are as the user gave them, whichever end is best
 * @param unrated the entities that have no score
 * @param independent false for the estimator's own table of positions
 */
public record ScoreSheet(List<Entry> scored, List<String> unrated, boolean independent) {
    /**
     * The score is finite, and the standard error is finite and not negative.
     *
     * @param count how many values the score is the mean of, at least 1; for all of a sheet's entries or for none
     */
    public record Entry(String entity, double score, double standardError, OptionalInt count) {
        public Entry(String entity, double score, double standardError) {
            this(entity, score, standardError, OptionalInt.empty());
        }
    }
}
