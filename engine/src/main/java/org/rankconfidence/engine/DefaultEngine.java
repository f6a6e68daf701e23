package org.rankconfidence.engine;

import java.util.List;
import java.util.stream.Stream;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Engine;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Output;
import org.rankconfidence.Proposal;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Wording;
import org.rankconfidence.change.ChangeTable;
import org.rankconfidence.chart.Chart;
import org.rankconfidence.chart.HeatMap;
import org.rankconfidence.chart.IntervalChart;
import org.rankconfidence.chart.Page;
import org.rankconfidence.chart.Picture;
import org.rankconfidence.chart.SlopeChart;
import org.rankconfidence.guess.NameGuess;
import org.rankconfidence.input.TableInput;
import org.rankconfidence.report.AidTables;
import org.rankconfidence.report.OutputColumns;
import org.rankconfidence.report.ResultTables;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** Hands each call of the public API to the package that does the work. */
public final class DefaultEngine implements Engine {
    @Override
    public EstimateResult estimate(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        return Runs.estimate(table, data, options, caller);
    }

    @Override
    public IntervalResult intervals(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        return Runs.intervals(table, data, options, caller);
    }

    @Override
    public ComparisonResult compare(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        return Runs.compare(table, data, options, caller);
    }

    @Override
    public Reading preview(InputTable table, DataOptions data, Caller caller) {
        return Runs.preview(table, data, caller);
    }

    @Override
    public List<Proposal> proposals(InputTable table, DataOptions data, Caller caller) {
        return TableInput.proposals(table, data, Job.of(caller));
    }

    @Override
    public DataOptions guess(List<InputColumn> columns) {
        return NameGuess.from(columns);
    }

    @Override
    public boolean namesARole(String header) {
        String words = Meaning.words(header);
        return Stream.of(Meaning.RANKER, Meaning.ENTITY, Meaning.IDENTIFIER, Meaning.NAME)
                .anyMatch(meaning -> meaning.fits(words));
    }

    @Override
    public String text(Evidence evidence) {
        return Words.evidence(evidence);
    }

    @Override
    public void checkEstimate(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        OptionChecks.estimate(data, options, wording);
        TableInput.check(columns, data, wording);
    }

    @Override
    public void checkIntervals(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        OptionChecks.intervals(data, options, wording);
        TableInput.check(columns, data, wording);
    }

    @Override
    public void checkCompare(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        OptionChecks.compare(columns, data, options, wording);
        TableInput.check(columns, data, wording);
    }

    @Override
    public List<ResultColumn> columns(Output output, DataOptions data, RankOptions options) {
        return OutputColumns.of(output, data, options);
    }

    @Override
    public ResultTable ranking(EstimateResult result) {
        return ResultTables.ranking(result);
    }

    @Override
    public ResultTable pairs(EstimateResult result) {
        return ResultTables.pairs(result);
    }

    @Override
    public ResultTable rankers(EstimateResult result) {
        return ResultTables.rankers(result);
    }

    @Override
    public ResultTable table(IntervalResult result) {
        return ResultTables.intervals(result);
    }

    @Override
    public ResultTable differences(IntervalResult result) {
        return AidTables.differences(result);
    }

    @Override
    public ResultTable summary(IntervalResult result) {
        return AidTables.summary(result, new IntervalChart(result).summary());
    }

    @Override
    public ResultTable table(ComparisonResult result) {
        return ChangeTable.of(result);
    }

    @Override
    public Forms chart(EstimateResult result) {
        return new ChartForms(new HeatMap(result));
    }

    @Override
    public Forms chart(IntervalResult result) {
        return new ChartForms(new IntervalChart(result));
    }

    @Override
    public Forms chart(ComparisonResult result) {
        return new ChartForms(new SlopeChart(result));
    }

    private record ChartForms(Chart chart) implements Forms {
        @Override
        public String svg() {
            return Picture.svg(chart);
        }

        @Override
        public byte[] png() {
            return Picture.png(chart);
        }

        @Override
        public String html() {
            return Page.html(chart);
        }

        @Override
        public List<String> sentences() {
            return chart.summary();
        }
    }
}
