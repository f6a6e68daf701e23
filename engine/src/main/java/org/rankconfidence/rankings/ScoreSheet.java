package org.rankconfidence.rankings;

import java.util.List;

/**
 * Scores that were estimated elsewhere, for one group.
 *
 * @param scored in any order; scores are as the user gave them, whichever end is best
 * @param unrated the entities that have no score
 */
public record ScoreSheet(List<Entry> scored, List<String> unrated) {
    /** The score is finite, and the standard error is finite and not negative. */
    public record Entry(String entity, double score, double standardError) {}
}
