package org.rankconfidence.input;

import static org.rankconfidence.input.Tables.TERMINAL;
import static org.rankconfidence.input.Tables.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;

/** One made-up panel's judgements of five drinks, in the shapes that exports have. */
public final class Panels {
    public static final List<String> DRINKS = List.of("Tea", "Milk", "Juice", "Cocoa", "Water");

    private final int[][] ranks;

    public Panels(int rankers, long seed) {
        Random random = new Random(seed);
        ranks = new int[rankers][];
        for (int ranker = 0; ranker < rankers; ranker++) {
            double[] taste = IntStream.range(0, 5)
                    .mapToDouble(drink -> drink + 1.2 * random.nextGaussian())
                    .toArray();
            ranks[ranker] = IntStream.range(0, 5)
                    .map(drink -> 1
                            + (int) Arrays.stream(taste)
                                    .filter(other -> other < taste[drink])
                                    .count())
                    .toArray();
        }
    }

    /** The right result, worked out here: each drink's mean rank. */
    public Map<String, Double> meanRanks() {
        return IntStream.range(0, 5)
                .boxed()
                .collect(Collectors.toMap(
                        DRINKS::get,
                        drink -> Arrays.stream(ranks)
                                .mapToInt(own -> own[drink])
                                .average()
                                .orElseThrow()));
    }

    public static boolean gives(InputTable table, DataOptions data, Map<String, Double> expected) {
        RankOptions byPosition = RankOptions.defaults().withCriterion(Criterion.CPDP);
        List<RankInterval> ranked = RankConfidence.intervals(table, data, byPosition, TERMINAL)
                .groups()
                .get(0)
                .ranked();
        return ranked.size() == expected.size()
                && ranked.stream()
                        .allMatch(row -> Math.abs(row.score() - expected.getOrDefault(row.entity(), 0.0)) < 1e-9);
    }

    /** A rating that keeps the ranker's order, with high values good. Rankers differ in how generous they are. */
    public static String points(int ranker, int rank) {
        return "" + (14 + ranker % 3 - 2 * rank);
    }

    public static String rank(int ranker, int rank) {
        return "" + rank;
    }

    /** A row for each ranker: its start, with "#" for the ranker's number, then a cell for each drink. */
    public InputTable rows(List<String> headers, String start, BiFunction<Integer, Integer, String> cell) {
        Stream<String> body = IntStream.range(0, ranks.length)
                .mapToObj(ranker -> start.replace("#", "" + (ranker + 1))
                        + each(drink -> cell.apply(ranker, ranks[ranker][drink]), "|"));
        return table(Stream.concat(headers.stream(), body).toArray(String[]::new));
    }

    public InputTable rows(String header, String start, BiFunction<Integer, Integer, String> cell) {
        return rows(List.of(header), start, cell);
    }

    /** A header with a column for each drink, whose name takes the place of "@". */
    public static String headed(String pattern) {
        return each(drink -> pattern.replace("@", DRINKS.get(drink)), "|");
    }

    public InputTable columns(String first, IntFunction<String> rankerName, BiFunction<Integer, Integer, String> cell) {
        String header = IntStream.range(0, ranks.length).mapToObj(rankerName).collect(Collectors.joining("|"));
        return table(
                first + "|" + header,
                5,
                row -> DRINKS.get(row - 1) + "|"
                        + IntStream.range(0, ranks.length)
                                .mapToObj(ranker -> cell.apply(ranker, ranks[ranker][row - 1]))
                                .collect(Collectors.joining("|")));
    }

    public InputTable ratings(String header, BiFunction<Integer, Integer, String> cell) {
        return table(header, 5 * ranks.length, row -> {
            int ranker = (row - 1) / 5;
            return "p" + ranker + "|" + DRINKS.get((row - 1) % 5) + "|"
                    + cell.apply(ranker, ranks[ranker][(row - 1) % 5]);
        });
    }

    public InputTable lists(String header, String start, String separator) {
        return table(
                header,
                ranks.length,
                row -> start.replace("#", "" + row) + each(place -> drinkAt(row - 1, place + 1), separator));
    }

    /** Every ranker compares every pair. The result is made from whether the first drink won, and the two names. */
    public InputTable games(String header, BiFunction<Boolean, List<String>, String> result) {
        List<String> lines = new ArrayList<>(List.of(header));
        for (int ranker = 0; ranker < ranks.length; ranker++) {
            for (int pair = 0; pair < 25; pair++) {
                int first = pair / 5;
                int second = pair % 5;
                if (first != second && first < second == ((ranker + first + second) % 2 == 0)) {
                    lines.add("p" + ranker + "|"
                            + result.apply(
                                    ranks[ranker][first] < ranks[ranker][second],
                                    List.of(DRINKS.get(first), DRINKS.get(second))));
                }
            }
        }
        return table(lines.toArray(String[]::new));
    }

    private String drinkAt(int ranker, int rank) {
        return DRINKS.get(IntStream.range(0, 5)
                .filter(drink -> ranks[ranker][drink] == rank)
                .sum());
    }

    private static String each(IntFunction<String> part, String separator) {
        return IntStream.range(0, 5).mapToObj(part).collect(Collectors.joining(separator));
    }
}
