package org.rankconfidence.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** Warnings about what the rankers left unsaid or contradictory, which both nodes give. */
final class DataWarnings {
    /** Where more than one pair in this many is unmet, the warning names the strength criterion. */
    private static final int MANY_UNMET = 10;

    private DataWarnings() {}

    static void check(Estimator estimator, Scores scores, RankOptions options, Consumer<Warning> warnings, Job job) {
        Rankings rankings = estimator.rankings();
        unrated(rankings.unrated(), warnings);
        if (!rankings.isComplete()) {
            unmetPairs(rankings.entities(), estimator.counts(job), options.ties(), warnings, job.wording());
            thinLeaders(rankings, scores, options.topK(), warnings, job.wording());
            negativeVariances(rankings.entities(), scores, warnings, job.wording());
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
        if (unmet * MANY_UNMET > names.size() * (names.size() - 1L) / 2) {
            effect += " With so many such pairs, it is better to compare entities through the opponents they share: "
                    + wording.choose(Criterion.STRENGTH) + ".";
        }
        warnings.accept(new Warning(
                Warning.Kind.UNMET_PAIRS,
                "No ranker compared " + Words.count(unmet, "pair", "pairs") + " of entities"
                        + (unmet == 1 ? ": " : ", such as ")
                        + Words.list(List.of(names.get(entity), names.get(opponent))) + ". " + effect));
    }

    private static void thinLeaders(
            Rankings rankings, Scores scores, int topK, Consumer<Warning> warnings, Wording wording) {
        int[] sorted = IntStream.range(0, rankings.entityCount())
                .map(rankings::rankersOf)
                .sorted()
                .toArray();
        double median = sorted[sorted.length / 2] / 2.0 + sorted[(sorted.length - 1) / 2] / 2.0;
        int[] thin = Arrays.stream(scores.order())
                .filter(entity -> scores.rank(entity) <= topK && rankings.rankersOf(entity) < median / 2)
                .toArray();
        if (thin.length == 0) {
            return;
        }
        List<String> names =
                Arrays.stream(thin).mapToObj(rankings.entities()::get).toList();
        String message = Words.quote(names.get(0)) + " has rank " + scores.rank(thin[0]) + " from only "
                + Words.count(rankings.rankersOf(thin[0]), rankings.design().counted())
                + ", where a typical entity has "
                + Words.number(Math.round(median)) + ". ";
        if (thin.length > 1) {
            message += Words.list(names.subList(1, names.size())) + (thin.length == 2 ? " is" : " are")
                    + " also in the top " + topK + " with fewer than half that many. ";
        }
        // In games and tasks, and where most of the table is blank, blanks are by design.
        boolean mayBeSkipped = !rankings.design().hasGamesOrTasks() && 2 * median > rankings.rankers();
        warnings.accept(new Warning(
                Warning.Kind.THINLY_RATED_LEADER,
                message
                        + (mayBeSkipped
                                ? "Blanks may be flattering it. Check why they are blank, and if they stand for poor"
                                        + " results, " + wording.choose(Blanks.LAST) + "."
                                : "The results that are missing may be flattering it. Check that its poor results are"
                                        + " in the table too.")));
    }

    private static void negativeVariances(
            List<String> names, Scores scores, Consumer<Warning> warnings, Wording wording) {
        List<String> negative = Arrays.stream(scores.order())
                .filter(scores::hasNegativeVariance)
                .mapToObj(names::get)
                .toList();
        if (!negative.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.NEGATIVE_VARIANCE,
                    "With these blanks, the paper's formula gives a negative variance for " + Words.list(negative)
                            + ". The standard error is shown as 0.00001, and intervals that rest on it are far too"
                            + " narrow. For a formula that holds with blanks, " + wording.choose(Ties.HALF) + "."));
        }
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
