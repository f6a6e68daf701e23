package org.rankconfidence.estimate;

import java.util.OptionalDouble;

/** The head-to-head record of every pair, counts included. An entity shares no ranker with itself. */
public final class PairCounts {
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

    /** Whether more rankers put the entity ahead of the opponent than behind it. */
    public boolean beats(int entity, int opponent) {
        return wins(entity, opponent) > losses(entity, opponent);
    }

    public int ties(int entity, int opponent) {
        return shared(entity, opponent) - losses(entity, opponent) - wins(entity, opponent);
    }

    /** Losses plus a share of the ties. It is exact, so it can be compared with half the shared rankers. */
    double creditedLosses(int entity, int opponent, double tieCredit) {
        return losses(entity, opponent) + tieCredit * ties(entity, opponent);
    }

    /** How many opponents share no ranker with an entity. */
    public int unmet(int entity) {
        int none = 0;
        for (int rankers : shared[entity]) {
            none += rankers == 0 ? 1 : 0;
        }
        return none - 1;
    }

    /** The mean share of head-to-heads won, ties half, over the opponents met. */
    public OptionalDouble winRate(int entity) {
        double sum = 0;
        int met = 0;
        for (int opponent = 0; opponent < shared.length; opponent++) {
            int rankers = shared(entity, opponent);
            if (rankers > 0) {
                sum += (rankers - creditedLosses(entity, opponent, 0.5)) / rankers;
                met++;
            }
        }
        return met == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / met);
    }
}
