package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.rankconfidence.Best;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.OuterProducts;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.rankings.Support;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Finds the intervals of one group's ready-made scores. */
public final class ScoreAnalysis {
    private ScoreAnalysis() {}

    /** Refuses, before any work, a group that these options cannot rank. */
    public static void check(ScoreSheet sheet, RankOptions options, Wording wording) {
        if (!sheet.independent() && options.method() == Method.PAIRWISE) {
            throw new RankingException("Pairwise differences take stated scores to be independent, and the estimator's"
                    + " are not. Start from the table that the estimator read, or " + wording.choose(Method.WORST_BEST)
                    + ".");
        }
    }

    public static IntervalGroup of(
            Group<ScoreSheet> group, Best best, RankOptions options, Consumer<Warning> warnings, Job job) {
        List<ScoreSheet.Entry> entries = group.data().scored().stream()
                .sorted(Comparator.comparing(ScoreSheet.Entry::entity, NameOrder::compare))
                .toList();
        List<String> names = entries.stream().map(ScoreSheet.Entry::entity).toList();
        List<String> unrated =
                group.data().unrated().stream().sorted(NameOrder::compare).toList();
        DataWarnings.unrated(unrated, warnings);
        warnOfZeroErrors(entries, warnings, job.wording());
        int sign = best == Best.LOWEST ? 1 : -1;
        Scores scores = Scores.given(
                entries.stream().mapToDouble(entry -> sign * entry.score()).toArray(),
                entries.stream().mapToDouble(ScoreSheet.Entry::standardError).toArray());
        double alpha = 1 - options.confidence();
        Support support = support(entries);
        boolean pairwise = options.method() == Method.PAIRWISE;
        boolean checked = !pairwise && group.data().independent() && support.hasThinEntity();
        long bytes = pairwise || checked ? OuterProducts.bytes(names.size()) : 0;
        job.memory().reserve(bytes, "Comparing " + Words.number(names.size()) + " entities");
        Job testing = job.part(0, 0.5, "Testing pairs");
        IntervalMethod method = pairwise ? pairwise(scores, support, alpha, testing) : new WorstBest(scores, alpha);
        List<RankRange> stricter = checked
                ? new MethodWarnings(names, scores, warnings, job.wording())
                        .ifTooNarrow(
                                method,
                                pairwise(scores, support, alpha, testing),
                                () -> "With a count below " + Limits.ENOUGH_RANKERS + " behind a score")
                : List.of();
        IntervalGroup result = new IntervalGroupBuilder(group, names, scores, method)
                .shownScores(entity -> entries.get(entity).score())
                .counts(entity -> asLong(entries.get(entity).count()))
                .unrated(unrated)
                .stricter(stricter)
                .build(options, warnings, job.part(0.5, 1));
        job.memory().release(bytes);
        return result;
    }

    private static OptionalLong asLong(OptionalInt count) {
        return count.isPresent() ? OptionalLong.of(count.getAsInt()) : OptionalLong.empty();
    }

    /** Counts give the degrees of freedom, and without them the test is the normal one. No count is too few to test. */
    private static Support support(List<ScoreSheet.Entry> entries) {
        long[] units = new long[entries.size()];
        Arrays.fill(units, Long.MAX_VALUE);
        return Support.of(
                units,
                entries.stream()
                        .map(ScoreSheet.Entry::count)
                        .mapToDouble(count -> count.isPresent() ? count.getAsInt() : Double.POSITIVE_INFINITY)
                        .toArray());
    }

    private static IntervalMethod pairwise(Scores scores, Support support, double alpha, Job job) {
        double[][] variances = new double[scores.entityCount()][];
        for (int entity = 0; entity < variances.length; entity++) {
            variances[entity] = new double[entity + 1];
            for (int other = 0; other < entity; other++) {
                variances[entity][other] = scores.variance(entity) + scores.variance(other);
            }
        }
        return PairwiseDifferences.of(scores, variances, support, alpha, job);
    }

    private static void warnOfZeroErrors(List<ScoreSheet.Entry> entries, Consumer<Warning> warnings, Wording wording) {
        List<String> exact = new ArrayList<>();
        for (ScoreSheet.Entry entry : entries) {
            if (entry.standardError() == 0) {
                exact.add(entry.entity());
            }
        }
        if (!exact.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.ZERO_STANDARD_ERROR,
                    "The standard error of " + Words.list(exact) + " is 0, which counts as certain. A few answers that"
                            + " all agree, such as 3 of 3, are not. To allow for that, give the count of each answer,"
                            + " or the successes and trials, and " + wording.choose(Layout.TALLY) + "."));
        }
    }
}
