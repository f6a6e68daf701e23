package org.rankconfidence.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.estimate.Agreement;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Every ranker's agreement with the consensus, by name. There may be millions, so it holds arrays, not records. */
final class RankerAgreements extends AbstractList<RankerAgreement> {
    private static final int ROWS_PER_TASK = 256;
    private static final int BYTES_PER_SORTED_NAME = 80;

    private final Rankings rankings;
    private final int[] order;
    private final double[] squaredErrors;
    private final double[] taus;

    RankerAgreements(Rankings rankings, Scores consensus, Job job) {
        int rows = rankings.rows();
        double[] errors = new double[rows];
        double[] correlations = new double[rows];
        job.part(0, 0.7).forEach((rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, 40L * rankings.valueCount(), () -> {
            Agreement agreement = new Agreement(rankings, consensus);
            return task -> {
                for (int row = task * ROWS_PER_TASK; row < Math.min(rows, (task + 1) * ROWS_PER_TASK); row++) {
                    agreement.measure(row);
                    errors[row] = agreement.squaredError();
                    correlations[row] = agreement.kendallTau();
                }
            };
        });
        this.rankings = rankings;
        this.squaredErrors = errors;
        this.taus = correlations;
        this.order = byName(rankings, job.part(0.7, 1));
    }

    static long bytes(Rankings rankings) {
        return (2L * Double.BYTES + Integer.BYTES) * rankings.rows();
    }

    static long scratchBytes(Rankings rankings) {
        return (long) BYTES_PER_SORTED_NAME * rankings.rows();
    }

    private static int[] byName(Rankings rankings, Job job) {
        List<String> names = new ArrayList<>(rankings.rows());
        for (int row = 0; row < rankings.rows(); row++) {
            if (row % ROWS_PER_TASK == 0) {
                job.progress((double) row / rankings.rows());
            }
            names.add(rankings.rankerName(row));
        }
        return NameOrder.sort(names, job::checkCancelled);
    }

    @Override
    public RankerAgreement get(int index) {
        int row = order[index];
        int entities = rankings.blanksAreLast() && rankings.size(row) > 0 ? rankings.entityCount() : rankings.size(row);
        return new RankerAgreement(
                rankings.rankerName(row), entities, unlessNaN(squaredErrors[row]), unlessNaN(taus[row]));
    }

    @Override
    public int size() {
        return order.length;
    }

    private static OptionalDouble unlessNaN(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
