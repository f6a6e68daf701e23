package org.rankconfidence.layout;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Reads a row's count, weight and cluster. Call it only for rows that hold something. */
final class Sampling {
    private final Source source;
    private final @Nullable Column countColumn;
    private final @Nullable Column weightColumn;
    private final @Nullable Column clusterColumn;

    Sampling(Source source) {
        this.source = source;
        this.countColumn = source.plan().column(Setting.COUNT);
        this.weightColumn = source.plan().column(Setting.WEIGHT);
        this.clusterColumn = source.plan().column(Setting.CLUSTER);
    }

    /** Whether the row has all that {@link #count}, {@link #weight} and {@link #cluster} need. */
    boolean isFilled(InputRows rows) {
        return (countColumn == null && weightColumn == null && clusterColumn == null)
                || Stream.of(countColumn, weightColumn, clusterColumn)
                        .allMatch(column -> column == null || !CellText.isBlank(Source.name(rows, column)));
    }

    boolean isCountedZero(InputRows rows) {
        return countColumn != null && Source.number(rows, countColumn) == 0;
    }

    /** How many identical rows the current one stands for. */
    int count(InputRows rows) {
        if (countColumn == null) {
            return 1;
        }
        double count = Source.number(rows, countColumn);
        if (count != (int) count || count < 0 || count > Limits.RANKERS) {
            boolean fraction = count > 0 && count % 1 > 0;
            throw new RankingException(
                    Source.found(rows, countColumn) + ", but a count must be a whole number from 0 to "
                            + Words.number(Limits.RANKERS) + ": the rankers that the row stands for. "
                            + (fraction
                                    ? "If these are survey weights, choose the column with "
                                            + source.setting(Setting.WEIGHT) + " in place of "
                                    : "Correct it, or choose another column with ")
                            + source.setting(Setting.COUNT) + ".");
        }
        return (int) count;
    }

    double weight(InputRows rows) {
        if (weightColumn == null) {
            return 1;
        }
        double weight = Source.number(rows, weightColumn);
        if (!Double.isFinite(weight) || weight < 0) {
            throw new RankingException(Source.found(rows, weightColumn) + ", but a weight must be a finite number from"
                    + " 0 up. Correct it, enter 0 to leave the ranker out, or choose another column with "
                    + source.setting(Setting.WEIGHT) + ".");
        }
        return weight;
    }

    /** Empty text without a cluster column. */
    String cluster(InputRows rows) {
        String cluster = Source.name(rows, clusterColumn);
        if (clusterColumn != null && cluster.isEmpty()) {
            throw new RankingException(Source.found(rows, clusterColumn) + ", so the row belongs to no cluster. Fill it"
                    + " in, with a name of its own if the ranker stands alone, or choose another column with "
                    + source.setting(Setting.CLUSTER) + ".");
        }
        return cluster;
    }

    /** The error for a row whose weight is not that of its ranker's earlier rows. */
    RankingException weightVaries(InputRows rows, String ranker, double earlier) {
        return new RankingException(Source.found(rows, source.plan().required(Setting.WEIGHT)) + ", but an earlier row"
                + " gives ranker " + Words.quote(ranker) + " the weight " + CellText.show(earlier)
                + ". A weight belongs to a ranker: make it the same on all its rows, or tell the rankers apart with "
                + source.setting(Setting.RANKER) + " or " + source.setting(Setting.GROUP) + ".");
    }
}
