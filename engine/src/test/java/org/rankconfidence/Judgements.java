package org.rankconfidence;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.RankingsBuilder;
import org.rankconfidence.work.Job;

/** A test table: one row of values for each entity, one column for each ranker, NaN for a blank. */
public record Judgements(List<String> names, double[][] values) {
    public static Judgements of(double[]... values) {
        return new Judgements(
                IntStream.range(0, values.length).mapToObj(i -> "E" + i).toList(), values);
    }

    public static Judgements example(String name) {
        return read(Path.of(System.getProperty("project.root"), "examples", name + ".csv"));
    }

    public static Judgements read(Path file) {
        List<String[]> rows = rows(file);
        return new Judgements(
                rows.stream().map(row -> row[0]).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(row)
                                .skip(1)
                                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** The rows below the header of a CSV file that has no quotes. */
    public static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Entities of rising mean, each with at least one value. */
    public static Judgements random(Random random, int entities, int rankers, double blankShare, boolean ties) {
        double[][] values = new double[entities][rankers];
        double spread = 6 * random.nextDouble() / entities;
        for (int i = 0; i < entities; i++) {
            int kept = random.nextInt(rankers);
            for (int l = 0; l < rankers; l++) {
                double value = spread * i + random.nextGaussian();
                values[i][l] =
                        l != kept && random.nextDouble() < blankShare ? Double.NaN : ties ? Math.rint(value) : value;
            }
        }
        return of(values);
    }

    /** A small table whose size, blanks and ties all follow from the seed. */
    public static Judgements random(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int rankers = 1 + random.nextInt(random.nextBoolean() ? 16 : 90);
        return random(random, 2 + random.nextInt(11), rankers, random.nextInt(3) * 0.35, random.nextBoolean());
    }

    public int entities() {
        return values.length;
    }

    public int rankers() {
        return values[0].length;
    }

    public Judgements map(CellValue value) {
        double[][] mapped = new double[entities()][rankers()];
        for (int i = 0; i < entities(); i++) {
            for (int l = 0; l < rankers(); l++) {
                mapped[i][l] = value.at(i, l);
            }
        }
        return new Judgements(names, mapped);
    }

    /** Gives a cell's new value. */
    public interface CellValue {
        double at(int entity, int ranker);
    }

    /** Writes out what "ranked last" means. */
    public Judgements withBlanksLast() {
        return map((i, l) -> Double.isNaN(values[i][l]) && Arrays.stream(values).anyMatch(row -> !Double.isNaN(row[l]))
                ? 1e9
                : values[i][l]);
    }

    /** Writes out what counts mean. */
    public Judgements repeated(int[] counts) {
        int[] source = IntStream.range(0, rankers())
                .flatMap(l -> IntStream.generate(() -> l).limit(counts[l]))
                .toArray();
        return new Judgements(
                names,
                Arrays.stream(values)
                        .map(row ->
                                Arrays.stream(source).mapToDouble(l -> row[l]).toArray())
                        .toArray(double[][]::new));
    }

    public Rankings rankings(Blanks blanks, int[] counts) {
        return rankings(blanks, counts, Design.plain(false));
    }

    public Rankings rankings(Blanks blanks, int[] counts, Design design) {
        RankingsBuilder builder =
                new RankingsBuilder(new RankerSorter(), Job.of(Caller.SILENT).memory());
        int[] placed = new int[entities()];
        double[] given = new double[entities()];
        for (int l = 0; l < rankers(); l++) {
            int size = 0;
            for (int i = 0; i < placed.length; i++) {
                placed[size] = i;
                given[size] = values[i][l];
                size += Double.isNaN(values[i][l]) ? 0 : 1;
            }
            builder.add(placed, given, size, counts[l]);
        }
        return builder.build(names, l -> "R" + l, blanks, design);
    }

    public Rankings rankings(Blanks blanks) {
        return rankings(blanks, IntStream.generate(() -> 1).limit(rankers()).toArray());
    }

    public InputTable table() {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < entities(); i++) {
            rows.add(new ArrayList<>(List.of(names.get(i))));
            for (double value : values[i]) {
                rows.get(i).add(Double.isNaN(value) ? null : value);
            }
        }
        return MemoryTable.of(
                Stream.concat(Stream.of("Name"), rankerNames().stream()).toList(), rows);
    }

    public DataOptions data() {
        return DataOptions.defaults().withColumns(rankerNames()).withBest(Best.LOWEST);
    }

    private List<String> rankerNames() {
        return IntStream.range(0, rankers()).mapToObj(l -> "R" + l).toList();
    }

    public IntervalResult intervals(RankOptions options) {
        return RankConfidence.intervals(table(), data(), options, Caller.SILENT);
    }

    public List<RankInterval> ranked(RankOptions options) {
        return intervals(options).groups().get(0).ranked();
    }

    public EstimateResult estimate(RankOptions options) {
        return RankConfidence.estimate(table(), data(), options, Caller.SILENT);
    }
}
