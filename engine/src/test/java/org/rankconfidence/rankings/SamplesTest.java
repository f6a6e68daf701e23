package org.rankconfidence.rankings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rankconfidence.rankings.SamplesBuilder.ALONE;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Evidence;
import org.rankconfidence.Wording;
import org.rankconfidence.work.MemoryBudget;

class SamplesTest {
    private static final Origin PLAIN = Origin.plain(Best.HIGHEST, Evidence.Counted.RATINGS);

    private final MemoryBudget memory = new MemoryBudget(1 << 28, Wording.COMMAND_LINE);
    private final SamplesBuilder builder = new SamplesBuilder(memory);

    @Test
    void countsEachDistinctValueHoweverManyThereAre() {
        Random random = new Random(1);
        Map<Double, double[]> expected = new TreeMap<>();
        for (int row = 0; row < 30_000; row++) {
            double value = (random.nextInt(20_000) - 100) / 100.0;
            // Weights first appear when many values have been counted without.
            double weight = row < 5_000 ? 1 : 1 + random.nextInt(3);
            builder.add(0, value, 2, weight, ALONE);
            double[] sums = expected.computeIfAbsent(value, key -> new double[3]);
            sums[0] += 2;
            sums[1] += 2 * weight;
            sums[2] += 2 * weight * weight;
        }

        Histogram found = builder.build(List.of("A"), 1, PLAIN).all(0);

        assertEquals(expected.size(), found.size());
        int at = 0;
        for (Map.Entry<Double, double[]> entry : expected.entrySet()) {
            assertEquals(entry.getKey(), found.value(at));
            assertEquals(entry.getValue()[0], (double) found.count(at));
            assertEquals(entry.getValue()[1], found.weight(at));
            assertEquals(entry.getValue()[2], found.squaredWeights(at++));
        }
    }

    @Test
    void starsTakeNoMemoryForEachRow() {
        for (int row = 0; row < 200_000; row++) {
            builder.add(row % 7, row % 5 == 0 ? -0.0 : row % 4, 1, 1, ALONE);
        }

        assertThat(memory.reserved()).isLessThan(2_000);
        assertThat(builder.build(names(7), 1, PLAIN).all(3).size()).isEqualTo(4);
    }

    @Test
    void entitiesWithTooFewValuesAreDroppedFromACatalogueOfAnySize() {
        for (int entity = 1; entity < 50_000; entity++) {
            builder.add(entity, entity, entity % 20_000 == 0 ? 2 : 1, 1, ALONE);
            builder.add(entity, 3, 1, 1, entity % 9);
        }

        Samples samples = builder.build(names(50_000), 3, PLAIN);

        assertThat(samples.entities()).containsExactly("E20000", "E40000");
        assertThat(samples.all(1).value(1)).isEqualTo(40_000);
        assertThat(samples.count()).isEqualTo(6);
        assertThat(samples.unrated()).containsExactly("E0");
        assertThat(samples.unranked()).hasSize(49_997).startsWith(new Group.Unranked("E1", 2));
    }

    @Test
    void recodingMergesValuesAndRestrictingKeepsTheUnits() {
        for (int value = 1; value <= 5; value++) {
            builder.add(0, value, value, 1, ALONE);
            builder.add(1, value, 1, 1, value);
            builder.add(2, value, 1, 1, value + 3);
        }
        Samples samples = builder.build(names(3), 1, PLAIN);

        Samples topTwo = samples.recoded(value -> value >= 4 ? 1 : 0, Best.HIGHEST, List.of());
        Samples fewer = samples.restrictedTo(List.of("E0", "E2"));

        assertThat(List.of(topTwo.all(0).count(1), topTwo.all(1).count(1))).containsExactly(9L, 2L);
        assertThat(fewer.counts()).containsExactly(15, 5);
        assertThat(fewer.units().count()).isEqualTo(samples.units().count());
        assertThat(samples.counts()).containsExactly(15, 5, 5);
    }

    @Test
    void onlyTheRatiosOfWeightsMatter() {
        builder.add(0, 1, 1, 1e-250, ALONE);
        builder.add(1, 1, 1, 3e-250, ALONE);

        assertEquals(1.6, builder.build(names(2), 1, PLAIN).spread().effective(), 1e-12);
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(entity -> "E" + entity).toList();
    }
}
