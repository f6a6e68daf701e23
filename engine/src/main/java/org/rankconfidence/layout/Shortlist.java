package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.RankingsBuilder;

/** Holds one group's rankers back until it is known which entities have enough of them. There may be any number. */
final class Shortlist {
    private static final int BYTES_PER_VALUE = Integer.BYTES + Double.BYTES;
    private static final int BYTES_PER_ROW = 2 * Integer.BYTES;

    private final Source source;
    private int[] entities = {};
    private double[] values = {};
    private int[] starts = {0};
    private int[] counts = {};
    private int rows;

    /**
     * Who is on the list.
     *
     * @param names of the entities that stay, rated or not, by their new numbers
     * @param numbers the new number for each old one, or -1
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cut(List<String> names, int[] numbers, List<Group.Unranked> unranked) {}

    Shortlist(Source source) {
        this.source = source;
    }

    void add(int[] rowEntities, double[] rowValues, int size, int count) {
        int start = starts[rows];
        if (start + size > entities.length) {
            int capacity = start + size + start / 2;
            source.reserve((long) BYTES_PER_VALUE * (capacity - entities.length));
            entities = Arrays.copyOf(entities, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        if (rows == counts.length) {
            source.reserve((long) BYTES_PER_ROW * (rows + 8));
            counts = Arrays.copyOf(counts, 2 * rows + 8);
            starts = Arrays.copyOf(starts, counts.length + 1);
        }
        System.arraycopy(rowEntities, 0, entities, start, size);
        System.arraycopy(rowValues, 0, values, start, size);
        counts[rows++] = count;
        starts[rows] = start + size;
    }

    /** Passes on every row, without the entities that too few placed. Where rows have people, those are counted. */
    Cut moveTo(RankingsBuilder builder, List<String> names, int @Nullable [] people) {
        long[] rankers = people == null ? rankersOfEach(names.size()) : peopleOfEach(names.size(), people);
        Cut cut = cut(names, rankers);
        int[] kept = new int[cut.names().size()];
        double[] keptValues = new double[kept.length];
        for (int row = 0; row < rows; row++) {
            source.job().checkCancelled();
            int size = 0;
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                if (cut.numbers()[entities[entry]] >= 0) {
                    kept[size] = cut.numbers()[entities[entry]];
                    keptValues[size++] = values[entry];
                }
            }
            builder.add(kept, keptValues, size, counts[row]);
        }
        source.release((long) BYTES_PER_VALUE * entities.length + (long) BYTES_PER_ROW * counts.length);
        return cut;
    }

    /** The rated entities get the lowest numbers, since only those are limited. */
    private Cut cut(List<String> names, long[] rankers) {
        List<String> kept = new ArrayList<>();
        List<String> unrated = new ArrayList<>();
        List<Group.Unranked> unranked = new ArrayList<>();
        int[] numbers = new int[names.size()];
        for (int entity : NameOrder.sort(names)) {
            numbers[entity] = rankers[entity] < source.fewest() ? -1 : kept.size();
            if (numbers[entity] >= 0) {
                kept.add(names.get(entity));
            } else if (rankers[entity] > 0) {
                unranked.add(new Group.Unranked(names.get(entity), (int) rankers[entity]));
            } else {
                unrated.add(names.get(entity));
            }
        }
        Names.refuseTooMany(kept, source);
        kept.addAll(unrated);
        return new Cut(kept, numbers, unranked);
    }

    private long[] rankersOfEach(int entityCount) {
        long[] rankers = new long[entityCount];
        for (int row = 0; row < rows; row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                rankers[entities[entry]] += counts[row];
            }
        }
        return rankers;
    }

    private long[] peopleOfEach(int entityCount, int[] people) {
        long[] pairs = new long[starts[rows]];
        for (int row = 0; row < rows; row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                pairs[entry] = (long) entities[entry] << Integer.SIZE | people[row];
            }
        }
        Arrays.sort(pairs);
        long[] rankers = new long[entityCount];
        for (int at = 0; at < pairs.length; at++) {
            rankers[(int) (pairs[at] >>> Integer.SIZE)] += at == 0 || pairs[at] != pairs[at - 1] ? 1 : 0;
        }
        return rankers;
    }
}
