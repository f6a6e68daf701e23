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
import org.rankconfidence.estimate.LinkedSets;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Warnings about what the rankers left unsaid or contradictory, which every node gives. */
public final class DataWarnings {
    /** Where more than one pair in this many is unmet, the warning names the strength criterion. */
    private static final int MANY_UNMET = 10;

    /** A fifth, and a little more so that rounding does not single out one of five equal units. */
    private static final double DOMINANT_SHARE = 0.2 + 1e-9;

    private DataWarnings() {}

    static void check(Scoring scoring, RankOptions options, Consumer<Warning> warnings, Job job) {
        Rankings rankings = scoring.estimator().rankings();
        Scores scores = scoring.scores();
        List<String> names = rankings.entities();
        unrated(rankings.unrated(), warnings);
        if (!rankings.isComplete()) {
            if (options.criterion() == Criterion.STRENGTH) {
                unlinkedSets(
                        names, IntStream.range(0, names.size()).map(scores::set).toArray(), warnings, job.wording());
            } else {
                unmetPairs(names, scoring.estimator().pairs(job), options.ties(), warnings, job.wording());
            }
            thinLeaders(rankings, scores, options.topK(), warnings, job.wording());
        }
        if (options.criterion() == Criterion.CPDP && options.ties() == Ties.PUBLISHED) {
            negativeVariances(names, scores, warnings, job.wording());
        }
        if (options.criterion() == Criterion.CTPDP) {
            cycle(names, scoring.estimator().pairs(job), warnings, job.wording());
        }
        dominantUnit(rankings, warnings);
        job.checkCancelled();
    }

    /** Warns where one unit holds much of the weight. Independent rankers of equal weight never do. */
    public static void dominantUnit(Rankings rankings, Consumer<Warning> warnings) {
        if (rankings.units().arePlain()) {
            return;
        }
        Units.Spread spread = rankings.units().spread();
        if (spread.heaviestShare() > DOMINANT_SHARE) {
            String fix = rankings.units().areClusters()
                    ? "More results from others would help."
                    : "Check its weight, and consider capping the largest weights.";
            warnings.accept(new Warning(
                    Warning.Kind.DOMINANT_UNIT,
                    UnitWords.name(spread.heaviest(), rankings) + " holds "
                            + Math.round(100 * spread.heaviestShare())
                            + "% of all the weight, so the ranking leans on it and the errors are less reliable."
                            + " The evidence is worth about "
                            + UnitWords.count((int) Math.round(spread.effective()), rankings) + " of equal weight. "
                            + fix));
        }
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

    private static void unlinkedSets(List<String> names, int[] sets, Consumer<Warning> warnings, Wording wording) {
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
    }

    private static void unmetPairs(
            List<String> names, PairShares pairs, Ties ties, Consumer<Warning> warnings, Wording wording) {
        long unmet = unmetCount(pairs);
        if (unmet == 0) {
            return;
        }
        unlinkedSets(names, LinkedSets.of(names.size(), pairs::met), warnings, wording);
        String effect = ties == Ties.HALF
                ? "Such a pair counts as even, which makes both ranks less sure. Rankers who rate both would help."
                : "Such a pair is left out, which flatters both entities. To count it as unknown, "
                        + wording.choose(Ties.HALF) + ".";
        if (unmet * MANY_UNMET > names.size() * (names.size() - 1L) / 2 && names.size() <= Limits.STRENGTH_ENTITIES) {
            effect += " With so many such pairs, it is better to compare entities through the opponents they share: "
                    + wording.choose(Criterion.STRENGTH) + ".";
        }
        warnings.accept(new Warning(Warning.Kind.UNMET_PAIRS, unmetSentence(names, pairs) + " " + effect));
    }

    public static long unmetCount(PairShares pairs) {
        return IntStream.range(0, pairs.entityCount()).mapToLong(pairs::unmet).sum() / 2;
    }

    /** Gives the number of unmet pairs, of which there is at least one, and an example. */
    public static String unmetSentence(List<String> names, PairShares pairs) {
        long unmet = unmetCount(pairs);
        int entity = IntStream.range(0, names.size())
                .filter(one -> pairs.unmet(one) > 0)
                .findFirst()
                .orElseThrow();
        int opponent = IntStream.range(entity + 1, names.size())
                .filter(other -> !pairs.met(entity, other))
                .findFirst()
                .orElseThrow();
        return "No ranker compared " + Words.count(unmet, "pair", "pairs") + " of entities"
                + (unmet == 1 ? ": " : ", such as ") + Words.list(List.of(names.get(entity), names.get(opponent)))
                + ".";
    }

    private static void thinLeaders(
            Rankings rankings, Scores scores, int topK, Consumer<Warning> warnings, Wording wording) {
        int[] sorted = IntStream.range(0, rankings.entityCount())
                .map(rankings::peopleOf)
                .sorted()
                .toArray();
        double median = sorted[sorted.length / 2] / 2.0 + sorted[(sorted.length - 1) / 2] / 2.0;
        int[] thin = Arrays.stream(scores.order())
                .filter(entity -> scores.rank(entity) <= topK && rankings.peopleOf(entity) < median / 2)
                .toArray();
        if (thin.length == 0) {
            return;
        }
        List<String> names =
                Arrays.stream(thin).mapToObj(rankings.entities()::get).toList();
        String message = Words.quote(names.get(0)) + " has rank " + scores.rank(thin[0]) + " from only "
                + Words.count(rankings.peopleOf(thin[0]), rankings.evidence().counted())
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

    private static void cycle(List<String> names, PairShares pairs, Consumer<Warning> warnings, Wording wording) {
        List<String> cycle =
                PairGraph.majorityCycle(pairs).stream().map(names::get).toList();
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
