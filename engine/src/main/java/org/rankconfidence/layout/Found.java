package org.rankconfidence.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rankconfidence.Best;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.table.RankPattern;

/** One group's data, with what only the reading could see. */
public sealed interface Found {
    /** Those that get a rank. */
    List<String> entities();

    /** How many values stand behind one of {@link #entities}, by its position. */
    long valuesOf(int entity);

    List<String> unrated();

    List<Group.Unranked> unranked();

    default Rankers rankers() {
        return Rankers.NONE;
    }

    /**
     * What the checks need to know of the rankers.
     *
     * @param names where there are few enough to compare, and else any that looks like a total
     * @param repeated one that has several rows where each should have one; or empty text
     * @param withZeros one whose ranks have a 0 beside them; or empty text
     */
    record Rankers(RankPattern pattern, List<String> names, String repeated, String withZeros) {
        static final Rankers NONE = new Rankers(new RankPattern(), List.of(), "", "");
    }

    /** The order within each ranker. The averages are as in {@link Group}. */
    record Judged(Rankings rankings, List<Group.Unranked> unranked, Map<String, Double> averages, Rankers rankers)
            implements Found {
        @Override
        public List<String> entities() {
            return rankings.entities();
        }

        @Override
        public long valuesOf(int entity) {
            return rankings.valuesOf(entity);
        }

        @Override
        public List<String> unrated() {
            return rankings.unrated();
        }
    }

    /** Each entity's values. */
    record Valued(Samples samples, Rankers rankers) implements Found {
        @Override
        public List<String> entities() {
            return samples.entities();
        }

        @Override
        public long valuesOf(int entity) {
            return samples.all(entity).totalCount();
        }

        @Override
        public List<String> unrated() {
            return samples.unrated();
        }

        @Override
        public List<Group.Unranked> unranked() {
            return samples.unranked();
        }
    }

    /**
     * Stated scores.
     *
     * @param bestByRanks the end that a column of ranks puts first, if there is one
     * @param fewestRankers by a column that counts them; infinite without one
     */
    record Scored(ScoreSheet sheet, List<Group.Unranked> unranked, Optional<Best> bestByRanks, double fewestRankers)
            implements Found {
        @Override
        public List<String> entities() {
            return sheet.scored().stream().map(ScoreSheet.Entry::entity).toList();
        }

        @Override
        public long valuesOf(int entity) {
            return 1;
        }

        @Override
        public List<String> unrated() {
            return sheet.unrated();
        }
    }
}
