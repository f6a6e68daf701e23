package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;

/**
 * Games between twenty entities that follow the Bradley–Terry model.
 *
 * @param frequency how often two entities meet, as a share of how often the most frequent pair could
 */
record Games(ToDoubleBiFunction<Integer, Integer> frequency) implements Sampler, Chances {
    private static final int ENTITIES = 20;

    /** Entities mostly meet opponents of their own level. */
    static Games ladder() {
        return new Games((one, other) -> Math.exp(-1.5 * Math.abs(weakness(one) - weakness(other))));
    }

    /** Every fourth entity plays a twentieth as often. */
    static Games newcomers() {
        return new Games((one, other) -> (one % 4 == 3 ? 0.05 : 1) * (other % 4 == 3 ? 0.05 : 1));
    }

    /** Evenly from −3 to 3. */
    private static double weakness(int entity) {
        return 6.0 * entity / (ENTITIES - 1) - 3;
    }

    @Override
    public int entities() {
        return ENTITIES;
    }

    @Override
    public double chanceOfLosing(int entity, int opponent) {
        return 1 / (1 + Math.exp(weakness(opponent) - weakness(entity)));
    }

    @Override
    public Chances truth() {
        return this;
    }

    @Override
    public List<Integer> usualSizes() {
        return List.of(100, 300, 1000);
    }

    @Override
    public Sample draw(int games, Random random) {
        List<List<Object>> rows = new ArrayList<>();
        while (rows.size() < games) {
            int one = random.nextInt(ENTITIES);
            int other = random.nextInt(ENTITIES);
            if (one != other && random.nextDouble() < frequency.applyAsDouble(one, other)) {
                boolean lost = random.nextDouble() < chanceOfLosing(one, other);
                rows.add(List.of(Sample.name(lost ? other : one), Sample.name(lost ? one : other)));
            }
        }
        return new Sample(
                List.of("Winner", "Loser"),
                rows,
                DataOptions.defaults()
                        .withLayout(Layout.HEAD_TO_HEAD)
                        .withFirstColumn("Winner")
                        .withSecondColumn("Loser"));
    }
}
