package org.rankconfidence.interval;

/** For each null draw, the highest margin level that it gives to the pairs of each observed level. */
final class NullMaxima {
    private final long[] reversals;
    private final int[][] byObservedLevel = new int[MarginLevels.COUNT][];
    private long lastWins;
    private long lastLosses;

    NullMaxima(long[] reversals) {
        this.reversals = reversals;
    }

    /** Adds a pair, given as the rankers on each side. */
    void add(long wins, long losses) {
        long decisive = wins | losses;
        // Clear-cut pairs often repeat the one before, and a repeat cannot raise a maximum.
        if (decisive == 0 || (decisive == (lastWins | lastLosses) && (wins == lastWins || wins == lastLosses))) {
            return;
        }
        lastWins = wins;
        lastLosses = losses;
        int[] levels = MarginLevels.byWins(Long.bitCount(decisive));
        int observed = levels[Long.bitCount(wins)];
        if (byObservedLevel[observed] == null) {
            byObservedLevel[observed] = new int[reversals.length];
        }
        int[] maxima = byObservedLevel[observed];
        for (int draw = 0; draw < maxima.length; draw++) {
            maxima[draw] = Math.max(maxima[draw], levels[Long.bitCount((wins ^ reversals[draw]) & decisive)]);
        }
    }

    /** Adds, for each observed level, the draws in which a pair of that level or a lower one reaches it. */
    void countReaching(int[] reached) {
        int[] running = new int[reversals.length];
        for (int level = 0; level < byObservedLevel.length; level++) {
            int[] maxima = byObservedLevel[level];
            if (maxima != null) {
                int below = 0;
                for (int draw = 0; draw < running.length; draw++) {
                    running[draw] = Math.max(running[draw], maxima[draw]);
                    below += (running[draw] - level) >>> 31;
                }
                reached[level] += running.length - below;
            }
        }
    }
}
