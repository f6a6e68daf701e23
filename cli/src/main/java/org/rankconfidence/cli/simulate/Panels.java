package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Independent rankers of equal weight.
 *
 * @param blanking turns some of a panel's values into NaN
 */
record Panels(ValueModel truth, BiConsumer<List<double[]>, Random> blanking) implements Sampler {
    private static final int ENTITIES_WITH_BLANKS = 4;

    static Panels complete(ValueModel model) {
        return new Panels(model, (rows, random) -> {});
    }

    /** Four entities each lose from one value up to this many tenths of them. */
    static Panels withThinEntities(ValueModel model, int tenths) {
        return new Panels(model, (rows, random) -> {
            int most = Math.max(1, rows.size() * tenths / 10);
            for (int entity : choose(ENTITIES_WITH_BLANKS, model.entities(), random)) {
                for (int ranker : choose(1 + random.nextInt(most), rows.size(), random)) {
                    rows.get(ranker)[entity] = Double.NaN;
                }
            }
        });
    }

    static Panels eachSeeing(ValueModel model, int seen) {
        return new Panels(model, (rows, random) -> {
            for (double[] row : rows) {
                for (int entity : choose(row.length - seen, row.length, random)) {
                    row[entity] = Double.NaN;
                }
            }
        });
    }

    /** Some rankers see everything, and the others each entity by chance. */
    static Panels uneven(ValueModel model, double shareSeeingAll, double chanceOfSeeing) {
        return new Panels(model, (rows, random) -> {
            for (double[] row : rows) {
                if (random.nextDouble() >= shareSeeingAll) {
                    Arrays.setAll(row, entity -> random.nextDouble() < chanceOfSeeing ? row[entity] : Double.NaN);
                }
            }
        });
    }

    private static List<Integer> choose(int wanted, int from, Random random) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, from).boxed().toList());
        Collections.shuffle(all, random);
        return all.subList(0, wanted);
    }

    @Override
    public List<Integer> usualSizes() {
        return List.of(5, 10, 20, 55, 200);
    }

    @Override
    public Sample draw(int rankers, Random random) {
        List<double[]> rows =
                Stream.generate(() -> truth.draw(random)).limit(rankers).toList();
        return Sample.ofRankers(blanked(rows, random), List.of(), ranker -> List.of());
    }

    /** Blanks that leave nothing to rank, as they can with one ranker, are drawn again. */
    List<double[]> blanked(List<double[]> complete, Random random) {
        while (true) {
            List<double[]> rows = complete.stream().map(double[]::clone).toList();
            blanking.accept(rows, random);
            long rated = IntStream.range(0, truth.entities())
                    .filter(entity -> rows.stream().anyMatch(row -> !Double.isNaN(row[entity])))
                    .count();
            if (rated >= 2) {
                return rows;
            }
        }
    }
}
