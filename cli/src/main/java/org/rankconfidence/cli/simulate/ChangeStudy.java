package org.rankconfidence.cli.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;

/**
 * Compares a baseline wave with a later one from the same population. Independent rankers have a third wave, in which a
 * middle entity has truly gained one place on average.
 */
final class ChangeStudy implements Simulation.Study<ChangeTally, ComparisonResult> {
    static final List<Population> USUAL_POPULATIONS =
            List.of(Population.CASE3, Population.CLOSE, Population.LIKERT, Population.SPARSE);
    static final List<Criterion> CRITERIA = List.of(Criterion.CPDP, Criterion.MEAN);
    private static final List<Integer> PANEL_SIZES = List.of(8, 30, 200);

    /** The shares of a later wave's people who also answered in the baseline. */
    private static final List<Double> RETURNING = List.of(0.0, 0.5, 1.0);

    /** The correlation between one person's values in two waves. */
    private static final double STEADINESS = 0.8;

    /** Far enough to pass a neighbour in every population. */
    private static final double FARTHEST_MOVE = 100;

    private static final int SOLVER_STEPS = 1000;

    private final List<Criterion> criteria;
    private final RankOptions options;
    private final Map<Population, ValueModel> moved = new EnumMap<>(Population.class);

    ChangeStudy(List<Population> populations, List<Criterion> criteria, RankOptions options) {
        this.criteria = criteria;
        this.options = options;
        for (Population population : populations) {
            if (population.sampler() instanceof Panels panels) {
                moved.put(population, withOnePlaceGained(panels.truth()));
            }
        }
    }

    static boolean canStudy(Population population) {
        Sampler sampler = population.sampler();
        return sampler instanceof Panels || sampler instanceof League || sampler instanceof Drift;
    }

    static List<Integer> usualSizes(Population population) {
        return population.sampler() instanceof Panels
                ? PANEL_SIZES
                : population.sampler().usualSizes();
    }

    static int mover(Chances population) {
        return population.entities() / 2;
    }

    static ValueModel withOnePlaceGained(ValueModel model) {
        int mover = mover(model);
        double wanted = score(model, mover) - 1;
        double step = new BrentSolver()
                .solve(SOLVER_STEPS, by -> score(model.moved(mover, by), mover) - wanted, -FARTHEST_MOVE, 0);
        return model.moved(mover, step);
    }

    private static double score(Chances population, int entity) {
        return new Truth(population)
                .scores(
                        Criterion.CPDP,
                        IntStream.range(0, population.entities()).toArray())[entity];
    }

    private List<Double> returning(Cell cell) {
        return moved.containsKey(cell.population()) ? RETURNING : List.of(0.0);
    }

    @Override
    public List<ChangeTally> tallies(Cell cell) {
        return returning(cell).stream()
                .flatMap(share -> criteria.stream().map(criterion -> new ChangeTally(cell, criterion, share)))
                .toList();
    }

    @Override
    public List<ComparisonResult> results(Cell cell, Random random) {
        return returning(cell).stream()
                .map(share -> draw(cell, (int) (share * cell.size()), random))
                .flatMap(sample -> criteria.stream().map(options::withCriterion).map(sample::compare))
                .toList();
    }

    private Sample draw(Cell cell, int returning, Random random) {
        Sampler sampler = cell.population().sampler();
        if (sampler instanceof Panels panels) {
            return threeWaves(cell, panels, returning, random);
        }
        if (sampler instanceof Drift) {
            return sampler.draw(2 * cell.size(), random).inWaves(cell.size());
        }
        Sample baseline = sampler.draw(cell.size(), random);
        return baseline.plus(sampler.draw(cell.size(), random))
                .inWaves(baseline.rows().size());
    }

    private Sample threeWaves(Cell cell, Panels panels, int returning, Random random) {
        List<Long> first = Stream.generate(random::nextLong).limit(cell.size()).toList();
        List<double[]> rows = new ArrayList<>();
        List<List<Object>> labels = new ArrayList<>();
        List<ValueModel> waves = List.of(panels.truth(), panels.truth(), requireNonNull(moved.get(cell.population())));
        for (int wave = 0; wave < waves.size(); wave++) {
            List<double[]> answers = new ArrayList<>();
            for (int at = 0; at < cell.size(); at++) {
                long person = wave == 0 || at < returning ? first.get(at) : random.nextLong();
                answers.add(waves.get(wave).draw(new Person(new SplittableRandom(person), random)));
                labels.add(List.of(Sample.wave(wave), "Person " + person));
            }
            rows.addAll(panels.blanked(answers, random));
        }
        return Sample.ofRankers(rows, List.of(Setting.GROUP, Setting.RANKER), labels::get);
    }

    @Override
    public void add(ChangeTally tally, ComparisonResult result) {
        tally.add(result);
    }

    /** The chance in one person's answers: a taste that is the same in every wave, and a mood that is not. */
    private record Person(RandomGenerator taste, RandomGenerator mood) implements RandomGenerator {
        @Override
        public long nextLong() {
            return taste.nextLong();
        }

        @Override
        public double nextGaussian() {
            return Math.sqrt(STEADINESS) * taste.nextGaussian() + Math.sqrt(1 - STEADINESS) * mood.nextGaussian();
        }
    }
}
