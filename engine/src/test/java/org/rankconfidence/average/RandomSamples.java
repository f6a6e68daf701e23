package org.rankconfidence.average;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.Evidence;
import org.rankconfidence.rankings.Origin;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.SamplesBuilder;
import org.rankconfidence.work.Job;

/** Made-up rows of any form, which give both the engine's samples and a plain list of every value. */
record RandomSamples(Form form, int entities, List<Row> rows, boolean clustered, Best best) {
    enum Form {
        VALUES,
        RANKERS,
        CHOICES
    }

    /** The values are by entity, with NaN for none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(double[] values, int count, double weight, int unit) {}

    private static final int FIRST_UNNAMED = 100;

    /** The seed's lowest bits choose weights, clusters, counts, amounts and the direction. */
    static RandomSamples of(Form form, int entities, int seed) {
        Random random = new Random(31L * seed + form.ordinal());
        boolean clustered = (seed & 2) != 0;
        List<Row> rows = new ArrayList<>();
        for (int row = entities + random.nextInt(25); row >= 0; row--) {
            double[] values = new double[entities];
            int sure = row < entities ? row : random.nextInt(entities);
            for (int entity = 0; entity < entities; entity++) {
                double value = (seed & 8) == 0 ? 1 + random.nextInt(5) : random.nextGaussian() + entity;
                boolean given = entity == sure || (form != Form.VALUES && random.nextBoolean());
                values[entity] = !given ? Double.NaN : form == Form.CHOICES ? 1 : value;
            }
            rows.add(new Row(
                    values,
                    (seed & 4) == 0 ? 1 : 1 + random.nextInt(3),
                    (seed & 1) == 0 ? 1 : 0.2 + random.nextDouble(),
                    clustered ? random.nextInt(9) - 1 : form == Form.VALUES ? SamplesBuilder.ALONE : row));
        }
        return new RandomSamples(form, entities, rows, clustered, (seed & 16) == 0 ? Best.LOWEST : Best.HIGHEST);
    }

    RandomSamples with(List<Row> others) {
        return new RandomSamples(form, entities, others, clustered, best);
    }

    RandomSamples map(DoubleUnaryOperator code) {
        return with(rows.stream()
                .map(row ->
                        new Row(Arrays.stream(row.values()).map(code).toArray(), row.count(), row.weight(), row.unit()))
                .toList());
    }

    /** Each count as that many rows. */
    RandomSamples repeated() {
        List<Row> single = new ArrayList<>();
        for (Row row : rows) {
            for (int copy = 0; copy < row.count(); copy++) {
                single.add(new Row(row.values(), 1, row.weight(), clustered ? row.unit() : SamplesBuilder.ALONE));
            }
        }
        return with(single);
    }

    Samples samples() {
        SamplesBuilder builder = new SamplesBuilder(Job.of(Caller.SILENT).memory());
        for (Row row : rows) {
            int[] given = IntStream.range(0, entities)
                    .filter(entity -> !Double.isNaN(row.values()[entity]))
                    .toArray();
            double[] values = IntStream.of(given)
                    .mapToDouble(entity -> row.values()[entity])
                    .toArray();
            switch (form) {
                case VALUES -> builder.add(given[0], values[0], row.count(), row.weight(), row.unit());
                case RANKERS -> builder.addRanker(given, values, given.length, row.count(), row.weight(), row.unit());
                case CHOICES -> builder.addChoice(given, given.length, row.count(), row.weight(), row.unit());
            }
        }
        return builder.build(
                IntStream.range(0, entities).mapToObj(entity -> "E" + entity).toList(),
                1,
                new Origin(best, Evidence.Counted.RATINGS, true, clustered, unit -> "U" + unit, List.of(), null));
    }

    /** Named units keep their numbers, and the others follow. */
    List<PlainSamples.Value> plain() {
        List<PlainSamples.Value> values = new ArrayList<>();
        int next = FIRST_UNNAMED;
        for (Row row : repeated().rows()) {
            int unit = row.unit() < 0 ? next++ : row.unit();
            for (int entity = 0; entity < entities; entity++) {
                double value = row.values()[entity];
                if (form == Form.CHOICES || !Double.isNaN(value)) {
                    values.add(new PlainSamples.Value(entity, Double.isNaN(value) ? 0 : value, row.weight(), unit));
                }
            }
        }
        return values;
    }
}
