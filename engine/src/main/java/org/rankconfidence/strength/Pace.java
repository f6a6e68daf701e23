package org.rankconfidence.strength;

import org.rankconfidence.work.Job;

/** Reports progress through rows by the pairs in them, since a row may hold one pair or millions. */
final class Pace {
    private static final long PAIRS_BETWEEN_REPORTS = 1 << 18;

    private final Job job;
    private final double steps;
    private long pairs;

    Pace(Job job, int steps) {
        this.job = job;
        this.steps = steps;
    }

    void after(int step, int values) {
        pairs += (long) values * values;
        if (pairs >= PAIRS_BETWEEN_REPORTS) {
            pairs = 0;
            job.progress(step / steps);
        }
    }
}
