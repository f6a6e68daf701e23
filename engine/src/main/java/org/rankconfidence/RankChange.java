package org.rankconfidence;

/**
 * How an entity moved from the baseline group to another. Ranks and positions are among the entities that both rated.
 *
 * @param change by position, the places gained on average against the others; by an average, the score less the
 *     baseline's, in the values' own units, whichever end is best
 * @param low the low end of the change's interval, which holds for all the entities of one comparison at once
 */
public record RankChange(
        String entity,
        int baselineRank,
        int rank,
        double baselineScore,
        double score,
        double change,
        double low,
        double high,
        Verdict verdict) {
    /** False where too few values stand behind an average. Both ends are then infinite, and blank in the table. */
    public boolean hasLimits() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
