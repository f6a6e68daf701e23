package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each entity's own weighted mean, to stand beside a ranking that keeps only the order. */
final class Averages {
    private final Worths worths;

    /** Sums are of the distances from the first value, which keeps the digits in which large values differ. */
    private double origin = Double.NaN;

    private double[] sums = {};
    private double[] weights = {};

    /** Where worths are known only at the end: the distinct values, and each one's weight for each entity. */
    private double[] answers = {};

    private double[][] weightsOfAnswer = {};

    Averages(Worths worths) {
        this.worths = worths;
    }

    /** The entities from {@code finishers} on did not finish, so they have no mean. */
    void add(int[] entities, double[] values, int finishers, int size, double weight) {
        for (int at = 0; at < size; at++) {
            int entity = entities[at];
            if (entity >= sums.length) {
                grow(2 * entity + 8);
            }
            weights[entity] += weight;
            if (at >= finishers || Double.isInfinite(values[at])) {
                sums[entity] = Double.NaN;
            } else if (worths.differFromValues()) {
                weightsOf(values[at])[entity] += weight;
            } else {
                origin = Double.isNaN(origin) ? values[at] : origin;
                sums[entity] += weight * (values[at] - origin);
            }
        }
    }

    private void grow(int entities) {
        sums = Arrays.copyOf(sums, entities);
        weights = Arrays.copyOf(weights, entities);
        Arrays.setAll(weightsOfAnswer, answer -> Arrays.copyOf(weightsOfAnswer[answer], entities));
    }

    private double[] weightsOf(double value) {
        int answer = 0;
        while (answer < answers.length && answers[answer] != value) {
            answer++;
        }
        if (answer == answers.length) {
            answers = Arrays.copyOf(answers, answer + 1);
            weightsOfAnswer = Arrays.copyOf(weightsOfAnswer, answer + 1);
            answers[answer] = value;
            weightsOfAnswer[answer] = new double[sums.length];
        }
        return weightsOfAnswer[answer];
    }

    /** Takes the entities' names by their numbers. */
    Map<String, Double> of(List<String> names) {
        Map<String, Double> averages = new HashMap<>();
        for (int entity = 0; entity < Math.min(names.size(), sums.length); entity++) {
            double sum = sums[entity];
            for (int answer = 0; answer < answers.length; answer++) {
                sum += weightsOfAnswer[answer][entity] * worths.of(answers[answer]);
            }
            double mean = (Double.isNaN(origin) ? 0 : origin) + sum / weights[entity];
            if (Double.isFinite(mean)) {
                averages.put(names.get(entity), mean);
            }
        }
        return averages;
    }
}
