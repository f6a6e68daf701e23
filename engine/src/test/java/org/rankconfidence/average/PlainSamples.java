package org.rankconfidence.average;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The formulas for averages and separate samples as they are written, one value at a time. Lower is better. */
final class PlainSamples {
    record Value(int entity, double value, double weight, int unit) {}

    final double[] scores;
    final double[] guards;
    final double[] concentrations;

    /** By entity and unit. */
    final double[][] pulls;

    private final List<Value> values;
    private final int entities;
    private final double[] totals;

    PlainSamples(List<Value> values, int entities, boolean positions) {
        this.values = values;
        this.entities = entities;
        this.totals = new double[entities];
        this.scores = new double[entities];
        this.guards = new double[entities];
        this.concentrations = new double[entities];
        this.pulls =
                new double[entities][values.stream().mapToInt(Value::unit).max().orElseThrow() + 1];
        values.forEach(value -> totals[value.entity()] += value.weight());
        for (int i = 0; i < entities; i++) {
            int entity = i;
            concentrations[i] = squaredShares(i, Value::unit);
            scores[i] = positions ? 1 + mean(i, x -> ahead(x, entity)) : mean(i, x -> x);
            DoubleUnaryOperator scale = positions ? x -> ahead(x, -1) : x -> x;
            double centre = mean(i, scale);
            double reach = values.stream()
                    .mapToDouble(value -> Math.abs(scale.applyAsDouble(value.value()) - centre))
                    .max()
                    .orElseThrow();
            double sameness = squaredShares(i, value -> value.value() + 0.0);
            guards[i] = 3 * Math.pow(Math.max(sameness, concentrations[i]) * reach * concentrations[i], 2);
        }
        values.forEach(value -> addPulls(value, positions));
    }

    private void addPulls(Value value, boolean positions) {
        int k = value.entity();
        double b = concentrations[k] > 1 - 1e-9 ? 0 : share(value) / Math.sqrt(1 - concentrations[k]);
        pulls[k][value.unit()] += b * ((positions ? 1 + ahead(value.value(), k) : value.value()) - scores[k]);
        for (int i = 0; positions && i < entities; i++) {
            if (i != k) {
                pulls[i][value.unit()] += b * (1 - better(i, value.value()) - lossShare(i, k));
            }
        }
    }

    double lossShare(int entity, int opponent) {
        return mean(entity, x -> better(opponent, x));
    }

    private double better(int entity, double than) {
        return mean(entity, x -> x < than ? 1 : x == than ? 0.5 : 0);
    }

    private double ahead(double of, int except) {
        return IntStream.range(0, entities)
                .filter(entity -> entity != except)
                .mapToDouble(entity -> better(entity, of))
                .sum();
    }

    private double share(Value value) {
        return value.weight() / totals[value.entity()];
    }

    private double mean(int entity, DoubleUnaryOperator of) {
        double sum = 0;
        for (Value value : values) {
            sum += value.entity() == entity ? share(value) * of.applyAsDouble(value.value()) : 0;
        }
        return sum;
    }

    private double squaredShares(int entity, Function<Value, Object> key) {
        Map<Object, Double> shares = values.stream()
                .filter(value -> value.entity() == entity)
                .collect(Collectors.groupingBy(key, Collectors.summingDouble(this::share)));
        return shares.values().stream().mapToDouble(share -> share * share).sum();
    }

    double covariance(int entity, int other) {
        double sum = entity == other ? guards[entity] : 0;
        for (int unit = 0; unit < pulls[0].length; unit++) {
            sum += pulls[entity][unit] * pulls[other][unit];
        }
        return sum;
    }

    long units(int entity) {
        return values.stream()
                .filter(value -> value.entity() == entity)
                .mapToInt(Value::unit)
                .distinct()
                .count();
    }

    static List<Value> negated(List<Value> values) {
        List<Value> negated = new ArrayList<>();
        values.forEach(value -> negated.add(new Value(value.entity(), -value.value(), value.weight(), value.unit())));
        return negated;
    }
}
