package org.rankconfidence.input;

import java.util.List;
import java.util.function.IntFunction;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.RankingsBuilder;

/** One group's rankers, as they are read. Every judgement layout ends here, so all get the same checks. */
final class Panel {
    private final Source source;
    private final RankingsBuilder builder;
    private final boolean negate;

    Panel(Source source, RankerSorter sorter, boolean highestIsBest) {
        this.source = source;
        this.builder = new RankingsBuilder(sorter, source.job().memory());
        this.negate = highestIsBest;
    }

    /** Adds a ranker's values as the user gave them. It may change the array of values. */
    void add(int[] entities, double[] values, int size, int count) {
        if (negate) {
            for (int i = 0; i < size; i++) {
                values[i] = -values[i];
            }
        }
        builder.add(entities, values, size, count);
    }

    Rankings finish(String group, List<String> entities, IntFunction<String> rankerNames) {
        Rankings rankings =
                builder.build(entities, rankerNames, source.options().blanks());
        Names.warnOfSimilar(entities, "entities", group, source);
        return rankings;
    }
}
