package org.rankconfidence.engine;

import java.util.List;
import java.util.function.BiFunction;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.change.Comparisons;
import org.rankconfidence.input.Input;
import org.rankconfidence.input.TableInput;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.report.Consensus;
import org.rankconfidence.report.GroupRunner;
import org.rankconfidence.report.IntervalAnalysis;
import org.rankconfidence.report.ScoreAnalysis;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** Takes a table through the steps: reading, ranking each group, and gathering the warnings. */
final class Runs {
    /** The share of the progress bar that reading takes. */
    private static final double READING = 0.4;

    private Runs() {}

    static EstimateResult estimate(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        OptionChecks.estimate(data, options, caller.wording());
        return run(caller, (job, warnings) -> {
            Input input = TableInput.read(table, data, reading(job), warnings);
            DataOptions read = input.reading().options();
            OptionChecks.refuseScores(read, job.wording());
            RankOptions used = scoring(options, read.layout(), warnings, job.wording());
            List<EstimateGroup> groups = GroupRunner.run(
                    input.rankings(),
                    Rankings::entityCount,
                    (group, found, part) -> new Consensus(group, used, found, part),
                    warnings,
                    ranking(job));
            return new EstimateResult(read, used, groups, warnings.toList(), input.reading());
        });
    }

    static IntervalResult intervals(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        OptionChecks.intervals(data, options, caller.wording());
        return run(caller, (job, warnings) -> {
            Input input = TableInput.read(table, data, reading(job), warnings);
            DataOptions read = input.reading().options();
            OptionChecks.refusePairwiseScores(read, options, job.wording());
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
                    testing(scoring(options, read.layout(), warnings, job.wording()), warnings, job.wording());
            List<IntervalGroup> groups = GroupRunner.run(
                    input.rankings(),
                    Rankings::entityCount,
                    (group, found, part) -> IntervalAnalysis.of(group, used, found, part),
                    warnings,
                    ranking(job));
            return new IntervalResult(read, used, groups, warnings.toList(), input.reading());
        });
    }

    static ComparisonResult compare(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        OptionChecks.compare(table.columns(), data, options, caller.wording());
        return run(caller, (job, warnings) -> {
            Input input = TableInput.read(table, data, reading(job), warnings);
            OptionChecks.comparable(input.reading().options(), job.wording());
            return Comparisons.of(input.rankings(), input.reading(), options, warnings, ranking(job));
        });
    }

    static Reading preview(InputTable table, DataOptions data, Caller caller) {
        return run(caller, (job, warnings) -> TableInput.preview(table, data, job));
    }

    /** The options that are in effect for the scores. */
    private static RankOptions scoring(RankOptions given, Layout layout, Warnings warnings, Wording wording) {
        RankOptions options = given.withCriterion(given.criterionFor(layout));
        return options.criterion() == Criterion.STRENGTH
                ? withTiesHalf(options, "Strength always counts ties as half.", warnings, wording)
                : options;
    }

    /** The options that are in effect for the intervals. */
    private static RankOptions testing(RankOptions options, Warnings warnings, Wording wording) {
        return options.method() == Method.PAIRWISE
                ? withTiesHalf(
                        options,
                        "Pairwise differences always count ties as half, so the scores do too.",
                        warnings,
                        wording)
                : options;
    }

    private static RankOptions withTiesHalf(RankOptions options, String reason, Warnings warnings, Wording wording) {
        if (options.ties() == Ties.HALF) {
            return options;
        }
        warnings.add(new Warning(
                Warning.Kind.TIES_COUNTED_HALF,
                reason + " To silence this warning, " + wording.choose(Ties.HALF) + "."));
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
