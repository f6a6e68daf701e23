package org.rankconfidence.rankings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.Evidence;
import org.rankconfidence.work.MemoryBudget;

/**
 * Each entity's values in one group, for averages and for separate samples. Entities are numbered in order of name.
 *
 * <p>A value that is a unit of its own is only counted, in {@link #alone}. The others are in {@link #rows}.
 */
public final class Samples {
    /** What a row is. */
    enum Form {
        VALUES,
        RANKERS,
        CHOICES
    }

    record Names(List<String> ranked, List<String> unrated, List<Group.Unranked> unranked) {}

    private final Names names;
    private final List<Histogram> alone;
    private final ValueRows rows;
    private final Form form;
    private final Origin origin;
    private final MemoryBudget memory;
    private @Nullable SampleUnits units;
    private @Nullable List<Histogram> all;

    Samples(Names names, List<Histogram> alone, ValueRows rows, Form form, Origin origin, MemoryBudget memory) {
        this.names = names;
        this.alone = alone;
        this.rows = rows;
        this.form = form;
        this.origin = origin;
        this.memory = memory;
    }

    /** The names of the entities that have enough values. */
    public List<String> entities() {
        return names.ranked();
    }

    public int entityCount() {
        return names.ranked().size();
    }

    /** The entities with no values. They have no number. */
    public List<String> unrated() {
        return names.unrated();
    }

    /** The entities with some values but too few. They have no number. */
    public List<Group.Unranked> unranked() {
        return names.unranked();
    }

    public Origin origin() {
        return origin;
    }

    /** Whether each row stands for a 0 for every entity that it does not list. Those it lists have a 1. */
    public boolean areChoices() {
        return form == Form.CHOICES;
    }

    /** Whether each row is a ranker, who may have given a value to any entity. */
    public boolean shareRankers() {
        return form == Form.RANKERS;
    }

    /** An entity's values that are units of their own. */
    public Histogram alone(int entity) {
        return alone.get(entity);
    }

    public ValueRows rows() {
        return rows;
    }

    public SampleUnits units() {
        if (units == null) {
            units = new SampleUnits(rows, form, origin);
        }
        return units;
    }

    /** All of an entity's values. Under choices, only its ticks. */
    public Histogram all(int entity) {
        if (all == null) {
            all = rows.rows() == 0 ? alone : withRows();
        }
        return all.get(entity);
    }

