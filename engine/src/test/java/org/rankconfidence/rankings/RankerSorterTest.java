package org.rankconfidence.rankings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankerSorterTest {
    private static final double[] STARTS = {0, 1, -3, 40, Integer.MIN_VALUE, Integer.MAX_VALUE - 4.0, 1e18};
    private static final double[] ODD = {-0.0, 0.5, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};

    @Test
    void sortsEachRankerAlikeWhateverCameBefore() {
        Random random = new Random(3);
        RankerSorter sorter = new RankerSorter();
        for (int ranker = 0; ranker < 20_000; ranker++) {
            double start = STARTS[random.nextInt(STARTS.length)];
            int span = 1 + random.nextInt(random.nextBoolean() ? 5 : 100);
            double[] values = new double[random.nextInt(14)];
            Arrays.setAll(
                    values,
                    i -> random.nextInt(40) == 0 ? ODD[random.nextInt(ODD.length)] : start + random.nextInt(span));

            char[] sorted = new char[values.length];
            sorter.sort(IntStream.range(0, values.length).toArray(), values, values.length, sorted, 0);

            assertThat(sorted).isEqualTo(plainlySorted(values));
        }
    }

    private static char[] plainlySorted(double[] values) {
        Integer[] order = IntStream.range(0, values.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(entity -> values[entity] + 0.0));
        char[] entries = new char[values.length];
        for (int place = 0; place < order.length; place++) {
            boolean level = place > 0 && values[order[place]] == values[order[place - 1]];
            entries[place] = (char) (order[place] | (level ? Rankings.LEVEL : 0));
        }
        return entries;
    }
}
