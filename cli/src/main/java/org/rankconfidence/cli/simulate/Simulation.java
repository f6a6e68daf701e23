package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Method;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;

/** Draws samples and ranks each in every way, through the same public API that the nodes use. */
record Simulation(int samples, long seed, double confidence) {
    /** Samples run side by side, so each takes one thread. */
    private static final Caller ONE_THREAD = new Caller() {
        @Override
        public Wording wording() {
            return Wording.COMMAND_LINE;
        }

        @Override
        public int threads() {
            return 1;
        }
    };

    private static final int SAMPLES_PER_BATCH = 100;

    /** One tally for each population, number of rankers, criterion and method, in that order. */
    List<Tally> run(List<Population> populations, List<Integer> rankerCounts, Caller caller)
            throws InterruptedException {
        List<Tally> tallies = new ArrayList<>();
        double total = (double) samples * populations.size() * rankerCounts.size();
        long done = 0;
        ExecutorService threads = Executors.newFixedThreadPool(caller.threads());
        try {
            for (Population population : populations) {
                for (int rankers : rankerCounts) {
                    List<Tally> cell = allWays().stream()
                            .map(options -> new Tally(population, rankers, options))
                            .toList();
                    String phase = "Simulating " + population.keyword() + " with " + rankers + " rankers";
                    for (long first = 0; first < samples; first += SAMPLES_PER_BATCH) {
                        List<Future<List<IntervalResult>>> batch = LongStream.range(
                                        first, Math.min(samples, first + SAMPLES_PER_BATCH))
                                .mapToObj(sample -> threads.submit(() -> rankSample(population, rankers, sample)))
                                .toList();
                        for (Future<List<IntervalResult>> future : batch) {
                            List<IntervalResult> results = await(future);
                            IntStream.range(0, cell.size())
                                    .forEach(way -> cell.get(way).add(results.get(way)));
                            caller.progress(++done / total, phase);
                        }
                    }
                    tallies.addAll(cell);
                }
            }
        } finally {
            threads.shutdownNow();
        }
        return tallies;
    }

    private List<RankOptions> allWays() {
        return Stream.of(Criterion.values())
                .flatMap(criterion -> Stream.of(Method.values())
                        .map(method -> RankOptions.defaults()
                                .withCriterion(criterion)
                                .withMethod(method)
                                .withConfidence(confidence)))
                .toList();
    }

    private List<IntervalResult> rankSample(Population population, int rankers, long sample) {
        double[][] values =
                population.sample(rankers, new Random(seedOf(population.name().hashCode(), rankers, sample)));
        List<String> names = IntStream.rangeClosed(1, values[0].length)
                .mapToObj(Integer::toString)
                .toList();
        InputTable table = MemoryTable.of(
                names,
                Arrays.stream(values)
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
        DataOptions data = DataOptions.defaults().withLayout(Layout.RANKER_ROWS).withColumns(names);
        return allWays().stream()
                .map(options -> RankConfidence.intervals(table, data, options, ONE_THREAD))
                .toList();
    }

    /** Each sample has its own seed, so it is the same whatever else is simulated, and on any thread. */
    private long seedOf(long... parts) {
        long mixed = seed;
        for (long part : parts) {
            mixed = new SplittableRandom(mixed).nextLong() + part;
        }
        return new SplittableRandom(mixed).nextLong();
    }

    private static <T> T await(Future<T> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RankingException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
