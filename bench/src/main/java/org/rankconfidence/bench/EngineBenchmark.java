package org.rankconfidence.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Method;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;

/** Times the warm engine. With the first release's jar ahead on the class path, {@link #intervals} times that. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class EngineBenchmark {
    @Param
    Workload workload;

    @Param
    Criterion criterion;

    @Param
    Method method;

    private InputTable table;

    @Setup
    public void makeTable() {
        table = workload.table();
    }

    /** From the table's rows to both kinds of interval, with all checks and warnings. */
    @Benchmark
    public IntervalResult intervals() {
        return RankConfidence.intervals(table, workload.data(), options(), Caller.SILENT);
    }

    /** The same, and every row of the Intervals table. */
    @Benchmark
    public void table(Blackhole rows) {
        intervals().table().forEach(rows::consume);
    }

    @Benchmark
    public void detailsAndSummary(Blackhole rows) {
        IntervalResult result =
                RankConfidence.intervals(table, workload.data(), options().withDetails(true), Caller.SILENT);
        result.table().forEach(rows::consume);
        result.summary().forEach(rows::consume);
    }

    /** From the table's rows to each entity's change between the groups. */
    @Benchmark
    public ComparisonResult compare() {
        return RankConfidence.compare(table, workload.data(), RankOptions.defaults(), Caller.SILENT);
    }

    /** The guess alone, on a table that is larger than its sample. */
    @Benchmark
    public Reading guess() {
        return RankConfidence.preview(table, workload.data(), Caller.SILENT);
    }

    private RankOptions options() {
        return RankOptions.defaults().withCriterion(criterion).withMethod(method);
    }
}
