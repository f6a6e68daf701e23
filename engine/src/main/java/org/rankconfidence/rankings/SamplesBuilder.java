package org.rankconfidence.rankings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.work.MemoryBudget;

/**
 * Collects each entity's values for one group. One builder takes single values, whole rankers or choices, never a mix.
 *
 * <p>In every method, an entity is a position in the names given to {@link #build}, with no limit; a value is in the
 * table's own units, and not NaN; a count is at least 1; a weight is finite and above 0; and a unit is {@link #ALONE}
 * or a number from 0 up, in any order.
 */
public final class SamplesBuilder {
    /** In place of a unit: each of the {@code count} values, rankers or respondents is a unit of its own. */
    public static final int ALONE = -1;

    /** How far a weight may lie from the first, so that its square is never lost as zero or infinity. */
    private static final double WEIGHT_SPAN = 1e100;

    private final MemoryBudget memory;
    private final ValueRows rows;
    private @Nullable HistogramBuilder[] alone = new HistogramBuilder[0];
    private Samples.Form form = Samples.Form.VALUES;
    private double firstWeight;

    public SamplesBuilder(MemoryBudget memory) {
        this.memory = memory;
        this.rows = new ValueRows(memory);
    }

    /** Adds a value {@code count} times. Values that are {@link #ALONE} take memory only where they are new. */
    public void add(int entity, double value, long count, double weight, int unit) {
        if (unit >= 0) {
            rows.add(entity, value);
            rows.endRow(count, relative(weight), unit);
            return;
        }
        HistogramBuilder histogram = entity < alone.length ? alone[entity] : null;
        (histogram == null ? start(entity) : histogram).add(value, count, relative(weight));
    }

    private HistogramBuilder start(int entity) {
        if (entity >= alone.length) {
            alone = Arrays.copyOf(alone, 2 * entity + 8);
        }
        HistogramBuilder histogram = new HistogramBuilder(memory);
        alone[entity] = histogram;
        return histogram;
    }

    /**
     * Adds {@code count} identical rankers, from the first {@code size} elements of two arrays that it does not keep.
     *
     * @param unit the cluster; or else the ranker's own number, which gives it a name and a period. The rankers of a
     *     row that has its unit to itself are separate units, unless that is a cluster
     */
    public void addRanker(int[] entities, double[] values, int size, long count, double weight, int unit) {
        form = Samples.Form.RANKERS;
        for (int at = 0; at < size; at++) {
            rows.add(entities[at], values[at]);
        }
        rows.endRow(count, relative(weight), unit);
    }

    /**
     * Adds {@code count} respondents who chose these distinct entities, perhaps none, and passed over all the others.
     * An entity's votes are that many respondents who chose it alone. The unit is as for {@link #addRanker}.
     */
    public void addChoice(int[] chosen, int size, long count, double weight, int unit) {
        form = Samples.Form.CHOICES;
        for (int at = 0; at < size; at++) {
            rows.add(chosen[at], 1);
        }
        rows.endRow(count, relative(weight), unit);
    }

    private double relative(double weight) {
        if (weight == firstWeight) {
            return 1;
        }
        if (firstWeight == 0) {
            firstWeight = weight;
        }
        return Math.max(1 / WEIGHT_SPAN, Math.min(WEIGHT_SPAN, weight / firstWeight));
    }

    /**
     * Hands over the samples. The builder cannot be used afterwards.
     *
     * @param names of all the group's entities, rated or not
     * @param fewest how many values an entity needs, at least 1. The others are {@link Samples#unranked}
     */
    public Samples build(List<String> names, int fewest, Origin origin) {
        Histogram[] histograms = new Histogram[names.size()];
        for (int entity = 0; entity < histograms.length; entity++) {
            HistogramBuilder histogram = entity < alone.length ? alone[entity] : null;
            histograms[entity] = histogram == null ? Histogram.EMPTY : histogram.build();
        }
        long[] counts = counts(histograms);
        int[] numbers = new int[counts.length];
        List<String> kept = new ArrayList<>();
        List<Histogram> keptValues = new ArrayList<>();
        List<String> unrated = new ArrayList<>();
        List<Group.Unranked> unranked = new ArrayList<>();
        for (int entity : NameOrder.sort(names)) {
            numbers[entity] = counts[entity] < fewest ? -1 : kept.size();
            if (counts[entity] == 0) {
                unrated.add(names.get(entity));
            } else if (counts[entity] < fewest) {
                unranked.add(new Group.Unranked(names.get(entity), (int) counts[entity]));
            } else {
                kept.add(names.get(entity));
                keptValues.add(histograms[entity]);
            }
        }
        rows.renumber(numbers);
        return new Samples(
                new Samples.Names(List.copyOf(kept), List.copyOf(unrated), List.copyOf(unranked)),
                keptValues,
                rows,
                form,
                origin,
                memory);
    }

    private long[] counts(Histogram[] histograms) {
        long[] counts = new long[histograms.length];
        long all = 0;
        for (int row = 0; row < rows.rows(); row++) {
            all += rows.count(row);
            for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                counts[rows.entity(entry)] += rows.count(row);
            }
        }
        for (int entity = 0; entity < counts.length; entity++) {
            counts[entity] = form == Samples.Form.CHOICES ? all : counts[entity] + histograms[entity].totalCount();
        }
        return counts;
    }
}
