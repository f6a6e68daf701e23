package org.rankconfidence.engine;

import java.util.List;
import java.util.function.BiFunction;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonResult;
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
        OptionChecks.estimate(table.columns(), data, caller.wording());
        return run(caller, (job, warnings) -> {
            Input input = TableInput.read(table, data, reading(job), warnings);
            DataOptions read = input.reading().options();
            OptionChecks.refuseScores(read, job.wording());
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

    static IntervalResult intervals(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        OptionChecks.intervals(table.columns(), data, options, caller.wording());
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
