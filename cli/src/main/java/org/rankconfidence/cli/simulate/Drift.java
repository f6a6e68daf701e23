package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.rankconfidence.Criterion;
import org.rankconfidence.Periods;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;

/**
 * Periods as rankers. Each entity's luck is a stationary AR(1) series of variance 1.
 *
 * @param carryOver for each entity, the correlation between one period and the next
 */
record Drift(double step, IntToDoubleFunction carryOver) implements Sampler {
    @Override
    public ValueModel.Normal truth() {
        return ValueModel.Normal.evenlySpaced(step, 1);
    }

    @Override
    public List<Integer> usualSizes() {
        return List.of(12, 36, 104);
    }

    @Override
    public List<Criterion> criteria() {
        return List.of(Criterion.CPDP, Criterion.MEAN, Criterion.CTPDP, Criterion.STRENGTH);
    }

    @Override
    public Set<Warning.Kind> cautions() {
        return Set.of(Warning.Kind.SLOW_DRIFT, Warning.Kind.SHORT_SERIES, Warning.Kind.CARRY_OVER);
    }

    @Override
    public Sample draw(int periods, Random random) {
        ValueModel.Normal model = truth();
        double[] luck = new double[model.entities()];
        List<double[]> rows = new ArrayList<>();
        for (int period = 0; period < periods; period++) {
            for (int entity = 0; entity < luck.length; entity++) {
                double kept = period == 0 ? 0 : carryOver.applyAsDouble(entity);
                luck[entity] = kept * luck[entity] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            }
            double[] values = new double[luck.length];
            Arrays.setAll(values, entity -> model.meanOf(entity) + luck[entity]);
            rows.add(values);
        }
        Sample sample = Sample.ofRankers(rows, List.of(Setting.RANKER), period -> List.of("Period " + (period + 1)));
        return sample.readAs(sample.data().withPeriods(Periods.YES));
    }
}
