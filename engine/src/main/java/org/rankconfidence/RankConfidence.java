package org.rankconfidence;

import java.util.List;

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
    private RankConfidence() {}

    /** The work of Pairwise Rank Estimator. */
    public static EstimateResult estimate(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        return Installed.ENGINE.estimate(table, data, options, caller);
    }

    /** The work of Worst-Best Rank CI. */
    public static IntervalResult intervals(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        return Installed.ENGINE.intervals(table, data, options, caller);
    }

    /**
     * The work of Rank Comparison: how each entity's average position (CPDP) differs between the baseline group and
     * each other group. It needs a group column. Of the options it uses the baseline and the confidence.
     */
    public static ComparisonResult compare(InputTable table, DataOptions data, RankOptions options, Caller caller) {
        return Installed.ENGINE.compare(table, data, options, caller);
    }

    /**
     * How the table would be read, without ranking it: quick enough for a dialog. The summary counts entities and
     * rankers only where the table is small.
     */
    public static Reading preview(InputTable table, DataOptions data, Caller caller) {
        return Installed.ENGINE.preview(table, data, caller);
    }

    /**
     * The ways in which the table could be ranked under these options, best first. One that still needs an answer,
     * such as the order of a scale, is among them. The options' question is ignored.
     *
     * @throws RankingException if there is none, with what the table lacks
     */
    public static List<Proposal> proposals(InputTable table, DataOptions data, Caller caller) {
        return Installed.ENGINE.proposals(table, data, caller);
    }

    /**
     * Whether a column's name says that it holds rankers, entities or identifiers. It helps a file reader to find the
     * header row.
     */
    public static boolean namesARole(String header) {
        return Installed.ENGINE.namesARole(header);
    }

    /** Throws the errors of {@link #estimate} that can be found without reading a row. */
    public static void checkEstimate(
            List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        Installed.ENGINE.checkEstimate(columns, data, options, wording);
    }

    /** Throws the errors of {@link #intervals} that can be found without reading a row. */
    public static void checkIntervals(
            List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        Installed.ENGINE.checkIntervals(columns, data, options, wording);
    }

    /** Throws the errors of {@link #compare} that can be found without reading a row. */
    public static void checkCompare(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        Installed.ENGINE.checkCompare(columns, data, options, wording);
    }
}
