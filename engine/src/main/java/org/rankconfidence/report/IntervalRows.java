package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankRange;
import org.rankconfidence.TopK;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.Tiers;
import org.rankconfidence.work.Job;

/** What an entity's row shows beside its intervals, by the entity's number. */
record IntervalRows(List<String> names, IntToDoubleFunction shownScores, IntFunction<OptionalInt> rankers) {
    List<RankInterval> of(Scores scores, IntervalMethod method, int topK, Job job) {
        List<RankRange> individual = method.individual(job.part(0, 1, "Finding individual intervals"));
        int[] tiers = Tiers.of(scores, method);
        List<RankInterval> rows = new ArrayList<>();
        for (int entity : scores.order()) {
            RankRange range = method.simultaneous(entity);
            rows.add(new RankInterval(
                    names.get(entity),
                    scores.rank(entity),
                    range,
                    individual.get(entity),
                    shownScores.applyAsDouble(entity),
                    scores.standardError(entity),
                    rankers.apply(entity),
                    tiers[entity],
                    verdict(range, topK)));
        }
        return rows;
    }

    private static TopK verdict(RankRange range, int topK) {
        if (range.worst() <= topK) {
            return TopK.YES;
        }
        return range.best() > topK ? TopK.NO : TopK.MAYBE;
    }
}
