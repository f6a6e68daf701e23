package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Blanks;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.RankingsBuilder;
import org.rankconfidence.table.RankPattern;

/** One group's rankings, as they are read. Every layout that holds judgements ends here. */
final class Panel {
    private static final int BYTES_PER_ROW = Double.BYTES + 2 * Integer.BYTES;

    private final Source source;
    private final RankingsBuilder builder;
    private final boolean negate;
    private final RankPattern pattern = new RankPattern();
    private final @Nullable Names clusterNames;
    private final boolean weighted;
    private double[] weights = {};
    private int[] clusters = {};
    private int[] people = {};
    private int described;
    private int rows;
    private int firstRowWithZeros = -1;

    Panel(Source source, RankerSorter sorter, boolean highestIsBest) {
        this.source = source;
        this.builder = new RankingsBuilder(sorter, source.job().memory());
        this.negate = highestIsBest;
        this.weighted = source.plan().column(Setting.WEIGHT) != null;
        this.clusterNames = source.plan().column(Setting.CLUSTER) == null ? null : new Names(source);
    }

    /** Adds a ranker's values as the user gave them. It may change the array of values. */
    void add(int[] entities, double[] values, int size, int count) {
        pattern.add(values, size, count);
        if (firstRowWithZeros < 0 && pattern.rankRowsWithZeros() > 0) {
            firstRowWithZeros = rows;
        }
        if (negate) {
            for (int i = 0; i < size; i++) {
                values[i] = -values[i];
            }
        }
        builder.add(entities, values, size, count);
        rows++;
    }

    /** Says how the next row was sampled. Its weight is above 0. */
    void describe(double weight, String cluster) {
        if (weighted || clusterNames != null) {
            describe(weight, cluster, 0);
        }
    }

    /** The same for a game or a task, with the number of the person who judged it. */
    void describe(double weight, String cluster, int person) {
        if (described == weights.length) {
            int capacity = Math.max(8, 2 * described);
            source.reserve((long) BYTES_PER_ROW * (capacity - described));
            weights = Arrays.copyOf(weights, capacity);
            clusters = Arrays.copyOf(clusters, capacity);
            people = Arrays.copyOf(people, capacity);
        }
        weights[described] = weight;
        clusters[described] = clusterNames == null ? 0 : clusterNames.numberOf(cluster);
        people[described++] = person;
    }

    /** Where a row is a ranker. */
    Contents.Judged finish(List<String> entities, IntFunction<String> names, List<String> some, String repeated) {
        Plan plan = source.plan();
        boolean named = plan.layout() == Layout.RANKER_COLUMNS
                || (plan.column(Setting.RANKER) != null && plan.habits().rankersAreNamed());
        Design design = design(null, List.of(), named, Evidence.Counted.RANKERS);
        String withZeros = firstRowWithZeros < 0 ? "" : names.apply(firstRowWithZeros);
        return new Contents.Judged(
                builder.build(entities, names, plan.options().blanks(), design), pattern, some, repeated, withZeros);
    }

    /** Where a row is a game or a task, and nobody is named as its judge. */
    Contents.Judged finishAnonymous(List<String> entities, IntFunction<String> names, Evidence.Counted counted) {
        Design design = design(null, List.of(), false, counted);
        return new Contents.Judged(builder.build(entities, names, Blanks.SKIP, design), pattern, List.of(), "", "");
    }

    /** The same where {@link #describe(double, String, int)} has given each row one of these people. */
    Contents.Judged finishWithPeople(List<String> entities, List<String> names) {
        int[] judges = people;
        Design design = design(judges, names, true, Evidence.Counted.RANKERS);
        Rankings rankings = builder.build(entities, row -> names.get(judges[row]), Blanks.SKIP, design);
        return new Contents.Judged(rankings, pattern, names, "", "");
    }

    private Design design(int @Nullable [] judges, List<String> judgeNames, boolean named, Evidence.Counted counted) {
        return new Design(
                weighted ? weights : null,
                clusterNames == null ? judges : clusters,
                clusterNames == null ? judgeNames : clusterNames.list(),
                judges,
                named,
                counted);
    }
}
