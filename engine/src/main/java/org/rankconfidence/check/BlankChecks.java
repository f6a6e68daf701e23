package org.rankconfidence.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Words;

/** Warns where blanks, or zeros that stand for them, seem to mean something else than they are read as. */
final class BlankChecks {
    private static final int ENOUGH_MENTIONS = 10;
    /** The normal quantile that one sample in a hundred exceeds. */
    private static final double UNLIKELY = 2.33;

    /** An entity that is placed this seldom, against the commonest, may be a write-in. */
    private static final double RARE_SHARE = 0.1;

    private BlankChecks() {}

    static void warn(String group, Found.Judged judged, Source source) {
        Layout layout = source.plan().layout();
        if (layout.uses(Setting.BLANKS)
                && (layout == Layout.LISTS || judged.rankers().pattern().mostlyRanks())) {
            warnOfZeros(group, judged, source);
            warnOfShortBallots(group, judged.rankings(), source);
        }
    }

    private static void warnOfZeros(String group, Found.Judged judged, Source source) {
        if (!judged.rankers().withZeros().isEmpty() && !source.plan().highestIsBest()) {
            source.warn(
                    group,
                    Warning.Kind.SUSPECT_VALUE,
                    "The value 0 stands beside ranks from 1 up for "
                            + Words.count(judged.rankers().pattern().rankRowsWithZeros(), "ranker", "rankers")
                            + ", such as "
                            + Words.quote(judged.rankers().withZeros()) + ", and is read as better than 1. If 1 is best"
                            + " and 0 means not ranked, add 0 to " + source.setting(Setting.NOT_RATED)
                            + ". If the values are points, " + source.choose(Best.HIGHEST) + ".");
        }
    }

    /** A few gaps are ordinary. Top-few ballots show as many short ones, or as nearly all stopping early. */
    private static void warnOfShortBallots(String group, Rankings rankings, Source source) {
        if (rankings.blanksAreLast()) {
            return;
        }
        int entities = rankings.entityCount() + rankings.unrated().size();
        long shortOnes = 0;
        long stoppedEarly = 0;
        BitSet sizes = new BitSet();
        for (int row = 0; row < rankings.rows(); row++) {
            int size = rankings.size(row);
            sizes.set(size);
            if (size > 0 && size < rankings.entityCount()) {
                shortOnes += size <= entities - 2 && size <= 0.75 * entities ? rankings.count(row) : 0;
                stoppedEarly += size <= 0.85 * entities ? rankings.count(row) : 0;
            }
        }
        sizes.clear(0);
        if ((shortOnes >= 0.25 * rankings.rankers() || stoppedEarly >= 0.9 * rankings.rankers())
                && (asksForFavourites(source.plan()) || sizes.length() == 2 || followLiking(rankings, sizes))) {
            source.warn(
                    group,
                    Warning.Kind.BLANKS_LOOK_LAST,
                    Words.number(stoppedEarly) + " of " + Words.count(rankings.rankers(), "ranker", "rankers")
                            + " placed only some of the entities, as on ballots that list a top few. Their blanks are"
                            + " read as not rated, which flatters entities that few people list. If a blank means"
                            + " ranked last, " + source.choose(Blanks.LAST) + ".");
        }
    }

    private static boolean asksForFavourites(Plan plan) {
        return plan.layout() == Layout.LISTS
                && plan.valueColumns().stream().allMatch(column -> Meaning.FAVOURITES.occursIn(column.name()));
    }

    /**
     * Whether rankers seem to have picked what they placed. Then the entities that are placed often are also placed
     * well. Where each was handed a few, they are placed about equally often.
     */
    private static boolean followLiking(Rankings rankings, BitSet sizes) {
        int entities = rankings.entityCount();
        double[] mentions = new double[entities];
        double[] merits = new double[entities];
        for (int row = 0; row < rankings.rows(); row++) {
            for (int place = 0; place < rankings.size(row); place++) {
                int entity = rankings.entity(rankings.start(row) + place);
                mentions[entity] += rankings.count(row);
                merits[entity] += rankings.count(row) * (0.5 - (place + 0.5) / rankings.size(row));
            }
        }
        Arrays.setAll(merits, entity -> merits[entity] / mentions[entity]);
        double rare = RARE_SHARE * Arrays.stream(mentions).max().orElse(0);
        int[] regular = IntStream.range(0, entities)
                .filter(entity -> mentions[entity] > rare)
                .toArray();
        // A write-in comes first on its own few ballots, which would hide the trend among the others.
        return followLiking(mentions, merits, rankings.rankers(), sizes)
                || (regular.length < entities
                        && regular.length > 1
                        && followLiking(select(mentions, regular), select(merits, regular), rankings.rankers(), sizes));
    }

    private static double[] select(double[] values, int[] positions) {
        return Arrays.stream(positions)
                .mapToDouble(position -> values[position])
                .toArray();
    }

    private static boolean followLiking(double[] mentions, double[] merits, int rankers, BitSet sizes) {
        int entities = mentions.length;
        double mean = Arrays.stream(mentions).sum() / entities;
        double correlation = new PearsonsCorrelation().correlation(mentions, merits);
        if (mean < ENOUGH_MENTIONS) {
            // Too few to test. Ballots of all lengths speak for choice, and pairs against it.
            return sizes.cardinality() > 1
                    ? !(correlation < -0.5) && sizes.length() > entities / 2
                    : sizes.length() > 3 && correlation > 0.8;
        }
        double chiSquare = Arrays.stream(mentions)
                        .map(count -> (count - mean) * (count - mean))
                        .sum()
                / (mean * (1 - mean / rankers));
        return chiSquare > entities + UNLIKELY * Math.sqrt(2.0 * entities) && correlation > 0.3;
    }
}
