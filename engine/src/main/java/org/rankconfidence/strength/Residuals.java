package org.rankconfidence.strength;

import java.util.Arrays;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.rankconfidence.estimate.OuterProducts;
import org.rankconfidence.rankings.EntitySums;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/**
 * Sums {@code M = U Uᵀ + I/4}, where U is each unit's losses beyond those that the fit predicts, one unit at a time.
 *
 * <p>Blanks that are ranked last would give every unit a residual for every entity. Those are a multiple of 1 plus a
 * multiple of the predicted losses, so the two multiples are carried in two further slots and spread out at the end.
 * Games have no blanks, so the first side's advantage takes the slot after the entities.
 */
final class Residuals {
    /** One tossed coin for each entity, so that a short unbeaten run is not certainty. */
    private static final double COIN_TOSS = 0.25;

    /** A unit pulls the fit towards itself, so its residuals are enlarged, but not without bound. */
    private static final double LEAST_LEFT = 0.5;

    private final Results results;
    private final Rankings rankings;
    private final Meetings meetings;
    private final double[] theta;
    private final int entities;
    private final int blankSlot;
    private final int predictedSlot;

    /** Chances of losing less a half, and their sums over all opponents. */
    private final double[][] predicted;

    private final double[] predictedInAll;

    private final double[] observed;
    private final EntitySums sums;
    private final EntitySums played;
    private final int[] slots;
    private final double[] values;

    Residuals(Results results, Meetings meetings, double[] theta) {
        this.results = results;
        this.rankings = results.rankings();
        this.meetings = meetings;
        this.theta = theta;
        this.entities = meetings.entityCount();
        this.blankSlot = entities;
        this.predictedSlot = entities + 1;
        this.predicted = new double[entities][entities];
        for (int entity = 0; entity < entities; entity++) {
            for (int before = 0; before < entity; before++) {
                predicted[entity][before] = Weaknesses.chanceOfLosing(theta[entity] - theta[before]) - 0.5;
                predicted[before][entity] = -predicted[entity][before];
            }
        }
        this.predictedInAll = Arrays.stream(predicted)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        this.observed = new double[entities];
        this.sums = new EntitySums(entities + 2);
        this.played = new EntitySums(entities + 2);
        this.slots = new int[entities + 2];
        this.values = new double[entities + 2];
    }

    double[] expectedPositions() {
        return Arrays.stream(predictedInAll)
                .map(excess -> excess + (entities + 1) / 2.0)
                .toArray();
    }

    BlockRealMatrix spread(Job job) {
        Units units = rankings.units();
        OuterProducts products = new OuterProducts(rankings.blanksAreLast() ? entities + 2 : theta.length, job);
        Pace pace = new Pace(job, rankings.rows());
        for (int unit = 0; unit < units.count(); unit++) {
            for (int row = units.firstRow(unit); row < units.firstRow(unit + 1); row++) {
                if (rankings.compares(row)) {
                    if (results.hasSides(row)) {
                        addGame(row, units.share(row));
                    } else {
                        addRow(row, units.share(row));
                    }
                    pace.after(row, rankings.size(row));
                }
            }
            int size = takeUnit();
            products.add(slots, values, size, units.copies(unit));
        }
        return spreadOut(products.sums());
    }

    private void addGame(int row, double weight) {
        int first = results.first(row);
        int second = results.second(row);
        double chance = Weaknesses.chanceOfLosing(Weaknesses.hostedGap(theta, first, second));
        double residual = weight * (results.firstExcessLoss(row) + 0.5 - chance);
        add(first, residual, weight);
        add(second, -residual, weight);
        add(entities, -residual, weight);
    }

    private void addRow(int row, double weight) {
        double perGame = weight / results.opponents(row);
        results.excessLosses(row, observed);
        for (int at = 0; at < rankings.size(row); at++) {
            int entity = rankings.entity(rankings.start(row) + at);
            add(entity, perGame * (observed[at] - predictedIn(row, entity)), weight);
        }
        if (rankings.blanksAreLast()) {
            add(blankSlot, perGame * results.blankExcess(row), weight);
            add(predictedSlot, -perGame, weight);
        }
    }

    private double predictedIn(int row, int entity) {
        if (results.placesAll(row)) {
            return rankings.blanksAreLast() ? 0 : predictedInAll[entity];
        }
        double[] against = predicted[entity];
        double sum = 0;
        for (int entry = rankings.start(row); entry < rankings.start(row + 1); entry++) {
            sum += against[rankings.entity(entry)];
        }
        return sum;
    }

    private void add(int slot, double residual, double games) {
        sums.add(slot, residual);
        played.add(slot, games);
    }

    /** Moves the unit's residuals to the slots and values, and returns how many there are. */
    private int takeUnit() {
        int size = sums.size();
        double ofAllGames = played.of(blankSlot) / meetings.played(0);
        for (int at = 0; at < size; at++) {
            int slot = sums.entity(at);
            slots[at] = slot;
            double leverage = rankings.blanksAreLast() ? ofAllGames : played.of(slot) / meetings.played(slot);
            values[at] = sums.of(slot) / Math.sqrt(Math.max(1 - leverage, LEAST_LEFT));
        }
        sums.clear();
        played.clear();
        return size;
    }

    private BlockRealMatrix spreadOut(double[][] products) {
        BlockRealMatrix spread = new BlockRealMatrix(theta.length, theta.length);
        for (int entity = 0; entity < theta.length; entity++) {
            for (int other = 0; other <= entity; other++) {
                double cell = products[entity][other]
                        + (rankings.blanksAreLast() ? throughSlots(products, entity, other) : 0)
                        + (other == entity ? COIN_TOSS : 0);
                spread.setEntry(entity, other, cell);
                spread.setEntry(other, entity, cell);
            }
        }
        return spread;
    }

    private double throughSlots(double[][] products, int entity, int other) {
        double[] withBlank = products[blankSlot];
        double[] withPredicted = products[predictedSlot];
        double own = predictedInAll[entity];
        double others = predictedInAll[other];
        return withBlank[entity]
                + withBlank[other]
                + withBlank[blankSlot]
                + own * withPredicted[other]
                + others * withPredicted[entity]
                + (own + others) * withPredicted[blankSlot]
                + own * others * withPredicted[predictedSlot];
    }
}
