package org.rankconfidence.estimate;

import java.util.function.DoubleConsumer;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/**
 * The shortcut for complete data, where a CPDP score is a mean rank and no pair need be visited.
 *
 * <p>It hands out each value's rank beside the rank of that ranker's blanks, so blanks ranked last cost no time.
 */
final class CompleteRanks implements Influence {
    private final Rankings rankings;
    private final double tieCredit;

    CompleteRanks(Rankings rankings, double tieCredit) {
        this.rankings = rankings;
        this.tieCredit = tieCredit;
    }

    @Override
    public void visit(Tile tile, Sink sink, DoubleConsumer advance) {
        for (int row = tile.fromRow(); row < tile.toRow(); row++) {
            int start = rankings.start(row);
            int end = rankings.start(row + 1);
            double blankRank = blankRank(row);
            for (int first = start, next; first < end; first = next) {
                next = rankings.endOfLevel(first, end);
                double rank = rank(first - start, next - first);
                for (int entry = first; entry < next; entry++) {
                    sink.accept(entry, row, rank, blankRank);
                }
            }
        }
        advance.accept(1);
    }

    private double blankRank(int row) {
        return rank(rankings.size(row), rankings.entityCount() - rankings.size(row));
    }

    private double rank(int ahead, int level) {
        return 1 + ahead + tieCredit * (level - 1);
    }

    /** The mean rank, and the variance of that mean. Doubled ranks are whole numbers, so all sums are exact. */
    Scores scores(Job job) {
        int entities = rankings.entityCount();
        long[] sums = new long[entities];
        long[] squares = new long[entities];
        Sink beyondBlank = (entry, row, rank, blankRank) -> {
            int entity = rankings.entity(entry);
            sums[entity] += rankings.count(row) * (long) (2 * (rank - blankRank));
            squares[entity] += rankings.count(row) * (long) (4 * (rank * rank - blankRank * blankRank));
        };
        for (Tile tile : new Tile(0, rankings.rows(), 0, entities).split()) {
            visit(tile, beyondBlank, share -> job.progress((double) tile.toRow() / rankings.rows()));
        }
        long blankSum = 0;
        long blankSquares = 0;
        for (int row = 0; row < rankings.rows(); row++) {
            long doubled = rankings.size(row) == 0 ? 0 : (long) (2 * blankRank(row));
            blankSum += rankings.count(row) * doubled;
            blankSquares += rankings.count(row) * doubled * doubled;
        }
        long rankers = rankings.rankers();
        double[] means = new double[entities];
        double[] variances = new double[entities];
        for (int entity = 0; entity < entities; entity++) {
            long sum = blankSum + sums[entity];
            // Centre on a whole number first: the subtraction that would lose digits is then exact.
            long centre = sum / rankers;
            long aboutCentre = blankSquares + squares[entity] - centre * (2 * sum - centre * rankers);
            double remainder = (double) (sum % rankers);
            means[entity] = sum / (2.0 * rankers);
            variances[entity] = (aboutCentre - remainder * remainder / rankers) / (4.0 * rankers * rankers);
        }
        return Scores.estimated(means, variances, new double[entities]);
    }
}
