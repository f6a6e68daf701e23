package org.rankconfidence.report;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.rankconfidence.Best;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.work.Job;

/** Finds Worst-Best intervals for one group's ready-made scores. */
public final class ScoreAnalysis {
    private ScoreAnalysis() {}

    public static IntervalGroup of(
            Group<ScoreSheet> group, Best best, RankOptions options, Consumer<Warning> warnings, Job job) {
        List<ScoreSheet.Entry> entries = group.data().scored().stream()
                .sorted(Comparator.comparing(ScoreSheet.Entry::entity, NameOrder::compare))
                .toList();
        List<String> unrated =
                group.data().unrated().stream().sorted(NameOrder::compare).toList();
        DataWarnings.unrated(unrated, warnings);
        int sign = best == Best.LOWEST ? 1 : -1;
        Scores scores = Scores.given(
                entries.stream().mapToDouble(entry -> sign * entry.score()).toArray(),
                entries.stream().mapToDouble(ScoreSheet.Entry::standardError).toArray());
        List<RankInterval> ranked = new IntervalRows(
                        entries.stream().map(ScoreSheet.Entry::entity).toList(),
                        entity -> entries.get(entity).score(),
                        entity -> OptionalInt.empty())
                .of(scores, new WorstBest(scores, 1 - options.confidence()), options.topK(), job);
        return new IntervalGroup(group.name(), OptionalInt.empty(), ranked, unrated);
    }
}
