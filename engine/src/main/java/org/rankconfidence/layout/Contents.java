package org.rankconfidence.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.rankconfidence.Best;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.table.RankPattern;

/**
 * What a reader found. Under the scores layout it holds score sheets, and under every other, rankings.
 *
 * @param values the tallies of the columns of numbers
 * @param sums for the two wide layouts
 * @param groupNames of all groups, ranked or not
 */
public record Contents(
        List<Group<Judged>> judged,
        List<Group<Scored>> scored,
        List<ValueColumn> values,
        Optional<RowSums> sums,
        List<String> groupNames) {

    /**
     * One group's rankings, with what only the reading could see.
     *
     * @param rankers their names where there are few enough to compare, and else any that looks like a total
     * @param repeatedRanker one that has several rows where each should have one; or empty text
     * @param rankerWithZeros one whose ranks have a 0 beside them; or empty text
     */
    public record Judged(
            Rankings rankings,
            RankPattern pattern,
            List<String> rankers,
            String repeatedRanker,
            String rankerWithZeros) {}

    /**
     * One group's scores.
     *
     * @param bestByRanks the end that a column of ranks puts first, if there is one
     * @param fewestRankers by a column that counts them; infinite without one
     */
    public record Scored(ScoreSheet sheet, Optional<Best> bestByRanks, double fewestRankers) {}

    /** Reads the table with the reader of the plan's layout. */
    public static Contents read(Source source) {
        return switch (source.plan().layout()) {
            case RANKER_COLUMNS -> new RankerColumnsReader(source).read();
            case RANKER_ROWS -> new RankerRowsReader(source).read();
            case LONG -> new LongReader(source).read();
            case LISTS -> new ListsReader(source).read();
            case SCORES -> new ScoresReader(source).read();
            case HEAD_TO_HEAD -> new HeadToHeadReader(source).read();
            case MAXDIFF ->
                source.plan().values().isEmpty()
                        ? new MaxDiffEntitiesReader(source).read()
                        : new MaxDiffTasksReader(source).read();
            case RATINGS, TALLY, CHOICES, AUTOMATIC ->
                throw new IllegalArgumentException("A plan leaves no layout open.");
        };
    }

    static <T> Contents of(Groups<T> groups, BiFunction<String, T, Judged> finisher, Optional<Grid> grid) {
        List<String> names = groups.names();
        return new Contents(
                groups.finish(finisher, judged -> judged.rankings().entities()),
                List.of(),
                grid.map(Grid::columns).orElse(List.of()),
                grid.map(Grid::sums),
                names);
    }
}
