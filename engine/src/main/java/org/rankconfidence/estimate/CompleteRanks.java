package org.rankconfidence.estimate;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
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
        // Ties cannot be predicted, so a level's two ends are found without a branch, each in a pass of its own.
        int[] ahead = new int[rankings.entityCount()];
        for (int row = tile.fromRow(); row < tile.toRow(); row++) {
            int start = rankings.start(row);
            int size = rankings.size(row);
            double blankRank = blankRank(row);
            for (int at = 0, first = 0; at < size; at++) {
                first += (at - first) & -rankings.levelStep(start + at);
                ahead[at] = first;
            }
            for (int at = size - 1, next = size; at >= 0; at--) {
                sink.accept(start + at, row, rank(ahead[at], next - ahead[at]), blankRank);
                next += (at - next) & -rankings.levelStep(start + at);
            }
        }
        advance.accept(1);
    }

    double blankRank(int row) {
        return rank(rankings.size(row), rankings.entityCount() - rankings.size(row));
    }

    private double rank(int ahead, int level) {
        return 1 + ahead + tieCredit * (level - 1);
    }

    /** The mean rank, and the variance of that mean. Doubled ranks are whole numbers, so all sums are exact. */
    Scores scores(Job job) {
        int entities = rankings.entityCount();
        List<Tile.Stripe> stripes = Tile.byRankers(0, rankings.rows(), entities);
        long[][] sums = new long[stripes.size()][entities];
        long[][] squares = new long[stripes.size()][entities];
        Influence.visitAll(
                stripes,
                5L * rankings.valueCount(),
                () -> this,
                stripe -> beyondBlank(sums[stripe], squares[stripe]),
                job);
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
            long sum = blankSum + total(sums, entity);
            // Centre on a whole number first: the subtraction that would lose digits is then exact.
            long centre = sum / rankers;
            long aboutCentre = blankSquares + total(squares, entity) - centre * (2 * sum - centre * rankers);
            double remainder = (double) (sum % rankers);
            means[entity] = sum / (2.0 * rankers);
            variances[entity] = (aboutCentre - remainder * remainder / rankers) / (4.0 * rankers * rankers);
        }
        return Scores.estimated(means, variances, new double[entities]);
    }

    /** Each entity's mean rank under the rankers' weights. */
    double[] weightedMeans(Job job) {
        Units units = rankings.units();
        List<Tile.Stripe> stripes = Tile.byRankers(0, rankings.rows(), rankings.entityCount());
        double[] means = Influence.sumByEntity(
                rankings.entityCount(),
                stripes,
                5L * rankings.valueCount(),
                () -> this,
                sums -> (entry, row, rank, blankRank) ->
                        sums[rankings.entity(entry)] += units.mass(row) * (rank - blankRank),
                job);
        double total = 0;
        double blanks = 0;
        for (int row = 0; row < rankings.rows(); row++) {
            double mass = rankings.size(row) == 0 ? 0 : units.mass(row);
            total += mass;
            blanks += mass * blankRank(row);
        }
        for (int entity = 0; entity < means.length; entity++) {
            means[entity] = (means[entity] + blanks) / total;
        }
        return means;
    }

    private Sink beyondBlank(long[] sums, long[] squares) {
        return (entry, row, rank, blankRank) -> {
            long excess = rankings.count(row) * (long) (2 * (rank - blankRank));
            sums[rankings.entity(entry)] += excess;
            squares[rankings.entity(entry)] += excess * (long) (2 * (rank + blankRank));
        };
    }

    private static long total(long[][] byStripe, int entity) {
        long total = 0;
        for (long[] stripe : byStripe) {
            total += stripe[entity];
        }
        return total;
    }
}
