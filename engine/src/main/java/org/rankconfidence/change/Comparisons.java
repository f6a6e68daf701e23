package org.rankconfidence.change;

import java.util.List;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** Compares each group with the baseline. */
public final class Comparisons {
    private Comparisons() {}

    public static ComparisonResult of(
            List<Group<Rankings>> groups, Reading reading, RankOptions options, Warnings warnings, Job job) {
        if (groups.isEmpty()) {
            return new ComparisonResult(reading.options(), options, "", List.of(), warnings.toList(), reading);
        }
        GroupChoices.baseline(
                groups.stream().map(Group::name).toList(),
                reading.options().groupColumn().orElseThrow(),
                options,
                job.wording());
        throw new RankingException("This build cannot compute changes between groups yet.");
    }
}
