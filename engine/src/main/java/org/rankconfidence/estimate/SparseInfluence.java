package org.rankconfidence.estimate;

import java.util.function.DoubleConsumer;
import org.rankconfidence.rankings.Rankings;

/** The {@link Kernel#SPARSE} form: each value meets the other values of its ranker. */
final class SparseInfluence implements Influence {
    private static final int LONG_ROW = 256;

    private final Rankings rankings;
    private final Weighting weighting;

    SparseInfluence(Rankings rankings, Weighting weighting) {
        this.rankings = rankings;
        this.weighting = weighting;
    }

    @Override
    public void visit(Tile tile, Sink sink, DoubleConsumer advance) {
        for (int row = tile.fromRow(); row < tile.toRow(); row++) {
            if (rankings.size(row) > LONG_ROW) {
                advance.accept(0);
            }
            int end = rankings.start(row + 1);
            for (int entry = rankings.start(row); entry < end; entry++) {
                if (tile.holds(rankings.entity(entry))) {
                    visitValue(entry, row, sink);
                }
            }
        }
        advance.accept(1);
    }

    /** The entity itself is among the level entries, with a weight of zero. */
    private void visitValue(int own, int row, Sink sink) {
        int entity = rankings.entity(own);
        int end = rankings.start(row + 1);
        int firstLevel = rankings.startOfLevel(own);
        int firstBehind = rankings.endOfLevel(own, end);
        double observed = 0;
        double expected = 0;
        for (int entry = rankings.start(row); entry < end; entry++) {
            int opponent = rankings.entity(entry);
            double weight = weighting.weight(entity, opponent);
            expected += weight * weighting.expected(entity, opponent);
            if (entry < firstBehind) {
                observed += entry < firstLevel ? weight : weight * weighting.tieCredit();
            }
        }
        sink.accept(own, row, observed, expected);
    }
}
