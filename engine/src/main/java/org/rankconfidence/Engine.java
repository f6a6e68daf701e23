package org.rankconfidence;

import java.util.List;

/**
 * The one link from this package to the internal ones, which all depend on this one. It is public only so that they
 * can implement it: it is not for callers, and any release may change it. Start at {@link RankConfidence}.
 */
public interface Engine {
    /** A chart, drawn when a form of it is asked for. */
    interface Forms {
        String svg();

        byte[] png();

        String html();

        List<String> sentences();
    }

    EstimateResult estimate(InputTable table, DataOptions data, RankOptions options, Caller caller);

    IntervalResult intervals(InputTable table, DataOptions data, RankOptions options, Caller caller);

    ComparisonResult compare(InputTable table, DataOptions data, RankOptions options, Caller caller);

    Reading preview(InputTable table, DataOptions data, Caller caller);

    List<Proposal> proposals(InputTable table, DataOptions data, Caller caller);

    DataOptions guess(List<InputColumn> columns);

    boolean namesARole(String header);

    String text(Evidence evidence);

    void checkEstimate(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording);

    void checkIntervals(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording);

    void checkCompare(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording);

    List<ResultColumn> columns(Output output, DataOptions data, RankOptions options);

    ResultTable ranking(EstimateResult result);

    ResultTable pairs(EstimateResult result);

    ResultTable rankers(EstimateResult result);

    ResultTable table(IntervalResult result);

    ResultTable differences(IntervalResult result);

    ResultTable summary(IntervalResult result);

    ResultTable table(ComparisonResult result);

    Forms chart(EstimateResult result);

    Forms chart(IntervalResult result);

    Forms chart(ComparisonResult result);
}
