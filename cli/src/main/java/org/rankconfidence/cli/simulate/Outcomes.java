package org.rankconfidence.cli.simulate;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The values that each entity of a league gets from its own customers. */
interface Outcomes extends Chances.WithMeans {
    /** How often each value came up in so many draws. */
    Map<Double, Integer> draw(int entity, int count, Random random);

    /** The stars by which a review falls short of five. Each entity's reviews lean lower than the last one's. */
    static Outcomes stars(int entities, double tilt) {
        double[] first = {0.60, 0.23, 0.08, 0.04, 0.05};
        return new Scale(IntStream.range(0, entities)
                .mapToObj(entity -> {
                    double[] odds = new double[first.length];
                    Arrays.setAll(odds, lacking -> first[lacking] * Math.exp(tilt * entity * lacking));
                    double total = Arrays.stream(odds).sum();
                    return Arrays.stream(odds).map(own -> own / total).toArray();
                })
                .toArray(double[][]::new));
    }

    /** 1 for a defect, and else 0. */
    static Outcomes defects(int entities, IntToDoubleFunction chance) {
        return new Scale(IntStream.range(0, entities)
                .mapToObj(entity -> new double[] {1 - chance.applyAsDouble(entity), chance.applyAsDouble(entity)})
                .toArray(double[][]::new));
    }

    /** Takes for each entity the chances of the values 0, 1, 2 and so on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Scale(double[][] chances) implements Outcomes {
        @Override
        public int entities() {
            return chances.length;
        }

        @Override
        public Map<Double, Integer> draw(int entity, int count, Random random) {
            double[] own = chances[entity];
            int[] times = new int[own.length];
            for (int drawn = 0; drawn < count; drawn++) {
                int value = 0;
                for (double left = random.nextDouble() - own[0]; left >= 0 && value < own.length - 1; ) {
                    left -= own[++value];
                }
                times[value]++;
            }
            Map<Double, Integer> found = new TreeMap<>();
            for (int value = 0; value < own.length; value++) {
                if (times[value] > 0) {
                    found.put((double) value, times[value]);
                }
            }
            return found;
        }

        @Override
        public double meanOf(int entity) {
            return IntStream.range(0, chances[entity].length)
                    .mapToDouble(value -> value * chances[entity][value])
                    .sum();
        }

        @Override
        public double chanceOfLosing(int entity, int opponent) {
            double chance = 0;
            double below = 0;
            for (int value = 0; value < chances[entity].length; value++) {
                chance += chances[entity][value] * (below + chances[opponent][value] / 2);
                below += chances[opponent][value];
            }
            return chance;
        }
    }

    /** Amounts whose logarithms are normal, with a deviation of 1 and means a step apart. */
    record LogNormal(int entities, double step) implements Outcomes {
        @Override
        public Map<Double, Integer> draw(int entity, int count, Random random) {
            Map<Double, Integer> found = new TreeMap<>();
            for (int drawn = 0; drawn < count; drawn++) {
                found.merge(Math.exp(step * entity + random.nextGaussian()), 1, Integer::sum);
            }
            return found;
        }

        @Override
        public double meanOf(int entity) {
            return Math.exp(step * entity + 0.5);
        }

        @Override
        public double chanceOfLosing(int entity, int opponent) {
            return ValueModel.STANDARD.cumulativeProbability(step * (entity - opponent) / Math.sqrt(2));
        }
    }
}
