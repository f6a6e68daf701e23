package org.rankconfidence;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What helps to report one group's intervals.
 *
 * @param letters under details, those of each ranked entity: two share a letter exactly where their pair is undecided.
 *     Empty without details, and where 52 letters are too few
 * @param kendallW the rankers' agreement, from 0 to 1; only where each placed every entity and there are no weights
 * @param leadersByPosition where the criterion is an average and positions are known: who is first by average position
 * @param advantage where it was fitted: the chance that a game's first side beats an equal
 */
public record ReadingAids(
        DecidedPairs decided,
        List<String> letters,
        OptionalDouble kendallW,
        List<String> leadersByPosition,
        OptionalDouble advantage) {
    public ReadingAids {
        letters = List.copyOf(letters);
        leadersByPosition = List.copyOf(leadersByPosition);
    }

    static ReadingAids ofRanges(List<RankInterval> ranked) {
        return new ReadingAids(
                DecidedPairs.ofRanges(ranked), List.of(), OptionalDouble.empty(), List.of(), OptionalDouble.empty());
    }
}
