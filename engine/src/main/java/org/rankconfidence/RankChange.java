package org.rankconfidence;

/**
 * How an entity moved from the baseline group to another. Ranks and scores are among the entities that both rated.
 *
 * @param change the positions gained on average, so a positive change is a rise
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
        Verdict verdict) {}
