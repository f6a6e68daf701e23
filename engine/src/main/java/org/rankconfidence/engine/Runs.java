package org.rankconfidence.engine;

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
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.change.Comparisons;
import org.rankconfidence.input.Input;
import org.rankconfidence.input.TableInput;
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
            Input input = TableInput.read(table, data, options, reading(job), warnings);
            Parts<EstimateGroup> parts = Parts.rank(input, options, new EstimatorNode(), warnings, ranking(job));
            return new EstimateResult(
                    input.reading().options(), parts.options(), parts.groups(), warnings.toList(), parts.reading());
        });
    }

    static IntervalResult intervals(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        OptionChecks.intervals(data, options, caller.wording());
        return run(caller, (job, warnings) -> {
            Input input = TableInput.read(table, data, options, reading(job), warnings);
            Parts<IntervalGroup> parts = Parts.rank(input, options, new IntervalNode(), warnings, ranking(job));
            return new IntervalResult(
                    input.reading().options(), parts.options(), parts.groups(), warnings.toList(), parts.reading());
        });
    }

    static ComparisonResult compare(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        OptionChecks.compare(table.columns(), data, options, caller.wording());
        return run(caller, (job, warnings) -> {
            RankOptions settled = Comparisons.settled(options);
            RankOptions byMean = options.withCriterion(Criterion.MEAN);
            return Comparisons.of(
                    TableInput.readToCompare(table, data, settled, reading(job), warnings),
                    part -> OptionChecks.criterion(part, settled, job.wording()),
                    again -> TableInput.readToCompare(table, data, byMean, again, new Warnings()),
                    options,
                    warnings,
                    ranking(job));
        });
    }

    static Reading preview(InputTable table, DataOptions data, Caller caller) {
        return run(caller, (job, warnings) -> TableInput.preview(table, data, job));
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