    private List<Histogram> withRows() {
        HistogramBuilder[] builders = new HistogramBuilder[entityCount()];
        Arrays.setAll(builders, entity -> new HistogramBuilder(memory));
        for (int row = 0; row < rows.rows(); row++) {
            long count = rows.count(row);
            double weight = rows.weight(row);
            for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                builders[rows.entity(entry)].add(rows.value(entry), count, weight);
            }
        }
        List<Histogram> histograms = new ArrayList<>();
        for (int entity = 0; entity < builders.length; entity++) {
            histograms.add(builders[entity].build().plus(alone(entity)));
        }
        return histograms;
    }

    /** The lowest value that any entity has. */
    public double lowest() {
        double lowest = Double.POSITIVE_INFINITY;
        long respondents = areChoices() ? count() : 0;
        for (int entity = 0; entity < entityCount(); entity++) {
            boolean passedOver = areChoices() && all(entity).totalCount() < respondents;
            lowest = Math.min(lowest, passedOver ? 0 : all(entity).value(0));
        }
        return lowest;
    }

    public double highest() {
        double highest = Double.NEGATIVE_INFINITY;
        for (int entity = 0; entity < entityCount(); entity++) {
            int size = all(entity).size();
            highest = Math.max(highest, size == 0 ? 0 : all(entity).value(size - 1));
        }
        return highest;
    }

    /** How many values each entity has. */
    public long[] counts() {
        long[] counts = new long[entityCount()];
        long respondents = areChoices() ? count() : 0;
        Arrays.setAll(counts, entity -> areChoices() ? respondents : all(entity).totalCount());
        return counts;
    }

    /** How many values there are in all; or how many rankers or respondents gave any. */
    public long count() {
        long count = 0;
        for (Histogram histogram : alone) {
            count += histogram.totalCount();
        }
        for (int row = 0; row < rows.rows(); row++) {
            count += counts(row) ? rows.count(row) : 0;
        }
        return count;
    }

    private boolean counts(int row) {
        return areChoices() || rows.start(row + 1) > rows.start(row);
    }

    public Evidence evidence() {
        Spread spread = origin.weighted() || origin.clustered() ? spread() : new Spread(0, 0, -1, 0);
        return Evidence.of(
                count(),
                origin.counted(),
                origin.clustered() ? OptionalInt.of((int) spread.units()) : OptionalInt.empty(),
                origin.weighted() ? OptionalDouble.of(spread.effective()) : OptionalDouble.empty());
    }

    /**
     * How the weight is spread over the units that have any.
     *
     * @param effective how many independent units of equal weight would be as precise
     * @param heaviest among the stored units, or -1 where it is a value alone
     * @param heaviestShare the part of all the weight that one copy of it holds
     */
    public record Spread(long units, double effective, int heaviest, double heaviestShare) {}

    public Spread spread() {
        long count = 0;
        double total = 0;
        double squares = 0;
        double most = 0;
        for (Histogram histogram : alone) {
            for (int at = 0; at < histogram.size(); at++) {
                count += histogram.count(at);
                total += histogram.weight(at);
                squares += histogram.squaredWeights(at);
                // Single weights are not kept. This is at most the largest, and near it where that one dominates.
                most = Math.max(most, histogram.squaredWeights(at) / histogram.weight(at));
            }
        }
        SampleUnits stored = units();
        int heaviest = -1;
        for (int unit = 0; unit < stored.count(); unit++) {
            double weight = 0;
            for (int position = stored.start(unit); position < stored.start(unit + 1); position++) {
                weight += counts(stored.row(position)) ? stored.share(unit, stored.row(position)) : 0;
            }
            count += weight > 0 ? stored.copies(unit) : 0;
            total += stored.copies(unit) * weight;
            squares += stored.copies(unit) * weight * weight;
            heaviest = weight > most ? unit : heaviest;
            most = Math.max(most, weight);
        }
        return new Spread(count, total * total / squares, heaviest, most / total);
    }

    /**
     * The same with each value replaced, such as an answer by its worth. Choices cannot be recoded.
     *
     * @param best which end of the new values is best
     * @param scale as in {@link Origin}, in the new values
     */
    public Samples recoded(DoubleUnaryOperator code, Best best, List<Double> scale) {
        if (areChoices()) {
            throw new IllegalStateException("Choices are always 0 and 1.");
        }
        List<Histogram> recoded = new ArrayList<>();
        for (Histogram old : alone) {
            HistogramBuilder builder = new HistogramBuilder(memory);
            for (int at = 0; at < old.size(); at++) {
                builder.add(code.applyAsDouble(old.value(at)), old.count(at), old.weight(at), old.squaredWeights(at));
            }
            recoded.add(builder.build());
        }
        return new Samples(names, recoded, rows.recoded(code), form, origin.recoded(best, scale), memory);
    }

    /**
     * The same units, in the same order, as if only these entities had been in the table.
     *
     * @param wanted each is one of {@link #entities}
     */
    public Samples restrictedTo(List<String> wanted) {
        if (wanted.size() == entityCount()) {
            return this;
        }
        Set<String> set = new HashSet<>(wanted);
        int[] numbers = new int[entityCount()];
        List<String> kept = new ArrayList<>();
        List<Histogram> keptValues = new ArrayList<>();
        for (int entity = 0; entity < numbers.length; entity++) {
            numbers[entity] = set.contains(entities().get(entity)) ? kept.size() : -1;
            if (numbers[entity] >= 0) {
                kept.add(entities().get(entity));
                keptValues.add(alone(entity));
            }
        }
        ValueRows fewer = rows.recoded(DoubleUnaryOperator.identity());
        fewer.renumber(numbers);
        return new Samples(new Names(kept, unrated(), unranked()), keptValues, fewer, form, origin, memory);
    }
}
