package org.rankconfidence.estimate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.rankings.EntitySums;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/**
 * How far each unit pulls each CPDP score, which is ψ. The kernels work out each value's part in blocks, and units
 * pass one at a time, so nothing of the size units × entities is ever held.
 */
public final class Pulls {
    /** The most values whose parts are held at once. */
    private static final int BLOCK_VALUES = 1 << 22;

    private static final int CHECK_EVERY = 1024;

    /** Receives the units in order. */
    public interface Sink {
        void accept(int unit, UnitPull pull);
    }

    /**
     * Where the values' parts come from.
     *
     * @param operations a rough total for all values
     * @param scale turns a kernel's sums into pulls
     * @param centres on complete data, the rank that each entity is measured from; else zeros
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Source(
            Kernel cutting, Supplier<Influence> kernels, long operations, double scale, double[] centres) {}

    private final Rankings rankings;
    private final Units units;
    private final Scores scores;
    private final Source source;
    private final IntToDoubleFunction guards;
    private final CompleteRanks ranks;
    private double @Nullable [] squares;
    private double @Nullable [] allParts;

    private Pulls(Rankings rankings, Scores scores, Source source, IntToDoubleFunction guards) {
        this.rankings = rankings;
        this.units = rankings.units();
        this.scores = scores;
        this.source = source;
        this.guards = guards;
        this.ranks = new CompleteRanks(rankings, 0.5);
    }

    static Pulls ofPairs(Rankings rankings, Scores scores, Weighting weighting, Kernel kernel) {
        int entities = rankings.entityCount();
        Source source = new Source(
                kernel,
                () -> kernel.influence(rankings, weighting),
                2 * rankings.pairsPresent(),
                1,
                new double[entities]);
        return new Pulls(rankings, scores, source, entity -> {
            double sum = 0;
            for (int opponent = 0; opponent < entities; opponent++) {
                sum += Weighting.guard(weighting.pairs().effectiveUnits(entity, opponent));
            }
            return sum;
        });
    }

    /** On complete data every pair has all the units, and a pull is a centred rank. */
    static Pulls ofRanks(Rankings rankings, Scores means, boolean unbiased) {
        int entities = rankings.entityCount();
        Units.Spread all = rankings.units().spread();
        boolean coinToss = unbiased && Weighting.isOneUnit(all.total(), all.squares());
        double[] centres = new double[entities];
        Arrays.setAll(centres, entity -> coinToss ? (entities + 1) / 2.0 : means.score(entity));
        Source source = new Source(
                Kernel.DENSE,
                () -> new CompleteRanks(rankings, 0.5),
                5L * rankings.valueCount(),
                unbiased ? Weighting.unbiasedWeight(all.total(), all.squares()) : 1 / all.total(),
                centres);
        return new Pulls(rankings, means, source, entity -> (entities - 1) * Weighting.guard(all.effective()));
    }

    /** All that one side of {@link #squaredDifferences} may take, its pair tables included. */
    public static long bytes(Rankings rankings, Job job) {
        return new Estimator(rankings).bytes(Criterion.CPDP, job) + (long) Double.BYTES * rankings.valueCount();
    }

    public static long blockBytes(Rankings rankings) {
        return (long) Double.BYTES * Math.min(BLOCK_VALUES, rankings.valueCount());
    }

    /** The CPDP scores, ranks and allowances. Their standard errors are not worked out. */
    public Scores scores() {
        return scores;
    }

    /** What keeps unanimous rankers from giving a variance of zero, which is g. */
    public double guard(int entity) {
        return guards.applyAsDouble(entity);
    }

    double[] centres() {
        return source.centres();
    }

    private double centre(int entity) {
        return source.centres()[entity];
    }

    /** For each entity, the sum over units of its squared pull. */
    double[] squares(Job job) {
        return squares != null ? squares : squaresWhile((unit, pull) -> {}, job);
    }

    private double[] squaresWhile(Sink sink, Job job) {
        PullProducts products = new PullProducts(rankings.entityCount());
        forEachUnit(
                (unit, pull) -> {
                    products.add(pull, pull, units.copies(unit));
                    sink.accept(unit, pull);
                },
                job);
        squares = products.totals(source.centres(), source.centres());
        return squares;
    }

