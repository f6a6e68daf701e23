package org.rankconfidence.input;

import java.util.List;
import java.util.function.IntFunction;
import org.rankconfidence.Blanks;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.RankingsBuilder;
import org.rankconfidence.work.Words;

/** One group's rankers, as they are read. Every judgement layout ends here, so all get the same checks. */
final class Panel {
    private final Source source;
    private final RankingsBuilder builder;
    private final boolean negate;
    private final RankPattern pattern = new RankPattern();
    private int rows;
    private int firstRowWithZeros = -1;

    Panel(Source source, RankerSorter sorter, boolean highestIsBest) {
        this.source = source;
        this.builder = new RankingsBuilder(sorter, source.job().memory());
        this.negate = highestIsBest;
    }

    /** Adds a ranker's values as the user gave them. It may change the array of values. */
    void add(int[] entities, double[] values, int size, int count) {
        pattern.add(values, size, count);
        if (firstRowWithZeros < 0 && pattern.rankRowsWithZeros() > 0) {
            firstRowWithZeros = rows;
        }
        if (negate) {
            for (int i = 0; i < size; i++) {
                values[i] = -values[i];
            }
        }
        builder.add(entities, values, size, count);
        rows++;
    }

    RankPattern pattern() {
        return pattern;
    }

    Rankings finish(String group, List<String> entities, IntFunction<String> rankerNames) {
        Rankings rankings =
                builder.build(entities, rankerNames, source.options().blanks());
        Names.warnOfSimilar(entities, "entities", group, source);
        if (pattern.mostlyRanks()) {
            warnOfZeros(group, rankings);
            warnOfShortBallots(group, rankings);
        }
        return rankings;
    }

    private void warnOfZeros(String group, Rankings rankings) {
        if (firstRowWithZeros >= 0 && !negate) {
            source.warn(
                    group,
                    Warning.Kind.SUSPECT_VALUE,
                    "The value 0 stands beside ranks from 1 up for "
                            + Words.count(pattern.rankRowsWithZeros(), "ranker", "rankers") + ", such as "
                            + Words.quote(rankings.rankerName(firstRowWithZeros))
                            + ", and is read as better than 1. If 0 means not ranked, add it to "
                            + source.setting(Setting.NOT_RATED) + ".");
        }
    }

    /** A few gaps are ordinary. Top-few ballots show as many short ones, or as nearly all stopping early. */
    private void warnOfShortBallots(String group, Rankings rankings) {
        if (rankings.blanksAreLast()) {
            return;
        }
        int entities = rankings.entityCount() + rankings.unrated().size();
        long shortOnes = 0;
        long stoppedEarly = 0;
        for (int row = 0; row < rankings.rows(); row++) {
            int size = rankings.size(row);
            if (size > 0 && size < rankings.entityCount()) {
                shortOnes += size <= entities - 2 && size <= 0.75 * entities ? rankings.count(row) : 0;
                stoppedEarly += size <= 0.85 * entities ? rankings.count(row) : 0;
            }
        }
        if (shortOnes >= 0.25 * rankings.rankers() || stoppedEarly >= 0.9 * rankings.rankers()) {
            source.warn(
                    group,
                    Warning.Kind.BLANKS_LOOK_LAST,
                    Words.number(stoppedEarly) + " of " + Words.count(rankings.rankers(), "ranker", "rankers")
                            + " placed only some of the entities, as on ballots that list a top few. Their blanks are"
                            + " read as not rated, which flatters entities that few people list. If a blank means"
                            + " ranked last, " + source.choose(Blanks.LAST) + ".");
        }
    }
}
