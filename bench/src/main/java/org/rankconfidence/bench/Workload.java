package org.rankconfidence.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;

/** The tables that are timed. Their values are whole numbers with ties, as in the native baseline. */
public enum Workload {
    SMALL(100, 50, 0.1),
    SQUARE(1_000, 1_000, 0.2),
    LARGE(2_000, 2_000, 0.2),
    TALL(20, 1_000_000, 0.2),
    TALL_TENTH(20, 100_000, 0.2),
    SPARSE(3_000, 100_000, 0),
    SPARSE_TENTH(3_000, 10_000, 0),
    GROUPS(10, 200_000, 0),
    GROUPS_TENTH(10, 20_000, 0);

    private static final int RATINGS_EACH = 20;
    private static final int RANKERS_PER_GROUP = 20;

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
        valueOf(args[0]).table().print(System.out);
    }

    DataOptions data() {
        DataOptions data = DataOptions.defaults();
        return switch (this) {
            case SMALL, SQUARE, LARGE -> data.withEntityColumn("Entity");
            case TALL, TALL_TENTH -> data.withLayout(Layout.RANKER_ROWS);
            case GROUPS, GROUPS_TENTH -> data.withLayout(Layout.RANKER_ROWS).withGroupColumn("Group");
            case SPARSE, SPARSE_TENTH ->
                data.withLayout(Layout.LONG)
                        .withRankerColumn("Ranker")
                        .withEntityColumn("Entity")
                        .withValueColumn("Value");
        };
    }

    ArrayTable table() {
        Random random = new Random(1);
        return switch (this) {
            case SMALL, SQUARE, LARGE ->
                new ArrayTable(
                        List.of("Entity"),
                        numbered("Judge ", rankers),
                        entities,
                        (row, column) -> column == 0 ? row : value(row, entities, random));
            case TALL, TALL_TENTH ->
                new ArrayTable(
                        List.of(),
                        numbered("Item ", entities),
                        rankers,
                        (row, column) -> value(column, entities, random));
            case GROUPS, GROUPS_TENTH ->
                new ArrayTable(
                        List.of("Group"),
                        numbered("Item ", entities),
                        rankers,
                        (row, column) -> column == 0 ? row / RANKERS_PER_GROUP : value(column - 1, entities, random));
            case SPARSE, SPARSE_TENTH -> ratings(random);
        };
    }

    private ArrayTable ratings(Random random) {
        int[] rated = IntStream.range(0, rankers)
                .flatMap(ranker -> random.ints(0, entities).distinct().limit(RATINGS_EACH))
                .toArray();
        return new ArrayTable(
                List.of("Ranker", "Entity"), List.of("Value"), rated.length, (row, column) -> switch (column) {
                    case 0 -> row / RATINGS_EACH;
                    case 1 -> rated[row];
                    default -> value(rated[row], 5, random);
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
