package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;

/**
 * Compares single rankers with the consensus: the squared error of their ranks, and Kendall's tau-b.
 *
 * <p>Both orders are re-ranked among the entities that the ranker placed, with average ranks for ties. A Fenwick tree
 * over consensus ranks makes that {@code c log N} for c values. It keeps scratch space, so one thread uses it.
 */
public final class Agreement {
    private final Rankings rankings;
    private final Scores consensus;
    private final int[] tree;
    private final double[] averageRanks;
    private final double squaredAverageRanks;
    private final double levelPairs;

    private double squaredError;
    private double kendallTau;

    public Agreement(Rankings rankings, Scores consensus) {
        this.rankings = rankings;
        this.consensus = consensus;
        int entities = rankings.entityCount();
        this.tree = new int[entities + 1];
        int[] sharing = new int[entities + 1];
        for (int entity = 0; entity < entities; entity++) {
            sharing[consensus.rank(entity)]++;
        }
        this.averageRanks = new double[entities];
        Arrays.setAll(averageRanks, entity -> consensus.rank(entity) + (sharing[consensus.rank(entity)] - 1) / 2.0);
        this.squaredAverageRanks =
                Arrays.stream(averageRanks).map(rank -> rank * rank).sum();
        this.levelPairs = Arrays.stream(sharing).mapToDouble(Agreement::pairs).sum();
    }

    /** Measures one ranker. A measure that does not exist is NaN. */
    public void measure(int row) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        double concordance = 0;
        double ownLevel = 0;
        for (int first = start, next; first < end; first = next) {
            next = rankings.endOfLevel(first, end);
            ownLevel += pairs(next - first);
            for (int entry = first; entry < next; entry++) {
                concordance += atMost(rankOf(entry) - 1) - (first - start - atMost(rankOf(entry)));
            }
            change(first, next, 1);
        }
        squaredError = start == end ? Double.NaN : 0;
        double consensusLevel = 0;
        for (int first = start, next; first < end; first = next) {
            next = rankings.endOfLevel(first, end);
            for (int entry = first; entry < next; entry++) {
                int ahead = atMost(rankOf(entry) - 1);
                int level = atMost(rankOf(entry)) - ahead;
                double agreed =
                        rankings.blanksAreLast() ? averageRanks[rankings.entity(entry)] : ahead + (level + 1) / 2.0;
                double error = first - start + (next - first + 1) / 2.0 - agreed;
                squaredError += error * error;
                consensusLevel += (level - 1) / 2.0;
            }
        }
        change(start, end, -1);
        if (rankings.blanksAreLast()) {
            addBlanks(start, end, concordance, ownLevel);
        } else {
            kendallTau = tau(concordance, end - start, ownLevel, consensusLevel);
        }
    }

    /** Takes the blanks' share from totals over all entities, without visiting them. */
    private void addBlanks(int start, int end, double placedConcordance, double placedLevel) {
        int entities = averageRanks.length;
        int blanks = entities - (end - start);
        double blankRank = end - start + (blanks + 1) / 2.0;
        double concordance = placedConcordance;
        squaredError += entities * blankRank * (blankRank - (entities + 1)) + squaredAverageRanks;
        for (int entry = start; entry < end; entry++) {
            double agreed = averageRanks[rankings.entity(entry)];
            squaredError -= (blankRank - agreed) * (blankRank - agreed);
            // Entities behind minus entities ahead. The pairs of two placed entities cancel out.
            concordance += entities + 1 - 2 * agreed;
        }
        kendallTau = tau(concordance, entities, placedLevel + pairs(blanks), levelPairs);
    }

    public double squaredError() {
        return squaredError;
    }

    public double kendallTau() {
        return kendallTau;
    }

    private static double tau(double concordance, int entities, double ownLevel, double consensusLevel) {
        return concordance / Math.sqrt((pairs(entities) - ownLevel) * (pairs(entities) - consensusLevel));
    }

    private static double pairs(int entities) {
        return entities * (entities - 1.0) / 2;
    }

    private int rankOf(int entry) {
        return consensus.rank(rankings.entity(entry));
    }

    private int atMost(int rank) {
        int total = 0;
        for (int node = rank; node > 0; node -= node & -node) {
            total += tree[node];
        }
        return total;
    }

    private void change(int fromEntry, int toEntry, int by) {
        for (int entry = fromEntry; entry < toEntry; entry++) {
            for (int node = rankOf(entry); node < tree.length; node += node & -node) {
                tree[node] += by;
            }
        }
    }
}
