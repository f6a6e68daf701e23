package org.rankconfidence.estimate;

/** The head-to-head record of every pair, counts included. An entity shares no ranker with itself. */
public final class PairCounts implements PairShares {
    private final int[][] wins;
    private final int[][] losses;
    private final int[][] shared;

    /** The wins mirror the losses. They are kept because reading down a column misses the cache. */
    PairCounts(int[][] wins, int[][] losses, int[][] shared) {
        this.wins = wins;
        this.losses = losses;
        this.shared = shared;
    }

    public static long bytes(int entities) {
        return 3L * Integer.BYTES * entities * entities;
    }

    @Override
    public int entityCount() {
        return shared.length;
    }

    /** The rankers who placed both. */
    public int shared(int entity, int opponent) {
        return shared[entity][opponent];
    }

    /** The rankers who put the opponent ahead. */
    public int losses(int entity, int opponent) {
        return losses[entity][opponent];
    }

    public int wins(int entity, int opponent) {
        return wins[entity][opponent];
    }

    @Override
    public boolean beats(int first, int second) {
        return wins(first, second) > losses(first, second);
    }

    public int ties(int entity, int opponent) {
        return shared(entity, opponent) - losses(entity, opponent) - wins(entity, opponent);
    }

    @Override
    public double weight(int entity, int opponent) {
        return shared(entity, opponent);
    }

    @Override
    public double squaredWeights(int entity, int opponent) {
        return shared(entity, opponent);
    }

    /** Credited losses are exact, so they need no tolerance. */
    @Override
    public boolean losesTo(int entity, int opponent, double tieCredit) {
        return 2 * creditedLosses(entity, opponent, tieCredit) > shared(entity, opponent);
    }

    @Override
    public double creditedLosses(int entity, int opponent, double tieCredit) {
        return losses(entity, opponent) + tieCredit * ties(entity, opponent);
    }

    @Override
    public int unmet(int entity) {
        int none = 0;
        for (int rankers : shared[entity]) {
            none += rankers == 0 ? 1 : 0;
        }
        return none - 1;
    }
}
