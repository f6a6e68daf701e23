package org.rankconfidence.average;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.UnitPull;
import org.rankconfidence.estimate.Vectors;
import org.rankconfidence.rankings.Histogram;
import org.rankconfidence.rankings.SampleUnits;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.ValueRows;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** CPDP from separate samples: a random value of one entity meets a random value of each other. */
final class Positions implements Statistic {
    /** Rough nanoseconds: for a value against one entity, from the table or by search; and for one product of pulls. */
    private static final double LOOKUP = 2;

    private static final double SEARCH = 40;
    private static final double PRODUCT = 0.4;
    private static final double MINUTE = 60e9;

    private final Samples samples;
    private final Shares shares;
    private final Standings standings;
    private final Threats threats;
    private final double[] scores;
    private final double[] guards;

    /** For each entity, its chance to beat each other. */
    private final double[][] wins;

    private final double[] pulls;

    Positions(Samples samples, Shares shares, Job job) {
        int entities = samples.entityCount();
        this.samples = samples;
        this.shares = shares;
        this.standings = new Standings(samples);
        this.threats = new Threats(samples, standings);
        this.scores = new double[entities];
        this.guards = new double[entities];
        this.wins = new double[entities][entities];
        this.pulls = new double[entities];
        double first = standings.ahead(0);
        double last = standings.ahead(standings.values().length - 1);
        for (int entity = 0; entity < entities; entity++) {
            scores[entity] = standings.position(entity);
            double mean = scores[entity] - 0.5;
            guards[entity] = shares.guard(entity, Math.max(Math.abs(first - mean), Math.abs(last - mean)));
            Histogram own = samples.all(entity);
            double total = own.totalWeight();
            for (int at = 0; at < own.size(); at++) {
                if (at % Shares.CHECK_EVERY == 0) {
                    job.progress((double) entity / entities);
                }
                Vectors.addScaled(wins[entity], threats.of(own.value(at)), own.weight(at) / total);
            }
        }
    }

    static long bytes(Samples samples) {
        long entities = samples.entityCount();
        long cells = Standings.cells(samples);
        return Standings.bytes(samples)
                + Double.BYTES * (entities * entities + 2 * cells + Math.min(Threats.TABLE_CELLS, cells * entities));
    }

    static void check(Samples samples, boolean pairs, Wording wording) {
        double entities = samples.entityCount();
        double cells = (double) Standings.cells(samples);
        double values = cells;
        double vectors = cells;
        SampleUnits units = samples.units();
        for (int unit = 0; unit < units.count(); unit++) {
            int size = units.size(unit);
            values += size > 1 ? size : 0;
            vectors += size > 1 ? 1 : 0;
        }
        double meetings = (cells + (pairs ? 2 : 1) * values) * entities;
        double products = pairs ? PRODUCT * vectors * entities * entities / 2 : 0;
        if (products + LOOKUP * meetings > MINUTE
                || (products + SEARCH * meetings > MINUTE
                        && !Threats.fitsTable(Standings.distinctValues(samples).length, samples.entityCount()))) {
            throw new RankingException("Average positions set each value against every entity, and with "
                    + Words.count(samples.count(), samples.origin().counted()) + " of "
                    + Words.number(samples.entityCount()) + " entities that would take more than a minute."
                    + " To rank them at once by their mean, " + wording.choose(Criterion.MEAN)
                    + ". Or round the values to fewer distinct ones, or rank fewer entities.");
        }
    }

    @Override
    public double score(int entity) {
        return scores[entity];
    }

    @Override
    public double shown(int entity) {
        return scores[entity];
    }

    @Override
    public double guard(int entity) {
        return guards[entity];
    }

    @Override
    public double[] centres() {
        return new double[scores.length];
    }

    @Override
    public void pull(int unit, UnitPull pull) {
        fillWithUnit(unit);
        pull.clear();
        for (int entity = 0; entity < pulls.length; entity++) {
            pull.own().add(entity, pulls[entity]);
        }
    }

    private void fillWithUnit(int unit) {
        SampleUnits units = samples.units();
        ValueRows rows = samples.rows();
        Arrays.fill(pulls, 0);
        for (int position = units.start(unit); position < units.start(unit + 1); position++) {
            int row = units.row(position);
            for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                addValue(rows.entity(entry), rows.value(entry), units.share(unit, row));
            }
        }
    }

    /** A value pulls the others back by how often it beats them beyond its entity's habit, and its entity forward. */
    private void addValue(int entity, double value, double weight) {
        double share = weight * shares.scale(entity);
        double[] beaten = threats.of(value);
        double[] usual = wins[entity];
        double own = standings.ahead(standings.place(value)) - (1 - beaten[entity]) - (scores[entity] - 1);
        double before = pulls[entity];
        for (int other = 0; other < pulls.length; other++) {
            pulls[other] += share * (beaten[other] - usual[other]);
        }
        pulls[entity] = before + share * own;
    }

    @Override
    public double[] squares(Job job) {
        double[] squares = new double[scores.length];
        forEachPull(
                (vector, copies) -> {
                    for (int entity = 0; entity < squares.length; entity++) {
                        squares[entity] += copies * vector[entity] * vector[entity];
                    }
                },
                job);
        return squares;
    }

    @Override
    public double[] addUnits(DifferenceVariances sums, Job job) {
        forEachPull(sums::add, job);
        return new double[scores.length];
    }

    /** Units of one value pull alike but for their weight, so those with the same entity and value go as one. */
    private void forEachPull(ObjDoubleConsumer<double[]> sink, Job job) {
        double[][] singles = squaredWeightsAlone();
        SampleUnits units = samples.units();
        ValueRows rows = samples.rows();
        for (int unit = 0; unit < units.count(); unit++) {
            if (unit % Shares.CHECK_EVERY == 0) {
                job.progress(0.5 * unit / units.count());
            }
            int row = units.row(units.start(unit));
            if (units.size(unit) == 1 && rows.start(row + 1) > rows.start(row)) {
                int entity = rows.entity(rows.start(row));
                double share = units.share(unit, row);
                singles[entity][samples.all(entity).find(rows.value(rows.start(row)))] +=
                        units.copies(unit) * share * share;
            } else if (units.size(unit) > 0) {
                fillWithUnit(unit);
                sink.accept(pulls, (double) units.copies(unit));
            }
        }
        for (int entity = 0; entity < singles.length; entity++) {
            for (int at = 0; at < singles[entity].length; at++) {
                if (at % Shares.CHECK_EVERY == 0) {
                    job.progress(0.5 + 0.5 * entity / singles.length);
                }
                if (singles[entity][at] > 0) {
                    Arrays.fill(pulls, 0);
                    addValue(entity, samples.all(entity).value(at), Math.sqrt(singles[entity][at]));
                    sink.accept(pulls, 1);
                }
            }
        }
    }

    /** By entity, and by place among all its values. */
    private double[][] squaredWeightsAlone() {
        double[][] squares = new double[scores.length][];
        for (int entity = 0; entity < squares.length; entity++) {
            Histogram alone = samples.alone(entity);
            squares[entity] = new double[samples.all(entity).size()];
            for (int at = 0; at < alone.size(); at++) {
                squares[entity][samples.all(entity).find(alone.value(at))] = alone.squaredWeights(at);
            }
        }
        return squares;
    }
}
