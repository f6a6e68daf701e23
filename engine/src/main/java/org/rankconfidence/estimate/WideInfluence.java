package org.rankconfidence.estimate;

import java.util.function.DoubleConsumer;
import org.rankconfidence.rankings.Rankings;

/**
 * The {@link Kernel#DENSE} form for many entities, with ties half. It takes one entity at a time, so that its weights
 * stay in the fastest cache, and sums them over the shorter side of each ranker's order: the opponents ahead or those
 * behind, and those placed or those blank. It reports the pull {@code A - B} as observed, and nothing as expected.
 */
final class WideInfluence implements Influence {
    /** With fewer entities the sums are too short to pay. */
    static final int FEWEST_ENTITIES = 200;

    private final Rankings rankings;
    private final Weighting weighting;
    private final int entities;

    /** The current entity's weight for each opponent, and its pull if that opponent is ahead, or is behind. */
    private final double[] weights;

    private final double[] ifAhead;
    private final double[] ifBehind;

    /** For each ranker, the entities from best to worst, and then the blanks. */
    private char[][] orders = {};

    /** For each entity and ranker: the place in that order, and where its level starts and ends. A blank is 0. */
    private long[][] places = {};

    WideInfluence(Rankings rankings, Weighting weighting) {
        this.rankings = rankings;
        this.weighting = weighting;
        this.entities = rankings.entityCount();
        this.weights = new double[entities];
        this.ifAhead = new double[entities];
        this.ifBehind = new double[entities];
    }

    @Override
    public void visit(Tile tile, Sink sink, DoubleConsumer advance) {
        load(tile);
        for (int entity = 0; entity < entities; entity++) {
            double allAhead = 0;
            double allBehind = 0;
            for (int opponent = 0; opponent < entities; opponent++) {
                weights[opponent] = weighting.weight(entity, opponent);
                ifBehind[opponent] = -weights[opponent] * weighting.expected(entity, opponent);
                ifAhead[opponent] = weights[opponent] + ifBehind[opponent];
                allAhead += ifAhead[opponent];
                allBehind += ifBehind[opponent];
            }
            visitEntity(tile, places[entity], allAhead, allBehind, sink);
            advance.accept(1.0 / entities);
        }
    }

    private void visitEntity(Tile tile, long[] own, double allAhead, double allBehind, Sink sink) {
        for (int slot = 0; slot < tile.rows(); slot++) {
            if (own[slot] != 0) {
                int row = tile.fromRow() + slot;
                char[] order = orders[slot];
                int size = rankings.size(row);
                int firstLevel = (char) (own[slot] >>> Character.SIZE);
                int firstBehind = (char) own[slot];
                double pull = sum(weights, order, firstLevel, firstBehind) / 2;
                pull = firstLevel < size - firstBehind
                        ? sumPlaced(ifBehind, allBehind, order, size) + sum(weights, order, 0, firstLevel) + pull
                        : sumPlaced(ifAhead, allAhead, order, size) - sum(weights, order, firstBehind, size) - pull;
                sink.accept(rankings.start(row) + (int) (own[slot] >>> Integer.SIZE), row, pull, 0);
            }
        }
    }

    private double sumPlaced(double[] terms, double all, char[] order, int size) {
        return 2 * size < entities ? sum(terms, order, 0, size) : all - sum(terms, order, size, entities);
    }

    /** Four sums run side by side, since each addition must wait for the one before. */
    private static double sum(double[] terms, char[] order, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int at = from;
        for (; at < to - 3; at += 4) {
            a += terms[order[at]];
            b += terms[order[at + 1]];
            c += terms[order[at + 2]];
            d += terms[order[at + 3]];
        }
        for (; at < to; at++) {
            a += terms[order[at]];
        }
        return (a + b) + (c + d);
    }

    private void load(Tile tile) {
        if (orders.length < tile.rows()) {
            orders = new char[tile.rows()][entities];
            places = new long[entities][tile.rows()];
        }
        long[] own = new long[entities];
        for (int slot = 0; slot < tile.rows(); slot++) {
            int start = rankings.start(tile.fromRow() + slot);
            int end = rankings.start(tile.fromRow() + slot + 1);
            for (int first = start, next; first < end; first = next) {
                next = rankings.endOfLevel(first, end);
                for (int entry = first; entry < next; entry++) {
                    orders[slot][entry - start] = (char) rankings.entity(entry);
                    own[rankings.entity(entry)] = (long) (entry - start) << Integer.SIZE
                            | (long) (first - start) << Character.SIZE
                            | (next - start);
                }
            }
            for (int entity = 0, blank = end - start; entity < entities; entity++) {
                places[entity][slot] = own[entity];
                if (own[entity] == 0) {
                    orders[slot][blank++] = (char) entity;
                }
                own[entity] = 0;
            }
        }
    }
}