    /**
     * For each entity, the sum over the units of two groups of the squared difference of their pulls. The groups have
     * the same entities. The baseline keeps its part of the work for the next group, so one thread uses it.
     *
     * @param partners for each unit here, the baseline's unit that is the same one, or -1
     */
    public double[] squaredDifferences(Pulls baseline, int[] partners, Job job) {
        boolean paired = Arrays.stream(partners).anyMatch(partner -> partner >= 0);
        double[] parts = paired ? baseline.allParts(job.part(0, 0.4)) : new double[0];
        double[] before = baseline.squares(job.part(paired ? 0.4 : 0, 0.5));
        PullProducts shared = new PullProducts(rankings.entityCount());
        UnitPull other = new UnitPull(baseline.source.centres());
        double[] after = squaresWhile(
                (unit, pull) -> {
                    int partner = partners[unit];
                    if (partner >= 0) {
                        for (int row = baseline.units.firstRow(partner);
                                row < baseline.units.firstRow(partner + 1);
                                row++) {
                            baseline.addRow(other, row, parts, 0);
                        }
                        shared.add(pull, other, Math.min(units.copies(unit), baseline.units.copies(partner)));
                        other.clear();
                    }
                },
                job.part(0.5, 1));
        double[] sums = shared.totals(source.centres(), baseline.source.centres());
        Arrays.setAll(sums, entity -> Math.max(0, before[entity] + after[entity] - 2 * sums[entity]));
        return sums;
    }

    private double[] allParts(Job job) {
        if (allParts == null) {
            double[] parts = new double[rankings.valueCount()];
            fill(parts, 0, rankings.rows(), job);
            allParts = parts;
        }
        return allParts;
    }

    public void forEachUnit(Sink sink, Job job) {
        double[] parts = allParts != null ? allParts : new double[Math.min(BLOCK_VALUES, rankings.valueCount())];
        UnitPull pull = new UnitPull(source.centres());
        double rows = rankings.rows();
        for (int start = 0, end = 0, unit = 0; start < rankings.rows(); start = end) {
            int firstEntry = rankings.start(start);
            while (end < rankings.rows() && rankings.start(end + 1) - firstEntry <= parts.length) {
                end++;
            }
            Job block = job.part(start / rows, end / rows);
            if (allParts == null) {
                fill(parts, start, end, block.part(0, 0.7));
            }
            for (int row = start; row < end; row++) {
                if (row % CHECK_EVERY == 0 || rankings.size(row) > CHECK_EVERY / 4) {
                    block.progress(0.7 + 0.3 * (row - start) / (end - start));
                }
                addRow(pull, row, parts, firstEntry);
                if (row + 1 == units.firstRow(unit + 1)) {
                    sink.accept(unit++, pull);
                    pull.clear();
                }
            }
        }
    }

    /** Works out the part of each value in some rows, for a ranker of weight 1. */
    private void fill(double[] parts, int fromRow, int toRow, Job job) {
        int firstEntry = rankings.start(fromRow);
        Influence.Sink sink = rankings.isComplete() && !rankings.blanksAreLast()
                ? (entry, row, rank, blankRank) -> parts[entry - firstEntry] = rank - centre(rankings.entity(entry))
                : (entry, row, observed, expected) -> parts[entry - firstEntry] = observed - expected;
        Influence.visitAll(
                source.cutting().stripes(fromRow, toRow, rankings.entityCount()),
                (long) ((double) source.operations() * (toRow - fromRow) / rankings.rows()),
                source.kernels(),
                number -> sink,
                source.cutting().afford(rankings, job));
    }

    private void addRow(UnitPull pull, int row, double[] parts, int firstEntry) {
        double weight = source.scale() * units.share(row);
        EntitySums own = pull.own();
        int end = rankings.start(row + 1);
        for (int entry = rankings.start(row); entry < end; entry++) {
            own.add(rankings.entity(entry), weight * parts[entry - firstEntry]);
        }
        if (rankings.blanksAreLast() && rankings.size(row) > 0) {
            pull.addBlanks(weight, ranks.blankRank(row));
        }
    }
}
