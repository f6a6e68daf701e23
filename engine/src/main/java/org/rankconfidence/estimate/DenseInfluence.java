package org.rankconfidence.estimate;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.rankconfidence.rankings.Rankings;

/**
 * The {@link Kernel#DENSE} form: each entity has an array over the tile's rankers, and vector loops combine two arrays.
 */
final class DenseInfluence implements Influence {
    private static final double BLANK = 1 << 20;

    /** Entities that share one pass over the opponents, while those are in the cache. */
    private static final int BAND = 16;

    private final Rankings rankings;
    private final Weighting weighting;
    private final int entities;
    private final double[] halfWeights;
    private double[][] places = {{}};
    private double[][] placed = {};
    private double[][] signs = {};
    private double[][] expected = {};

    DenseInfluence(Rankings rankings, Weighting weighting) {
        this.rankings = rankings;
        this.weighting = weighting;
        this.entities = rankings.entityCount();
        this.halfWeights = new double[entities];
    }

    static long bytes(Rankings rankings) {
        return 4L * Double.BYTES * rankings.entityCount() * Math.min(rankings.rows(), Tile.MOST_ROWS);
    }

    @Override
    public void visit(Tile tile, Sink sink, DoubleConsumer advance) {
        load(tile);
        for (int first = 0; first < entities; first += BAND) {
            int last = Math.min(entities, first + BAND);
            addLosses(first, last);
            addExpectations(first, last);
            advance.accept((double) (last - first) / entities);
        }
        for (int slot = 0; slot < tile.rows(); slot++) {
            int row = tile.fromRow() + slot;
            int end = rankings.start(row + 1);
            for (int entry = rankings.start(row); entry < end; entry++) {
                int entity = rankings.entity(entry);
                sink.accept(entry, row, halfWeights[entity] + signs[entity][slot], expected[entity][slot]);
            }
        }
    }

    /** Levels lie two apart, and a blank is behind them all. */
    private void load(Tile tile) {
        if (places[0].length < tile.rows()) {
            places = new double[entities][tile.rows()];
            // Empty rows round the opponents up to fours.
            placed = new double[entities + 3][tile.rows()];
            // The spare row takes the half of a result that nobody needs.
            signs = new double[entities + 1][tile.rows()];
            expected = new double[entities][tile.rows()];
        }
        Arrays.fill(halfWeights, 0);
        for (int entity = 0; entity < entities; entity++) {
            Arrays.fill(places[entity], BLANK);
            Arrays.fill(placed[entity], 0);
            Arrays.fill(signs[entity], 0);
            Arrays.fill(expected[entity], 0);
        }
        for (int slot = 0; slot < tile.rows(); slot++) {
            int end = rankings.start(tile.fromRow() + slot + 1);
            int place = 0;
            for (int entry = rankings.start(tile.fromRow() + slot); entry < end; entry++) {
                place += 2 * rankings.levelStep(entry);
                places[rankings.entity(entry)][slot] = place;
                placed[rankings.entity(entry)][slot] = 1;
            }
        }
    }

    /** A loss is a half plus half a sign. The sign for one entity is the negated sign for the other. */
    private void addLosses(int first, int last) {
        for (int opponent = 0; opponent < last; opponent++) {
            for (int entity = Math.max(first, opponent + 1); entity < last; entity++) {
                double half = weighting.weight(entity, opponent) / 2;
                halfWeights[entity] += half;
                halfWeights[opponent] += half;
                if (weighting.tieCredit() == 1) {
                    Vectors.addSigns(signs[entity], signs[entities], places[entity], places[opponent], half, 1);
                    Vectors.addSigns(signs[opponent], signs[entities], places[opponent], places[entity], half, 1);
                } else {
                    Vectors.addSigns(signs[entity], signs[opponent], places[entity], places[opponent], half, 0);
                }
            }
        }
    }

    private void addExpectations(int first, int last) {
        for (int opponent = 0; opponent < entities; opponent += 4) {
            for (int entity = first; entity < last; entity++) {
                Vectors.addFour(
                        expected[entity],
                        placed[opponent],
                        placed[opponent + 1],
                        placed[opponent + 2],
                        placed[opponent + 3],
                        expectation(entity, opponent),
                        expectation(entity, opponent + 1),
                        expectation(entity, opponent + 2),
                        expectation(entity, opponent + 3));
            }
        }
    }

    private double expectation(int entity, int opponent) {
        return opponent < entities ? weighting.weight(entity, opponent) * weighting.expected(entity, opponent) : 0;
    }
}
