package org.rankconfidence.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** Warnings about what the rankers left unsaid or contradictory, which both nodes give. */
final class DataWarnings {
    private DataWarnings() {}

    static void check(Estimator estimator, RankOptions options, Consumer<Warning> warnings, Job job) {
        Rankings rankings = estimator.rankings();
        unrated(rankings.unrated(), warnings);
        if (!rankings.isComplete()) {
            unmetPairs(rankings.entities(), estimator.counts(job), options.ties(), warnings, job.wording());
        }
        if (options.criterion() == Criterion.CTPDP) {
            cycle(rankings.entities(), estimator.counts(job), warnings, job.wording());
        }
        job.checkCancelled();
    }

    static void unrated(List<String> names, Consumer<Warning> warnings) {
        if (!names.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.UNRATED_ENTITIES,
                    "There is no value for " + Words.list(names) + ", so "
                            + (names.size() == 1 ? "it is" : "they are") + " listed last, without a rank."
                            + " If that is unexpected, check the blanks in the table."));
        }
    }

    private static void unmetPairs(
            List<String> names, PairCounts counts, Ties ties, Consumer<Warning> warnings, Wording wording) {
        long unmet = IntStream.range(0, names.size()).mapToLong(counts::unmet).sum() / 2;
        if (unmet == 0) {
            return;
        }
        int[] sets = PairGraph.linkedSets(counts);
        int setCount = Arrays.stream(sets).max().orElseThrow() + 1;
        if (setCount > 1) {
            int outsider = IntStream.range(0, sets.length)
                    .filter(entity -> sets[entity] > 0)
                    .findFirst()
                    .orElseThrow();
            warnings.accept(new Warning(
                    Warning.Kind.UNLINKED_SETS,
                    "The entities fall into " + Words.number(setCount)
                            + " sets that no ranker links, so the order between the sets is unknown. For example, "
                            + Words.list(List.of(names.get(0), names.get(outsider))) + " are in different sets."
                            + " Rank each set alone with " + wording.name(Setting.GROUP)
                            + ", or add rankers who compare across them."));
        }
        int entity = IntStream.range(0, names.size())
                .filter(one -> counts.unmet(one) > 0)
                .findFirst()
                .orElseThrow();
        int opponent = IntStream.range(entity + 1, names.size())
                .filter(other -> counts.shared(entity, other) == 0)
                .findFirst()
                .orElseThrow();
        String effect = ties == Ties.HALF
                ? "Such a pair counts as even, which makes both ranks less sure. Rankers who rate both would help."
                : "Such a pair is left out, which flatters both entities. To count it as unknown, "
                        + wording.choose(Ties.HALF) + ".";
        warnings.accept(new Warning(
                Warning.Kind.UNMET_PAIRS,
                "No ranker compared " + Words.count(unmet, "pair", "pairs") + " of entities"
                        + (unmet == 1 ? ": " : ", such as ")
                        + Words.list(List.of(names.get(entity), names.get(opponent))) + ". " + effect));
    }

    private static void cycle(List<String> names, PairCounts counts, Consumer<Warning> warnings, Wording wording) {
        List<String> cycle =
                PairGraph.majorityCycle(counts).stream().map(names::get).toList();
        if (!cycle.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.MAJORITY_CYCLE,
                    "Majorities run in a cycle: of " + Words.list(cycle)
                            + ", each beats the next and the last beats the first,"
                            + " so no order agrees with every head-to-head result."
                            + " To weigh the size of the wins too, " + wording.choose(Criterion.CPDP) + "."));
        }
    }
}
