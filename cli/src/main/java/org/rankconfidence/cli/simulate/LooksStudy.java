package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;

/**
 * Ranks a table again and again as it grows to its size in equal steps, and counts how often every look held. It does
 * so at the given confidence, and again with the risk of a miss divided among the looks.
 *
 * @param criteria empty for each population's first
 */
record LooksStudy(List<Integer> looks, List<Criterion> criteria, RankOptions options)
        implements Simulation.Study<LooksStudy.Watch, LooksStudy.Held> {
    static final List<Population> USUAL_POPULATIONS = List.of(Population.EQUAL, Population.EQUAL_VARIANTS);
    static final List<Integer> USUAL_LOOKS = List.of(1, 2, 5, 10, 20);

    /** Whether all the simultaneous intervals held at every look. */
    record Held(boolean asGiven, boolean divided) {}

    /** What happened with one way of ranking and one number of looks. */
    static final class Watch {
        final Cell cell;
        final RankOptions options;
        final int looks;
        private int samples;
        private int asGiven;
        private int divided;

        Watch(Cell cell, RankOptions options, int looks) {
            this.cell = cell;
            this.options = options;
            this.looks = looks;
        }

        double coverage() {
            return (double) asGiven / samples;
        }

        double dividedCoverage() {
            return (double) divided / samples;
        }
    }

    static boolean canStudy(Population population) {
        Sampler sampler = population.sampler();
        return sampler instanceof Panels || sampler instanceof League || sampler instanceof Games;
    }

    private Stream<RankOptions> ways(Cell cell) {
        List<Criterion> suitable = cell.population().criteriaAmong(criteria);
        return CoverageStudy.ways(criteria.isEmpty() ? suitable.subList(0, 1) : suitable, options);
    }

    @Override
    public List<Watch> tallies(Cell cell) {
        for (int count : looks) {
            if (count < 1 || count > cell.size()) {
                throw new RankingException("--looks holds " + count + ", but each must be from 1 to the sample's size,"
                        + " which is " + cell.size() + ". Change it or --rankers.");
            }
        }
        return looks.stream()
                .flatMap(count -> ways(cell).map(way -> new Watch(cell, way, count)))
                .toList();
    }

    @Override
    public List<Held> results(Cell cell, Random random) {
        Truth truth = new Truth(cell.population().sampler().truth());
        long seed = random.nextLong();
        List<Held> results = new ArrayList<>();
        for (int count : looks) {
            List<Sample> growing = grow(cell, count, new Random(seed));
            ways(cell).forEach(way -> {
                boolean asGiven = holdsThroughout(growing, way, truth);
                RankOptions stricter = way.withConfidence(1 - (1 - way.confidence()) / count);
                results.add(new Held(asGiven, holdsThroughout(growing, stricter, truth)));
            });
        }
        return results;
    }

    private static List<Sample> grow(Cell cell, int looks, Random random) {
        List<Sample> growing = new ArrayList<>();
        for (int look = 0; look < looks; look++) {
            long size = cell.size();
            int added = (int) (size * (look + 1) / looks - size * look / looks);
            Sample latest = cell.population().sampler().draw(added, random);
            growing.add(look == 0 ? latest : growing.get(look - 1).plus(latest));
        }
        return growing;
    }

    private static boolean holdsThroughout(List<Sample> growing, RankOptions way, Truth truth) {
        return growing.stream()
                .allMatch(sample -> truth.isWithin(
                        way.criterion(), sample.intervals(way).groups().get(0).ranked()));
    }

    @Override
    public void add(Watch watch, Held held) {
        watch.samples++;
        watch.asGiven += held.asGiven() ? 1 : 0;
        watch.divided += held.divided() ? 1 : 0;
    }
}
