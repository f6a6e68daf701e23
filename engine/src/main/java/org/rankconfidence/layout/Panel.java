package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Blanks;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.Origin;
import org.rankconfidence.rankings.PartlyNamed;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.RankingsBuilder;
import org.rankconfidence.rankings.SamplesBuilder;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.table.RankPattern;

/** One group's rankers, as they are read. Every layout that has rankers ends here, in rankings or in values. */
final class Panel {
    private static final int BYTES_PER_ROW = Double.BYTES + 2 * Integer.BYTES;

    private final Source source;
    private final RankingsBuilder builder;
    private final @Nullable SamplesBuilder samples;
    private final @Nullable Shortlist shortlist;
    private final @Nullable Averages averages;
    private final boolean highestIsBest;
    private final RankPattern pattern = new RankPattern();
    private final @Nullable Names clusterNames;
    private final boolean weighted;

    private double[] weights = {};
    private int[] clusters = {};
    private int[] people = {};
    private int @Nullable [] firstSides;
    private int described;
    private int rows;
    private int firstRowWithZeros = -1;

    Panel(Source source, RankerSorter sorter, boolean highestIsBest) {
        this.source = source;
        this.builder = new RankingsBuilder(sorter, source.job().memory());
        this.samples = source.keepsValues() ? new SamplesBuilder(source.job().memory()) : null;
        this.shortlist = source.fewest() > 1 ? new Shortlist(source) : null;
        this.averages = source.wanted().averages() && source.hasAverages() ? new Averages(source.worths()) : null;
        this.highestIsBest = highestIsBest;
        this.weighted = source.plan().column(Setting.WEIGHT) != null
                || !source.sheet().weightRow().isEmpty();
        this.clusterNames = source.plan().column(Setting.CLUSTER) == null ? null : new Names(source);
    }

    void add(int[] entities, double[] values, int size, int count) {
        add(entities, values, size, count, false);
    }

    /**
     * Adds a ranker's values as the user gave them. It may change both arrays.
     *
     * @param reversed whether this ranker's best end is the other one
     */
    void add(int[] entities, double[] values, int size, int count, boolean reversed) {
        int finishers = source.nonFinishers().moveBack(entities, values, size);
        pattern.add(values, finishers, count);
        if (firstRowWithZeros < 0 && pattern.rankRowsWithZeros() > 0) {
            firstRowWithZeros = rows;
        }
        double weight = weighted ? weights[rows] : 1;
        if (samples != null) {
            samples.addRanker(entities, values, size, count, weight, clusterNames == null ? rows : clusters[rows]);
        } else {
            if (averages != null) {
                averages.add(entities, values, finishers, size, weight * count);
            }
            addOrder(entities, values, finishers, size, count, highestIsBest != reversed);
        }
        rows++;
    }

    private void addOrder(int[] entities, double[] values, int finishers, int size, int count, boolean negate) {
        if (negate) {
            for (int i = 0; i < finishers; i++) {
                values[i] = -values[i];
            }
        }
        if (finishers < size) {
            NonFinishers.putBehind(values, finishers, size);
        }
        if (shortlist != null) {
            shortlist.add(entities, values, size, count);
        } else {
            builder.add(entities, values, size, count);
        }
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

    /** Says which entity was the first side of the next row. Either every row has one, or none has. */
    void describeFirstSide(int entity) {
        if (firstSides == null || rows == firstSides.length) {
            source.reserve((long) Integer.BYTES * (rows + 8));
            firstSides = Arrays.copyOf(firstSides == null ? new int[0] : firstSides, 2 * rows + 8);
        }
        firstSides[rows] = entity;
    }

    /**
     * Where a row is a ranker.
     *
     * @param some the names for {@link Found.Rankers}
     */
    Found finish(String group, List<String> entities, IntFunction<String> names, List<String> some, String repeated) {
        Plan plan = source.plan();
        boolean named = plan.layout() == Layout.RANKER_COLUMNS
                || (plan.column(Setting.RANKER) != null && plan.habits().rankersAreNamed());
        String withZeros = firstRowWithZeros < 0 ? "" : names.apply(firstRowWithZeros);
        Found.Rankers rankers = new Found.Rankers(pattern, some, repeated, withZeros);
        Timeline timeline = clusterNames == null ? source.periodNames().timeline(source, group, names, rows) : null;
        Evidence.Counted counted = timeline != null
                ? Evidence.Counted.PERIODS
                : plan.counted() == Evidence.Counted.PERIODS ? Evidence.Counted.RANKERS : plan.counted();
        if (samples == null) {
            Design design = design(null, List.of(), named, counted).withTimeline(timeline);
            return build(entities, names, plan.options().blanks(), design, rankers);
        }
        Origin origin = new Origin(
                plan.direction().best(),
                counted,
                weighted,
                clusterNames != null,
                unitNames(names, named),
                source.worths().statedEnds(),
                timeline);
        return new Found.Valued(source.worths().of(samples.build(entities, source.fewest(), origin)), rankers);
    }

    private IntFunction<@Nullable String> unitNames(IntFunction<String> names, boolean named) {
        if (clusterNames != null) {
            return clusterNames.list()::get;
        }
        return row -> named && !(names instanceof PartlyNamed some && some.isStandIn(row)) ? names.apply(row) : null;
    }

    /** Where a row is a game or a task, and nobody is named as its judge. */
    Found finishAnonymous(List<String> entities, IntFunction<String> names, Evidence.Counted counted) {
        Found.Rankers rankers = new Found.Rankers(pattern, List.of(), "", "");
        return build(entities, names, Blanks.SKIP, design(null, List.of(), false, counted), rankers);
    }

    /**
     * The same where {@link #describe(double, String, int)} has given each row one of these people.
     *
     * @param named whether the table names them
     */
    Found finishWithPeople(List<String> entities, List<String> names, boolean named) {
        int[] judges = people;
        Design design = design(judges, named ? names : List.of(), named, Evidence.Counted.RANKERS);
        Found.Rankers rankers = new Found.Rankers(pattern, named ? names : List.of(), "", "");
        return build(entities, row -> names.get(judges[row]), Blanks.SKIP, design, rankers);
    }

    private Found build(
            List<String> entities, IntFunction<String> names, Blanks blanks, Design design, Found.Rankers rankers) {
        Map<String, Double> means = averages == null ? Map.of() : averages.of(entities);
        if (shortlist == null) {
            return new Found.Judged(builder.build(entities, names, blanks, design), List.of(), means, rankers);
        }
        Shortlist.Cut cut = shortlist.moveTo(builder, entities, design.people());
        int[] sides = design.firstSides();
        for (int row = 0; sides != null && row < rows; row++) {
            sides[row] = cut.numbers()[sides[row]];
        }
        return new Found.Judged(builder.build(cut.names(), names, blanks, design), cut.unranked(), means, rankers);
    }

    private Design design(int @Nullable [] judges, List<String> judgeNames, boolean named, Evidence.Counted counted) {
        return new Design(
                        weighted ? weights : null,
                        clusterNames != null ? clusters : named ? judges : null,
                        clusterNames == null ? judgeNames : clusterNames.list(),
                        judges,
                        named,
                        counted)
                .withFirstSides(firstSides);
    }
}
