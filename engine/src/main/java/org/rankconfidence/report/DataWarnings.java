package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.LinkedSets;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.strength.FirstSide;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Warnings about what the rankers left unsaid or contradictory, which every node gives. */
public final class DataWarnings {
    /** Where more than one pair in this many is unmet, the warning names the strength criterion. */
    private static final int MANY_UNMET = 10;

    /** A fifth, and a little more so that rounding does not single out one of five equal units. */
    private static final double DOMINANT_SHARE = 0.2 + 1e-9;

    private static final String MISSING_RESULTS =
            "The results that are missing may be flattering it. Check that its poor results are in the table too.";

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
        Timeline timeline = Scoring.timeline(rankings);
        if (timeline != null) {
            PeriodWords.warn(timeline, scoring.carryOver(), options, warnings, job.wording());
        }
        if (rankings.design().firstSides() != null && scoring.advantage().isEmpty()) {
            FirstSide.warning(rankings, job.wording()).ifPresent(warnings);
        }
        job.checkCancelled();
    }

    /** Warns where one unit holds much of the weight. Independent rankers of equal weight never do. */
    public static void dominantUnit(Rankings rankings, Consumer<Warning> warnings) {
        if (rankings.units().arePlain()) {
            return;
        }
        Units.Spread spread = rankings.units().spread();
        dominantUnit(
                () -> UnitWords.name(spread.heaviest(), rankings),
                spread.heaviestShare(),
                spread.effective(),
                rankings.evidence(),
                rankings.units().areClusters(),
                warnings);
    }

    public static void dominantUnit(Samples samples, Consumer<Warning> warnings) {
        if (!samples.origin().weighted() && !samples.origin().clustered()) {
            return;
        }
        Samples.Spread spread = samples.spread();
        Evidence evidence = samples.evidence();
        String name = spread.heaviest() < 0 ? null : samples.units().name(spread.heaviest());
        String noun = UnitWords.noun(evidence);
        dominantUnit(
                () -> name == null ? "One " + noun : "The " + noun + " " + Words.quote(name),
                spread.heaviestShare(),
                spread.effective(),
                evidence,
                samples.origin().clustered(),
                warnings);
    }

    private static void dominantUnit(
            Supplier<String> name,
            double share,
            double worth,
            Evidence evidence,
            boolean clusters,
            Consumer<Warning> warnings) {
        if (share > DOMINANT_SHARE) {
            warnings.accept(new Warning(
                    Warning.Kind.DOMINANT_UNIT,
                    name.get() + " holds " + Math.round(100 * share)
                            + "% of all the weight, so the ranking leans on it and the errors are less reliable."
                            + " The evidence is worth about " + UnitWords.count((int) Math.round(worth), evidence)
                            + " of equal weight. "
                            + (clusters
                                    ? "More results from others would help."
                                    : "Check its weight, and consider capping the largest weights.")));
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
        long[] counts = new long[rankings.entityCount()];
        for (int entity = 0; entity < counts.length; entity++) {
            counts[entity] = rankings.peopleOf(entity);
        }
        String found = thinLeaders(rankings.entities(), counts, rankings.evidence(), scores, topK);
        if (found.isEmpty()) {
            return;
        }
        // In games and tasks, and where most of the table is blank, blanks are by design.
        boolean mayBeSkipped = !rankings.design().hasGamesOrTasks() && 2 * median(counts) > rankings.rankers();
        warnings.accept(new Warning(
                Warning.Kind.THINLY_RATED_LEADER,
                found
                        + (mayBeSkipped
                                ? "Blanks may be flattering it. Check why they are blank, and if they stand for poor"
                                        + " results, " + wording.choose(Blanks.LAST) + "."
                                : MISSING_RESULTS)));
    }

    /** The same where blanks cannot be ranked last. */
    static void thinLeaders(
            List<String> names, long[] counts, Evidence evidence, Scores scores, int topK, Consumer<Warning> warnings) {
        String found = thinLeaders(names, counts, evidence, scores, topK);
        if (!found.isEmpty()) {
            warnings.accept(new Warning(Warning.Kind.THINLY_RATED_LEADER, found + MISSING_RESULTS));
        }
    }

    /** Empty text where there are none. */
    private static String thinLeaders(List<String> names, long[] counts, Evidence evidence, Scores scores, int topK) {
        double median = median(counts);
        String message = "";
        List<String> others = new ArrayList<>();
        for (int entity : scores.order()) {
            if (scores.rank(entity) > topK || counts[entity] >= median / 2) {
                continue;
            }
            if (message.isEmpty()) {
                message = Words.quote(names.get(entity)) + " has rank " + scores.rank(entity) + " from only "
                        + Words.count(counts[entity], evidence.counted()) + ", where a typical entity has "
                        + Words.number(Math.round(median)) + ". ";
            } else {
                others.add(names.get(entity));
            }
        }
        return others.isEmpty()
                ? message
                : message + Words.list(others) + (others.size() == 1 ? " is" : " are") + " also in the top " + topK
                        + " with fewer than half that many. ";
    }

    private static double median(long[] counts) {
        long[] sorted = counts.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2] / 2.0 + sorted[(sorted.length - 1) / 2] / 2.0;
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
