package org.rankconfidence.average;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.PullProducts;
import org.rankconfidence.estimate.UnitPull;
import org.rankconfidence.rankings.Histogram;
import org.rankconfidence.rankings.SampleUnits;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.ValueRows;
import org.rankconfidence.work.Job;

/** Each entity's weighted mean. */
final class Means implements Statistic {
    /** Values that lie this many times their range from zero are measured from the lowest, to keep their digits. */
    private static final double FAR_FROM_ZERO = 1024;

    /** Beyond these, the square of a range is lost as infinity or as zero. */
    private static final double WIDEST = 1e100;

    private static final double NARROWEST = 1e-100;

    private final Samples samples;
    private final Shares shares;
    private final double origin;

    /** Measured from the origin. */
    private final double[] means;

    private final double[] guards;
    private final double[] centres;

    Means(Samples samples, Shares shares) {
        this.samples = samples;
        this.shares = shares;
        this.means = new double[samples.entityCount()];
        this.guards = new double[means.length];
        double lowest = samples.lowest();
        double highest = samples.highest();
        this.origin = !samples.areChoices() && Math.abs(lowest) > FAR_FROM_ZERO * (highest - lowest) ? lowest : 0;
        for (int entity = 0; entity < means.length; entity++) {
            Histogram values = samples.all(entity);
            double total = samples.areChoices() ? shares.total(entity) : values.totalWeight();
            means[entity] = values.sumFrom(origin) / total;
            guards[entity] =
                    shares.guard(entity, Math.max(means[entity] - (lowest - origin), highest - origin - means[entity]));
        }
        this.centres = samples.areChoices() ? means : new double[means.length];
    }

    static void check(Samples samples, Wording wording) {
        double range = samples.highest() - samples.lowest();
        if (!(range <= WIDEST) || (range > 0 && range < NARROWEST)) {
            throw new RankingException("The values run from " + samples.lowest() + " to " + samples.highest()
                    + ", which is too " + (range < 1 ? "narrow" : "wide") + " a range for an average and its error."
                    + " Give them in another unit, or to rank by their order alone, " + wording.choose(Criterion.CPDP)
                    + ".");
        }
    }

    @Override
    public double score(int entity) {
        return samples.origin().best() == Best.HIGHEST ? -means[entity] : means[entity];
    }

    @Override
    public double shown(int entity) {
        return origin + means[entity];
    }

    @Override
    public double guard(int entity) {
        return guards[entity];
    }

    @Override
    public double[] centres() {
        return centres;
    }

    @Override
    public void pull(int unit, UnitPull pull) {
        SampleUnits units = samples.units();
        ValueRows rows = samples.rows();
        pull.clear();
        for (int position = units.start(unit); position < units.start(unit + 1); position++) {
            int row = units.row(position);
            double share = units.share(unit, row);
            for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                int entity = rows.entity(entry);
                double distance = samples.areChoices() ? 1 : rows.value(entry) - origin - means[entity];
                pull.own().add(entity, share * shares.scale(entity) * distance);
            }
            if (samples.areChoices()) {
                pull.addBlanks(share * shares.scale(0), 0);
            }
        }
    }

    @Override
    public double[] squares(Job job) {
        PullProducts products = new PullProducts(means.length);
        forEachUnit((pull, copies) -> products.add(pull, pull, copies), job);
        double[] squares = products.totals(centres, centres);
        Arrays.setAll(squares, entity -> Math.max(0, squares[entity]) + squaresAlone(entity));
        return squares;
    }

    @Override
    public double[] addUnits(DifferenceVariances sums, Job job) {
        forEachUnit(sums::add, job);
        double[] squares = new double[means.length];
        Arrays.setAll(squares, this::squaresAlone);
        return squares;
    }

    private void forEachUnit(ObjDoubleConsumer<UnitPull> sink, Job job) {
        SampleUnits units = samples.units();
        UnitPull pull = new UnitPull(centres);
        for (int unit = 0; unit < units.count(); unit++) {
            if (unit % Shares.CHECK_EVERY == 0) {
                job.progress((double) unit / units.count());
            }
            pull(unit, pull);
            sink.accept(pull, (double) units.copies(unit));
        }
    }

    private double squaresAlone(int entity) {
        Histogram values = samples.alone(entity);
        double scale = shares.scale(entity);
        double sum = 0;
        for (int at = 0; at < values.size(); at++) {
            double distance = values.value(at) - origin - means[entity];
            sum += values.squaredWeights(at) * scale * scale * distance * distance;
        }
        return sum;
    }
}
