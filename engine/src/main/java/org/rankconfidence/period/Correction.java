package org.rankconfidence.period;

import java.util.Arrays;
import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.estimate.Vectors;
import org.rankconfidence.work.Job;

/**
 * Variances that allow for carry-over. They come from each series' slowest cosine waves, which are nearly independent
 * of each other however the periods are linked, scaled up to what the periods are worth.
 */
public final class Correction {
    /** Waves that share one pass over the series, while its periods are in the cache. */
    private static final int WAVES_PER_TASK = 8;

    private final CarryOver carryOver;
    private final double[] guards;
    private final double[][] waves;
    private final double scale;

    public Correction(Series series, CarryOver carryOver, Job job) {
        int periods = series.timeline().periods();
        int count = carryOver.degreesOfFreedom();
        this.carryOver = carryOver;
        this.guards = series.guards();
        this.waves = waves(series, count, job);
        double spread = 0;
        for (double[] wave : waves) {
            double mean = CarryOver.mean(wave);
            spread += CarryOver.product(wave, mean, wave, mean);
        }
        double wanted = (periods - 1) / Math.max(carryOver.worth() - 1, count) * carryOver.spread();
        this.scale = spread > 0 ? Math.max(1, wanted / spread) : 1;
    }

    private static double[][] waves(Series series, int count, Job job) {
        int periods = series.timeline().periods();
        double[][] waves = new double[count][series.guards().length];
        double[] cosines = new double[4 * periods];
        Arrays.setAll(cosines, step -> Math.sqrt(2.0 / count) * Math.cos(Math.PI * step / (2.0 * periods)));
        int tasks = (count + WAVES_PER_TASK - 1) / WAVES_PER_TASK;
        job.forEach(tasks, (long) count * periods * waves[0].length / 8, task -> {
            for (int period = 0; period < periods; period += 4) {
                for (int wave = task * WAVES_PER_TASK; wave < Math.min(count, (task + 1) * WAVES_PER_TASK); wave++) {
                    Vectors.addFour(
                            waves[wave],
                            series.at(period),
                            series.at(period + 1),
                            series.at(period + 2),
                            series.at(period + 3),
                            height(cosines, wave, period),
                            height(cosines, wave, period + 1),
                            height(cosines, wave, period + 2),
                            height(cosines, wave, period + 3));
                }
            }
        });
        return waves;
    }

    private static double height(double[] cosines, int wave, int period) {
        return cosines[(int) ((wave + 1L) * (2 * period + 1) % cosines.length)];
    }

    public CarryOver carryOver() {
        return carryOver;
    }

    /** The same scores with the corrected errors. */
    public Scores applyTo(Scores plain) {
        return plain.withVariances(variances(), carryOver.degreesOfFreedom());
    }

    public double[] variances() {
        double[] variances = guards.clone();
        for (double[] wave : waves) {
            for (int entity = 0; entity < variances.length; entity++) {
                variances[entity] += scale * wave[entity] * wave[entity];
            }
        }
        return variances;
    }

    /** The variance of the difference of every two scores. Row i holds the entities up to i. */
    public double[][] differenceVariances(Job job) {
        DifferenceVariances sums = new DifferenceVariances(guards.length, job);
        for (double[] wave : waves) {
            sums.add(wave, scale);
        }
        return sums.finish(new double[guards.length], entity -> guards[entity], job);
    }
}
