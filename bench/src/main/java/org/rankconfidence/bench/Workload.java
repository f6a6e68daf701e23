package org.rankconfidence.bench;

import java.io.BufferedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.Periods;

/** The tables that are timed. Their values are whole numbers with ties, as in the native baseline. */
public enum Workload {
    SMALL(100, 50, 0.1),
    SQUARE(1_000, 1_000, 0.2),
    SQUARE_SAMPLED(1_000, 1_000, 0.2),
    LARGE(2_000, 2_000, 0.2),
    PANEL(5_000, 40, 0),
    TALL(20, 1_000_000, 0.2),
    TALL_GUESSED(20, 1_000_000, 0.2),
    TALL_SAMPLED(20, 1_000_000, 0.2),
    SPARSE(3_000, 100_000, 0),
    GROUPS(10, 200_000, 0),
    WAVES(20, 1_000_000, 0.2),
    GAMES(200, 1_000_000, 0),
    LEAGUE(2_000, 200_000, 0),
    HOME_GAMES(200, 1_000_000, 0),
    HOME_ADVANTAGE(200, 1_000_000, 0),
    WIDE(20, 300_000, 0),
    WIDEST(20, 1_000_000, 0),
    DAYS(1_000, 1_000, 0),
    DAYS_INDEPENDENT(1_000, 1_000, 0),
    REVIEWS(1_000, 5_000_000, 0),
    QUESTIONS(10, 100_000, 0),
    ONE_QUESTION(10, 100_000, 0);

    private static final int STARS = 5;
    private static final int QUESTIONS_ASKED = 20;
    private static final int RATINGS_EACH = 20;
    private static final int RANKERS_PER_GROUP = 20;
    private static final int RANKERS_PER_CLUSTER = 10;

    private final int entities;
    private final int rankers;
    private final double blankShare;

    Workload(int entities, int rankers, double blankShare) {
        this.entities = entities;
        this.rankers = rankers;
        this.blankShare = blankShare;
    }

    /** Writes a workload to standard output as CSV. */
    public static void main(String[] args) {
        PrintStream out = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
        valueOf(args[0]).table().print(out);
        out.flush();
    }

    DataOptions data() {
        DataOptions data = DataOptions.defaults();
        return switch (this) {
            case SMALL, SQUARE, LARGE, PANEL, WIDE, WIDEST -> data.withEntityColumn("Entity");
            case DAYS -> data.withEntityColumn("Store");
            case DAYS_INDEPENDENT -> DAYS.data().withPeriods(Periods.NO);
            case HOME_ADVANTAGE -> DataOptions.automatic().withAdvantage(true);
            case TALL, ONE_QUESTION -> data.withLayout(Layout.RANKER_ROWS);
            case TALL_GUESSED, GAMES, LEAGUE, HOME_GAMES, REVIEWS, QUESTIONS -> DataOptions.automatic();
            case TALL_SAMPLED, SQUARE_SAMPLED ->
                data.withLayout(Layout.RANKER_ROWS)
                        .withWeightColumn(ArrayTable.WEIGHT)
                        .withClusterColumn("Cluster");
            case WAVES ->
                data.withLayout(Layout.RANKER_ROWS).withGroupColumn("Wave").withRankerColumn("Respondent");
            case GROUPS -> data.withLayout(Layout.RANKER_ROWS).withGroupColumn("Group");
            case SPARSE ->
                data.withLayout(Layout.LONG)
                        .withRankerColumn("Ranker")
                        .withEntityColumn("Entity")
                        .withValueColumn("Value");
        };
    }

