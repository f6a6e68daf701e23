package org.rankconfidence.engine;

import java.util.List;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.Wording;
import org.rankconfidence.change.GroupChoices;
import org.rankconfidence.report.Scoring;

/** Refuses options that cannot work together. What depends on the layout is checked again once that is guessed. */
final class OptionChecks {
    private OptionChecks() {}

    static void estimate(DataOptions data, RankOptions options, Wording wording) {
        refuseScores(data, wording);
        refusePublishedDesign(data, options, wording);
    }

    static void intervals(DataOptions data, RankOptions options, Wording wording) {
        confidence(options, wording);
        if (options.topK() < 1) {
            throw new RankingException(wording.name(Setting.TOP_K) + " is " + options.topK()
                    + ", but it must be 1 or more. To ask about the top three, enter 3.");
        }
        refusePairwiseScores(data, options, wording);
        refusePublishedDesign(data, options, wording);
    }

    static void compare(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        confidence(options, wording);
        comparable(data, wording);
        if (options.ties() != Ties.HALF) {
            throw new RankingException("A comparison always counts ties as half, since the paper's script has no"
                    + " test of change. To compare, " + wording.choose(Ties.HALF) + ".");
        }
        if (data.groupColumn().isEmpty()) {
            throw GroupChoices.noColumn(columns, wording);
        }
    }

    static void comparable(DataOptions data, Wording wording) {
        if (data.layout() == Layout.SCORES) {
            throw new RankingException(
                    "A comparison needs each ranker's own judgements, and a table of scores has none."
                            + " Start from the rankers' table, or change " + wording.name(Setting.LAYOUT) + ".");
        }
    }

    private static void refusePublishedDesign(DataOptions data, RankOptions options, Wording wording) {
        if (options.ties() == Ties.PUBLISHED
                && (data.weightColumn().isPresent() || data.clusterColumn().isPresent())) {
            throw Scoring.publishedTiesRefused(wording);
        }
    }

    private static void confidence(RankOptions options, Wording wording) {
        if (!(options.confidence() > 0 && options.confidence() < 1)) {
            throw new RankingException(wording.name(Setting.CONFIDENCE) + " is " + options.confidence()
                    + ", but it must lie between 0 and 1, without either end. For 95%, enter 0.95.");
        }
    }

    static void refuseScores(DataOptions data, Wording wording) {
        if (data.layout() == Layout.SCORES) {
            throw new RankingException(
                    "A table of scores holds no rankers' judgements, so there is nothing to estimate. Give it to "
                            + (wording == Wording.DIALOG ? "the Worst-Best Rank CI node" : "the intervals command")
                            + ", or change "
                            + wording.name(Setting.LAYOUT) + ".");
        }
    }

    static void refusePairwiseScores(DataOptions data, RankOptions options, Wording wording) {
        if (data.layout() == Layout.SCORES && options.method() == Method.PAIRWISE) {
            throw new RankingException(
                    "Pairwise differences need each ranker's own judgements, and a table of scores has none."
                            + " Start from the rankers' table, or " + wording.choose(Method.WORST_BEST) + ".");
        }
    }
}
