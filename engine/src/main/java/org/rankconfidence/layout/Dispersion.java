package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Pearson's test of whether the rows of each entity share one rate. Where they do not, as when each is a person or a
 * day with a rate of its own, their trials are not the independent ones that a tally takes them for.
 */
final class Dispersion {
    private static final double NOTABLE_RATIO = 1.5;
    private static final double CONVINCING_DEVIATIONS = 4;

    private final Map<Pool, List<Sums>> byGroup = new HashMap<>();

    private static final class Sums {
        private long rows;
        private double successes;
        private double trials;
        private double squares;
        private double inverses;
    }

    void add(Pool group, int entity, long successes, long trials) {
        List<Sums> entities = byGroup.computeIfAbsent(group, key -> new ArrayList<>());
        while (entities.size() <= entity) {
            entities.add(new Sums());
        }
        if (trials > 0) {
            Sums sums = entities.get(entity);
            sums.rows++;
            sums.successes += (double) successes;
            sums.trials += (double) trials;
            sums.squares += (double) successes * (double) successes / (double) trials;
            sums.inverses += 1.0 / (double) trials;
        }
    }

    /** How many times as widely the rates spread as chance would have them, where that is beyond doubt. */
    OptionalDouble excess() {
        double statistic = 0;
        double freedom = 0;
        double variance = 0;
        for (List<Sums> entities : byGroup.values()) {
            for (Sums sums : entities) {
                double rate = sums.successes / sums.trials;
                if (sums.rows > 1 && rate > 0 && rate < 1) {
                    statistic += (sums.squares - rate * sums.successes) / (rate * (1 - rate));
                    freedom += (double) (sums.rows - 1);
                    // Rare events make the statistic vary more than its usual distribution does.
                    variance += 2.0 * (double) (sums.rows - 1) + sums.inverses / (rate * (1 - rate));
                }
            }
        }
        return statistic > NOTABLE_RATIO * freedom
                        && statistic - freedom > CONVINCING_DEVIATIONS * Math.sqrt(variance)
                        && freedom > 0
                ? OptionalDouble.of(Math.sqrt(statistic / freedom))
                : OptionalDouble.empty();
    }
}
