package org.rankconfidence.period;

import java.util.Optional;
import org.rankconfidence.rankings.Timeline;

/**
 * How strongly an entity's lead in one period lasts into the next, where a test finds that it does.
 *
 * @param correlation between neighbouring periods, less its bias in a short series
 * @param spread the sum of the squared pulls, each less its period's mean over the entities
 */
public record CarryOver(Timeline timeline, double correlation, double spread) {
    private static final int FEWEST_PERIODS = 6;

    /** One-sided at 10%: to miss carry-over costs more than to allow for it in vain. */
    private static final double CRITICAL_VALUE = 1.28;

    private static final double STRONGEST = 0.99;

    /** A spread this small beside the guards and the pulls themselves is rounding. */
    private static final double NEGLIGIBLE = 1e-18;

    public static Optional<CarryOver> find(Series series) {
        int periods = series.timeline().periods();
        int entities = series.guards().length;
        if (periods < FEWEST_PERIODS) {
            return Optional.empty();
        }
        double spread = 0;
        double lagged = 0;
        double size = mean(series.guards());
        double[] before = new double[entities];
        double meanBefore = 0;
        for (int period = 0; period < periods; period++) {
            double[] pulls = series.at(period);
            double mean = mean(pulls);
            spread += product(pulls, mean, pulls, mean);
            lagged += product(pulls, mean, before, meanBefore);
            size += mean * mean;
            before = pulls;
            meanBefore = mean;
        }
        double raw = lagged / spread;
        if (spread <= NEGLIGIBLE * size * entities
                || (raw + 1.0 / periods) * Math.sqrt(periods * (entities - 1.0)) < CRITICAL_VALUE) {
            return Optional.empty();
        }
        double correlation = Math.max(0, Math.min(STRONGEST, (raw * periods + 1) / (periods - 4)));
        return Optional.of(new CarryOver(series.timeline(), correlation, spread));
    }

    static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    static double product(double[] first, double firstMean, double[] second, double secondMean) {
        double sum = 0;
        for (int entity = 0; entity < first.length; entity++) {
            sum += (first[entity] - firstMean) * (second[entity] - secondMean);
        }
        return sum;
    }

    static int degreesOfFreedom(int periods) {
        return (int) Math.max(1, Math.round(0.4 * Math.pow(periods, 2.0 / 3)));
    }

    /** How many slow waves the standard errors are taken from, which is ν. */
    public int degreesOfFreedom() {
        return degreesOfFreedom(timeline.periods());
    }

    /** How many independent periods these are worth, which is e. */
    public double worth() {
        int periods = timeline.periods();
        double inflation = 1;
        double power = 1;
        for (int lag = 1; lag < periods && power > NEGLIGIBLE; lag++) {
            power *= correlation;
            inflation += 2 * (1 - (double) lag / periods) * power;
        }
        return periods / inflation;
    }

    /** Whether the series drift too slowly to show a long-run order, so that the correction falls short. */
    public boolean driftsSlowly() {
        return worth() - 1 < degreesOfFreedom();
    }
}
