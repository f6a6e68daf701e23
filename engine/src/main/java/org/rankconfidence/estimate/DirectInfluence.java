package org.rankconfidence.estimate;

import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** The {@link Kernel#DIRECT} form: each value meets the other values of its ranker. */
final class DirectInfluence implements Influence {
    private static final int LONG_ROW = 256;

    private final Rankings rankings;
    private final Weighting weighting;
    private final Job job;

    DirectInfluence(Rankings rankings, Weighting weighting, Job job) {
        this.rankings = rankings;
        this.weighting = weighting;
        this.job = job;
    }

    @Override
    public void visit(Tile tile, Sink sink) {
        for (int row = tile.fromRow(); row < tile.toRow(); row++) {
            if (rankings.size(row) > LONG_ROW) {
                job.checkCancelled();
            }
            int end = rankings.start(row + 1);
            for (int first = rankings.start(row), next; first < end; first = next) {
                next = rankings.endOfLevel(first, end);
                for (int entry = first; entry < next; entry++) {
                    if (tile.holds(rankings.entity(entry))) {
                        visitValue(rankings.entity(entry), row, first, next, sink);
                    }
                }
            }
        }
    }

    /** The entity itself is among the level entries, with a weight of zero. */
    private void visitValue(int entity, int row, int firstLevel, int firstBehind, Sink sink) {
        double observed = 0;
        double expected = 0;
        int end = rankings.start(row + 1);
        for (int entry = rankings.start(row); entry < end; entry++) {
            int opponent = rankings.entity(entry);
            double weight = weighting.weight(entity, opponent);
            expected += weight * weighting.expected(entity, opponent);
            if (entry < firstBehind) {
                observed += entry < firstLevel ? weight : weight * weighting.tieCredit();
            }
        }
        sink.accept(entity, row, observed, expected);
    }
}
