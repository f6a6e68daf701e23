package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.rankconfidence.Setting;

/** Clusters of rankers who share most of their opinion. */
record Juries(double step) implements Sampler {
    private static final int MOST_JURORS = 9;
    private static final double OWN_SPREAD = 0.6;

    @Override
    public Chances truth() {
        return ValueModel.Normal.evenlySpaced(step, Math.hypot(1, OWN_SPREAD));
    }

    @Override
    public List<Integer> usualSizes() {
        return List.of(10, 20, 80);
    }

    @Override
    public Sample draw(int juries, Random random) {
        List<double[]> rows = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int jury = 1; jury <= juries; jury++) {
            double[] shared = ValueModel.Normal.evenlySpaced(step, 1).draw(random);
            for (int left = 1 + random.nextInt(MOST_JURORS); left > 0; left--) {
                rows.add(Arrays.stream(shared)
                        .map(value -> value + OWN_SPREAD * random.nextGaussian())
                        .toArray());
                names.add("Jury " + jury);
            }
        }
        return Sample.ofRankers(rows, List.of(Setting.CLUSTER), ranker -> List.of(names.get(ranker)));
    }
}
