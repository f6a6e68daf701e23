package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.rankconfidence.Caller;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;

/** Runs a study's samples side by side, and tallies them in order. */
record Simulation(int samples, long seed) {
    /** Samples run side by side, so each takes one thread. */
    static final Caller ONE_THREAD = new Caller() {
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

    /** What is done with each sample, through the same public API that the nodes use. */
    interface Study<T, R> {
        /** The empty tallies of one cell. */
        List<T> tallies(Cell cell);

        /** Draws one sample, and gives a result for each tally. Any thread may call it. */
        List<R> results(Cell cell, Random random);

        void add(T tally, R result);
    }

    <T, R> List<T> run(Study<T, R> study, List<Cell> cells, Caller caller) throws InterruptedException {
        List<T> all = new ArrayList<>();
        double total = (double) samples * cells.size();
        long done = 0;
        ExecutorService threads = Executors.newFixedThreadPool(caller.threads());
        try {
            for (Cell cell : cells) {
                List<T> tallies = study.tallies(cell);
                String phase = "Simulating " + cell.population().keyword() + " at size " + cell.size();
                for (long first = 0; first < samples; first += SAMPLES_PER_BATCH) {
                    List<Future<List<R>>> batch = LongStream.range(first, Math.min(samples, first + SAMPLES_PER_BATCH))
                            .mapToObj(sample -> threads.submit(() -> study.results(cell, randomOf(cell, sample))))
                            .toList();
                    for (Future<List<R>> future : batch) {
                        List<R> results = await(future);
                        for (int way = 0; way < tallies.size(); way++) {
                            study.add(tallies.get(way), results.get(way));
                        }
                        caller.progress(++done / total, phase);
                    }
                }
                all.addAll(tallies);
            }
        } finally {
            threads.shutdownNow();
        }
        return all;
    }

    /** Each sample has its own seed, so it is the same whatever else is simulated, and on any thread. */
    private Random randomOf(Cell cell, long sample) {
        long mixed = seed;
        for (long part : new long[] {cell.population().name().hashCode(), cell.size(), sample}) {
            mixed = new SplittableRandom(mixed).nextLong() + part;
        }
        return new Random(new SplittableRandom(mixed).nextLong());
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
