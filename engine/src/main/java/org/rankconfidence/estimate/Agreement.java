package org.rankconfidence.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rankconfidence.rankings.Rankings;

/**
 * Compares one person with the consensus: the squared error of their ranks, and Kendall's tau-b. Where a person has
 * several rows, such as games, errors and pairs are summed over them.
 *
 * <p>Both orders are re-ranked among the entities in a row, with average ranks for ties. That takes {@code c log N}
 * steps for c values. It keeps scratch space, so one thread uses it.
 */
public final class Agreement {
    private final Rankings rankings;
    private final PlaceSet seen;

    /** Each entity's place in the consensus, and the places from and up to which others are level with it. */
    private final int[] places;

    private final int[] levelFrom;
    private final int[] levelTo;
    private final double squaredAverageRanks;
    private final double levelPairs;

    private boolean placedAny;
    private double squaredError;
    private double concordance;
    private double ownOrdered;
    private double consensusOrdered;

    public Agreement(Rankings rankings, Scores consensus) {
        int entities = rankings.entityCount();
        this.rankings = rankings;
        this.seen = new PlaceSet(entities);
        this.places = new int[entities];
        this.levelFrom = new int[entities];
        this.levelTo = new int[entities];
        int[] sharing = new int[entities + 1];
        for (int entity = 0; entity < entities; entity++) {
            sharing[consensus.rank(entity)]++;
        }
        int[] order = consensus.order();
        for (int place = 0; place < entities; place++) {
            int entity = order[place];
            boolean level = place > 0 && consensus.rank(order[place - 1]) == consensus.rank(entity);
            places[entity] = place;
            levelFrom[entity] = level ? levelFrom[order[place - 1]] : place;
            levelTo[entity] = levelFrom[entity] + sharing[consensus.rank(entity)];
        }
        this.squaredAverageRanks = IntStream.range(0, entities)
                .mapToDouble(entity -> averageRank(entity) * averageRank(entity))
                .sum();
        this.levelPairs = Arrays.stream(sharing).mapToDouble(Agreement::pairs).sum();
    }

    /** Starts on another person. */
    public void clear() {
        placedAny = false;
        squaredError = 0;
        concordance = 0;
        ownOrdered = 0;
        consensusOrdered = 0;
    }

    /** Adds a row that the person gave this many times. */
    public void add(int row, int times) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        if (start == end) {
            return;
        }
        placedAny = true;
        int agreeing = 0;
        double ownLevel = 0;
        for (int first = start, next; first < end; first = next) {
            next = rankings.endOfLevel(first, end);
            ownLevel += pairs(next - first);
            for (int entry = first; entry < next; entry++) {
                int entity = rankings.entity(entry);
                agreeing += seen.countBefore(levelFrom[entity]) + seen.countBefore(levelTo[entity]) - (first - start);
            }
            for (int entry = first; entry < next; entry++) {
                seen.add(places[rankings.entity(entry)]);
            }
        }
        concordance += (double) times * agreeing;
        addErrors(start, end, times);
        for (int entry = start; entry < end; entry++) {
            seen.remove(places[rankings.entity(entry)]);
        }
        if (rankings.blanksAreLast()) {
            addBlanks(start, end, times);
            ownOrdered += times * (pairs(places.length) - ownLevel - pairs(places.length - (end - start)));
        } else {
            ownOrdered += times * (pairs(end - start) - ownLevel);
        }
    }

    /** Ranks are doubled, which makes them whole numbers. */
    private void addErrors(int start, int end, double times) {
        long errors = 0;
        int levelOthers = 0;
        for (int first = start, next; first < end; first = next) {
            next = rankings.endOfLevel(first, end);
            for (int entry = first; entry < next; entry++) {
                int entity = rankings.entity(entry);
                int ahead = rankings.blanksAreLast() ? levelFrom[entity] : seen.countBefore(levelFrom[entity]);
                int notBehind = rankings.blanksAreLast() ? levelTo[entity] : seen.countBefore(levelTo[entity]);
                int error = first + next - 2 * start - ahead - notBehind;
                errors += (long) error * error;
                levelOthers += notBehind - ahead - 1;
            }
        }
        squaredError += times * errors / 4;
        consensusOrdered += times
                * (rankings.blanksAreLast()
                        ? pairs(places.length) - levelPairs
                        : pairs(end - start) - levelOthers / 2.0);
    }

    /** Takes the blanks' share from totals over all entities, without visiting them. */
    private void addBlanks(int start, int end, double times) {
        int entities = places.length;
        double blankRank = end - start + (entities - (end - start) + 1) / 2.0;
        squaredError += times * (entities * blankRank * (blankRank - (entities + 1)) + squaredAverageRanks);
        for (int entry = start; entry < end; entry++) {
            double agreed = averageRank(rankings.entity(entry));
            squaredError -= times * (blankRank - agreed) * (blankRank - agreed);
            // Entities behind minus entities ahead. The pairs of two placed entities cancel out.
            concordance += times * (entities + 1 - 2 * agreed);
        }
    }

    /** NaN for a person who placed nothing. */
    public double squaredError() {
        return placedAny ? squaredError : Double.NaN;
    }

    /** NaN where either order has only ties. */
    public double kendallTau() {
        return concordance / Math.sqrt(ownOrdered * consensusOrdered);
    }

    private double averageRank(int entity) {
        return (levelFrom[entity] + levelTo[entity] + 1) / 2.0;
    }

    private static double pairs(int entities) {
        return entities * (entities - 1.0) / 2;
    }
}
