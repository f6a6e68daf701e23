package org.rankconfidence;

import java.util.List;
import java.util.function.BiFunction;
import org.rankconfidence.input.Input;
import org.rankconfidence.input.TableInput;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.report.Consensus;
import org.rankconfidence.report.GroupRunner;
import org.rankconfidence.report.IntervalAnalysis;
import org.rankconfidence.report.ScoreAnalysis;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/**
 * Ranks entities from many rankers' judgements, and says how sure the ranks are.
 *
 * <p>The method is that of Shunpu Zhang, "Ranking with Confidence: A Probabilistic Framework for Deterministic Ranking
 * Methods". It takes the rankers as independent draws from a population, and uses only the order within each ranker.
 * Rank 1 is best. Calls share no state, so they may run at the same time.
 *
 * <p>Bad input throws {@link RankingException}; cancelling throws {@link java.util.concurrent.CancellationException}.
 */
public final class RankConfidence {
    /** The share of the progress bar that reading takes. */
    private static final double READING = 0.4;

    private RankConfidence() {}

    /** The work of Pairwise Rank Estimator. */
    public static EstimateResult estimate(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        checkEstimate(table.columns(), data, options, caller.wording());
        return run(caller, (job, warnings) -> {
            Input input = TableInput.read(table, data, reading(job), warnings);
            DataOptions read = input.reading().options();
            refuseScores(read, job.wording());
            RankOptions used = options.withCriterion(options.criterionFor(read.layout()));
            List<EstimateGroup> groups = GroupRunner.run(
                    input.rankings(),
                    Rankings::entityCount,
                    (group, found, part) -> new Consensus(group, used, found, part),
                    warnings,
                    ranking(job));
            return new EstimateResult(read, used, groups, warnings.toList(), input.reading());
        });
    }

    /** The work of Worst-Best Rank CI. */
    public static IntervalResult intervals(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        checkIntervals(table.columns(), data, options, caller.wording());
        return run(caller, (job, warnings) -> {
            Input input = TableInput.read(table, data, reading(job), warnings);
            DataOptions read = input.reading().options();
            refusePairwiseScores(read, options, job.wording());
            if (read.layout() == Layout.SCORES) {
                List<IntervalGroup> groups = GroupRunner.run(
                        input.scores(),
                        sheet -> sheet.scored().size(),
                        (group, found, part) -> ScoreAnalysis.of(group, read.best(), options, found, part),
                        warnings,
                        ranking(job));
                return new IntervalResult(read, options, groups, warnings.toList(), input.reading());
            }
            RankOptions used =
                    inEffect(options.withCriterion(options.criterionFor(read.layout())), warnings, job.wording());
            List<IntervalGroup> groups = GroupRunner.run(
                    input.rankings(),
                    Rankings::entityCount,
                    (group, found, part) -> IntervalAnalysis.of(group, used, found, part),
                    warnings,
                    ranking(job));
            return new IntervalResult(read, used, groups, warnings.toList(), input.reading());
        });
    }

    /**
     * How the table would be read, without ranking it: quick enough for a dialog. The summary counts entities and
     * rankers only where the table is small.
     */
    public static Reading preview(InputTable table, DataOptions data, Caller caller) {
        return run(caller, (job, warnings) -> TableInput.preview(table, data, job));
    }

    /** Throws the errors of {@link #estimate} that can be found without reading a row. */
    public static void checkEstimate(
            List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        refuseScores(data, wording);
        TableInput.check(columns, data, wording);
    }

    /** Throws the errors of {@link #intervals} that can be found without reading a row. */
    public static void checkIntervals(
            List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        if (!(options.confidence() > 0 && options.confidence() < 1)) {
            throw new RankingException(wording.name(Setting.CONFIDENCE) + " is " + options.confidence()
                    + ", but it must lie between 0 and 1, without either end. For 95%, enter 0.95.");
        }
        if (options.topK() < 1) {
            throw new RankingException(wording.name(Setting.TOP_K) + " is " + options.topK()
                    + ", but it must be 1 or more. To ask about the top three, enter 3.");
        }
        refusePairwiseScores(data, options, wording);
        TableInput.check(columns, data, wording);
    }

    private static void refuseScores(DataOptions data, Wording wording) {
        if (data.layout() == Layout.SCORES) {
            throw new RankingException(
                    "A table of scores holds no rankers' judgements, so there is nothing to estimate. Give it to "
                            + (wording == Wording.DIALOG ? "the Worst-Best Rank CI node" : "the intervals command")
                            + ", or change "
                            + wording.name(Setting.LAYOUT) + ".");
        }
    }

    private static void refusePairwiseScores(DataOptions data, RankOptions options, Wording wording) {
        if (data.layout() == Layout.SCORES && options.method() == Method.PAIRWISE) {
            throw new RankingException(
                    "Pairwise differences need each ranker's own judgements, and a table of scores has none."
                            + " Start from the rankers' table, or " + wording.choose(Method.WORST_BEST) + ".");
        }
    }

    private static RankOptions inEffect(RankOptions options, Warnings warnings, Wording wording) {
        if (options.method() != Method.PAIRWISE || options.ties() == Ties.HALF) {
            return options;
        }
        warnings.add(new Warning(
                Warning.Kind.TIES_COUNTED_HALF,
                "Pairwise differences always count ties as half, so the scores do too." + " To silence this warning, "
                        + wording.choose(Ties.HALF) + "."));
        return options.withTies(Ties.HALF);
    }

    private static <T> T run(Caller caller, BiFunction<Job, Warnings, T> work) {
        Job job = Job.of(caller);
        try {
            return work.apply(job, new Warnings());
        } catch (OutOfMemoryError e) {
            throw job.memory().exhausted(e);
        }
    }

    private static Job reading(Job job) {
        return job.part(0, READING, "Reading the table");
    }

    private static Job ranking(Job job) {
        return job.part(READING, 1, "Ranking");
    }
}
