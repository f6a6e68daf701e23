package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** The simulated populations. The first four are those of Zhang's paper. */
enum Population {
    CASE1,
    CASE2,
    CASE3,
    CASE4,
    CLOSE,
    LEVEL,
    CAMPS,
    LIKERT,
    SPARSE,
    TWINS,
    EQUAL;

    private static final int ENTITIES_WITH_BLANKS = 4;
    private static final int SEEN_WHEN_SPARSE = 4;

    ValueModel model() {
        return switch (this) {
            case CASE1, CASE2 -> ValueModel.Normal.evenlySpaced(1, 1);
            case CASE3, CASE4 ->
                new ValueModel.Normal(10, entity -> entity + 1, entity -> entity == 0 ? 3 : entity == 9 ? 4 : 1);
            case CLOSE -> ValueModel.Normal.evenlySpaced(0.2, 1);
            case LEVEL -> ValueModel.Normal.evenlySpaced(0.02, 1);
            case EQUAL -> ValueModel.Normal.evenlySpaced(0, 1);
            case CAMPS ->
                new ValueModel.Camps(
                        0.55, ValueModel.Normal.evenlySpaced(1, 1.5), ValueModel.Normal.evenlySpaced(-1, 1.5));
            case LIKERT ->
                new ValueModel.Rounded(
                        new ValueModel.Normal(10, entity -> 2.6 + 0.15 * (entity + 1), entity -> 1.4 - 0.1 * entity),
                        5);
            case SPARSE -> ValueModel.Normal.evenlySpaced(0.3, 1);
            case TWINS ->
                new ValueModel.Normal(40, entity -> 20.0 * Math.floorDiv(entity, 2) + 0.04 * (entity % 2), entity -> 1);
        };
    }

    /** One row of values for each ranker, with NaN for a blank. */
    double[][] sample(int rankers, Random random) {
        ValueModel model = model();
        double[][] rows = new double[rankers][];
        Arrays.setAll(rows, ranker -> model.draw(random));
        if (this == CASE2 || this == CASE4) {
            int most = Math.max(1, rankers * (this == CASE2 ? 4 : 3) / 10);
            for (int entity : choose(ENTITIES_WITH_BLANKS, model.entities(), random)) {
                for (int ranker : choose(1 + random.nextInt(most), rankers, random)) {
                    rows[ranker][entity] = Double.NaN;
                }
            }
        } else if (this == SPARSE) {
            for (double[] row : rows) {
                for (int entity : choose(row.length - SEEN_WHEN_SPARSE, row.length, random)) {
                    row[entity] = Double.NaN;
                }
            }
        }
        return rows;
    }

    private static List<Integer> choose(int wanted, int from, Random random) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, from).boxed().toList());
        Collections.shuffle(all, random);
        return all.subList(0, wanted);
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
