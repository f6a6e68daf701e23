package org.rankconfidence.change;

import java.util.List;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.Pulls;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/**
 * One group's CPDP scores among the entities of a comparison.
 *
 * @param bytes reserved for it, until the caller releases them
 */
record Side(Estimator estimator, Pulls pulls, long bytes) {
    static Side of(Rankings whole, List<String> entities, Job job) {
        long before = job.memory().reserved();
        Rankings rankings = whole.restrictedTo(entities, job.memory());
        job.memory().reserve(Pulls.bytes(rankings, job), "Comparing " + Words.number(entities.size()) + " entities");
        Estimator estimator = new Estimator(rankings);
        return new Side(estimator, estimator.pulls(job), job.memory().reserved() - before);
    }

    Rankings rankings() {
        return estimator.rankings();
    }

    Scores scores() {
        return pulls.scores();
    }
}