    ArrayTable table() {
        Random random = new Random(1);
        return switch (this) {
            case SMALL, SQUARE, LARGE, PANEL, WIDE, WIDEST ->
                rankerColumns("Entity", numbered("Judge ", rankers), random);
            case DAYS, DAYS_INDEPENDENT ->
                rankerColumns(
                        "Store",
                        IntStream.range(0, rankers)
                                .mapToObj(day ->
                                        LocalDate.of(2030, 1, 1).plusDays(day).toString())
                                .toList(),
                        random);
            case TALL, TALL_GUESSED -> survey(List.of(), List.of(), (row, column) -> 0, random);
            case QUESTIONS -> questions(QUESTIONS_ASKED, random);
            case ONE_QUESTION -> questions(1, random);
            case REVIEWS -> reviews(random);
            case HOME_GAMES, HOME_ADVANTAGE -> homeGames(random);
            case TALL_SAMPLED, SQUARE_SAMPLED ->
                survey(
                        List.of("Cluster"),
                        List.of(ArrayTable.WEIGHT),
                        (row, column) ->
                                column == 0 ? random.nextInt(rankers / RANKERS_PER_CLUSTER) : random.nextInt(30, 300),
                        random);
            case WAVES ->
                survey(
                        List.of("Wave"),
                        List.of("Respondent"),
                        (row, column) -> column == 0 ? row / (rankers / 2) : row % (rankers / 2),
                        random);
            case GROUPS -> survey(List.of("Group"), List.of(), (row, column) -> row / RANKERS_PER_GROUP, random);
            case SPARSE -> ratings(random);
            case GAMES, LEAGUE -> games(random);
        };
    }

    private ArrayTable rankerColumns(String entity, List<String> names, Random random) {
        return new ArrayTable(
                List.of(entity), names, entities, (row, column) -> column == 0 ? row : value(row, entities, random));
    }

    private ArrayTable questions(int count, Random random) {
        List<String> names = numbered("Rating for Question ", count).stream()
                .flatMap(question -> numbered("Item ", entities).stream().map(item -> question + " [" + item + "]"))
                .toList();
        return new ArrayTable(List.of(), names, rankers, (row, column) -> value(column % entities, STARS, random));
    }

    private ArrayTable reviews(Random random) {
        int[] stores = random.ints(rankers, 0, entities).toArray();
        return new ArrayTable(
                List.of("Store"),
                List.of("Rating"),
                rankers,
                (row, column) -> column == 0 ? stores[row] : value(stores[row], STARS, random));
    }

    /** The home side scores one more in every other game. */
    private ArrayTable homeGames(Random random) {
        int[] hosts = random.ints(rankers, 0, entities).toArray();
        int[] guests = Arrays.stream(hosts)
                .map(host -> (host + random.nextInt(1, entities)) % entities)
                .toArray();
        return new ArrayTable(
                List.of("Home", "Away"),
                List.of("Home score", "Away score"),
                rankers,
                (row, column) -> switch (column) {
                    case 0 -> hosts[row];
                    case 1 -> guests[row];
                    case 2 -> value(hosts[row], STARS, random) + row % 2;
                    default -> value(guests[row], STARS, random);
                });
    }

    /** One row per ranker, which starts with text and number columns that describe the ranker. */
    private ArrayTable survey(List<String> texts, List<String> numbers, IntBinaryOperator description, Random random) {
        int first = texts.size() + numbers.size();
        return new ArrayTable(
                texts,
                Stream.concat(numbers.stream(), numbered("Item ", entities).stream())
                        .toList(),
                rankers,
                (row, column) ->
                        column < first ? description.applyAsInt(row, column) : value(column - first, entities, random));
    }

    /** Opponents meet at random, and win as Bradley and Terry's model has it. */
    private ArrayTable games(Random random) {
        int[][] games = new int[rankers][];
        Arrays.setAll(games, game -> {
            int one = random.nextInt(entities);
            int other = (one + random.nextInt(1, entities)) % entities;
            boolean won = random.nextDouble() * (1 + Math.exp(3.0 * (one - other) / entities)) < 1;
            return won ? new int[] {one, other} : new int[] {other, one};
        });
        return new ArrayTable(List.of("Winner", "Loser"), List.of(), rankers, (row, column) -> games[row][column]);
    }

    private ArrayTable ratings(Random random) {
        int[] rated = IntStream.range(0, rankers)
                .flatMap(ranker -> random.ints(0, entities).distinct().limit(RATINGS_EACH))
                .toArray();
        return new ArrayTable(
                List.of("Ranker", "Entity"), List.of("Value"), rated.length, (row, column) -> switch (column) {
                    case 0 -> row / RATINGS_EACH;
                    case 1 -> rated[row];
                    default -> value(rated[row], STARS, random);
                });
    }

    /** From 1 to {@code points}: one third the entity's quality, two thirds noise. */
    private int value(int entity, int points, Random random) {
        return random.nextDouble() < blankShare
                ? ArrayTable.BLANK
                : 1 + (int) (points * ((double) entity / entities + 2 * random.nextDouble()) / 3);
    }

    private static List<String> numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }
}
