package org.rankconfidence.cli;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Ties;
import picocli.CommandLine.Option;

/** The options that say what a score measures. */
final class CriterionOptions {
    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            description = {
                "What to rank by:",
                "cpdp      average position (default)",
                "ctpdp     head-to-head wins",
                "strength  allows for whom each entity met, where many",
                "          pairs never did (default for head-to-head)"
            })
    private @Nullable Criterion criterion;

    @Option(
            names = "--ties",
            paramLabel = "RULE",
            description = "How a tie counts: half a loss for each (half, the default), or a loss for both, as in the "
                    + "paper's script (published).")
    private Ties ties = RankOptions.defaults().ties();

    RankOptions options() {
        RankOptions options = RankOptions.defaults().withTies(ties);
        return criterion == null ? options : options.withCriterion(criterion);
    }
}
