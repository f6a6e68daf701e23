package org.rankconfidence;

/** The ranks from {@code best} to {@code worst}, both included. Rank 1 is best. */
public record RankRange(int best, int worst) {
    public boolean contains(int rank) {
        return best <= rank && rank <= worst;
    }

    public int width() {
        return worst - best;
    }
}
