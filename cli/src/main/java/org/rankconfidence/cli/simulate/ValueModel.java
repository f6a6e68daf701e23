package org.rankconfidence.cli.simulate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;

/** How a simulated ranker values the entities, which count from 0. Lower is better. */
interface ValueModel extends Chances {
    NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    double[] draw(RandomGenerator random);

    /** The same, with one entity's values moved. */
    ValueModel moved(int entity, double by);

    /** Independent normal values. */
    record Normal(int entities, IntToDoubleFunction mean, IntToDoubleFunction spread)
            implements ValueModel, Chances.WithMeans {
        /** Ten entities whose means are a step apart. */
        static Normal evenlySpaced(double step, double spread) {
            return new Normal(10, entity -> step * (entity + 1), entity -> spread);
        }

        @Override
        public double[] draw(RandomGenerator random) {
            double[] values = new double[entities];
            Arrays.setAll(
                    values,
                    entity -> mean.applyAsDouble(entity) + spread.applyAsDouble(entity) * random.nextGaussian());
            return values;
        }

        @Override
        public double meanOf(int entity) {
            return mean.applyAsDouble(entity);
        }

        @Override
        public Normal moved(int mover, double by) {
            return new Normal(entities, entity -> mean.applyAsDouble(entity) + (entity == mover ? by : 0), spread);
        }

        @Override
        public double chanceOfLosing(int entity, int opponent) {
            double gap = mean.applyAsDouble(entity) - mean.applyAsDouble(opponent);
            return STANDARD.cumulativeProbability(
                    gap / Math.hypot(spread.applyAsDouble(entity), spread.applyAsDouble(opponent)));
        }
    }

    /** Each ranker belongs to one of two camps. */
    record Camps(double firstShare, ValueModel first, ValueModel second) implements ValueModel {
        @Override
        public int entities() {
            return first.entities();
        }

        @Override
        public double[] draw(RandomGenerator random) {
            return (random.nextDouble() < firstShare ? first : second).draw(random);
        }

        @Override
        public Camps moved(int entity, double by) {
            return new Camps(firstShare, first.moved(entity, by), second.moved(entity, by));
        }

        @Override
        public double chanceOfLosing(int entity, int opponent) {
            return firstShare * first.chanceOfLosing(entity, opponent)
                    + (1 - firstShare) * second.chanceOfLosing(entity, opponent);
        }
    }

    /** Normal values, rounded and clipped to a scale from 1 to {@code points}. */
    record Rounded(Normal latent, int points) implements ValueModel {
        @Override
        public int entities() {
            return latent.entities();
        }

        @Override
        public double[] draw(RandomGenerator random) {
            return Arrays.stream(latent.draw(random))
                    .map(value -> Math.max(1, Math.min(points, Math.rint(value))))
                    .toArray();
        }

        @Override
        public Rounded moved(int entity, double by) {
            return new Rounded(latent.moved(entity, by), points);
        }

        @Override
        public double chanceOfLosing(int entity, int opponent) {
            double chance = 0;
            for (int point = 1; point <= points; point++) {
                chance += (atMost(entity, point) - atMost(entity, point - 1))
                        * (atMost(opponent, point) + atMost(opponent, point - 1))
                        / 2;
            }
            return chance;
        }

        private double atMost(int entity, int point) {
            if (point == 0 || point == points) {
                return point == 0 ? 0 : 1;
            }
            return STANDARD.cumulativeProbability((point + 0.5 - latent.mean().applyAsDouble(entity))
                    / latent.spread().applyAsDouble(entity));
        }
    }
}
