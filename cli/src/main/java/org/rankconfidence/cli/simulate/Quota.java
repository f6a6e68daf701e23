package org.rankconfidence.cli.simulate;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.rankconfidence.Setting;

/** Two equal camps, one favouring the odd entities and one the even. The sample favours one, and weights undo that. */
record Quota(double step) implements Sampler {
    private static final double LEANING = 0.6;
    private static final double SAMPLED_SHARE = 0.85;

    private ValueModel camp(int sign) {
        return new ValueModel.Normal(
                10, entity -> step * (entity + 1) + sign * LEANING * (entity % 2 == 0 ? -1 : 1), entity -> 1);
    }

    @Override
    public Chances truth() {
        return new ValueModel.Camps(0.5, camp(1), camp(-1));
    }

    @Override
    public List<Integer> usualSizes() {
        return List.of(10, 20, 30, 100, 300);
    }

    @Override
    public Sample draw(int rankers, Random random) {
        List<Boolean> favoured = Stream.generate(() -> random.nextDouble() < SAMPLED_SHARE)
                .limit(rankers)
                .toList();
        return Sample.ofRankers(
                favoured.stream()
                        .map(first -> camp(first ? 1 : -1).draw(random))
                        .toList(),
                List.of(Setting.WEIGHT),
                ranker -> List.of(1 / (favoured.get(ranker) ? SAMPLED_SHARE : 1 - SAMPLED_SHARE)));
    }
}
