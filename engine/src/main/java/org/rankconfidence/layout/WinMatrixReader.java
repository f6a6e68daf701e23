package org.rankconfidence.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.Sides;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Reads a matrix in which a cell counts the wins of its row's entity over its column's. */
final class WinMatrixReader implements Reader {
    static final String NO_COUNTS = "Probabilities and shares hold no counts, so they cannot show how sure a ranking"
            + " is. Give the number of wins.";

    private static final int PERCENT = 100;

    private final Source source;
    private final boolean records;
    private final List<String> opponents;
    private final List<Figures> columns;
    private final EntityRows entityRows;
    private final Groups<Trials> groups;
    private final Set<String> rowNames = new LinkedHashSet<>();
    private long wins;
    private long cells;

    WinMatrixReader(Source source, Shape.WinMatrix shape) {
        this.source = source;
        this.records = shape.records();
        this.opponents = source.plan().values().stream().map(Plan.Values::name).toList();
        this.columns = source.plan().valueColumns().stream()
                .map(column -> new Figures(source, column))
                .toList();
        this.entityRows = new EntityRows(source);
        Sampling sampling = new Sampling(source);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(source, () -> new Trials(source, sampling, sorter, Evidence.Counted.GAMES));
    }

    @Override
    public void add(InputRows rows) {
        if (entityRows.isLeftOut(rows)) {
            return;
        }
        boolean filled = columns.stream().anyMatch(column -> Source.number(rows, column.column()) > 0);
        String name = entityRows.name(rows, filled);
        if (name.isEmpty()) {
            return;
        }
        rowNames.add(name);
        Trials trials = groups.of(rows);
        trials.entities().entityNumberOf(name);
        People.Person judge = trials.judge(rows);
        for (int at = 0; at < columns.size(); at++) {
            if (opponents.get(at).equals(name)) {
                checkDiagonal(rows, columns.get(at));
            } else {
                int count = wins(columns.get(at), rows);
                wins += Math.max(0, count);
                cells += count < 0 ? 0 : 1;
                trials.addGames(judge, name, opponents.get(at), Sides.Winner.FIRST, count);
            }
        }
    }

    /** The losses of a record are the wins in the cell that faces it. */
    private int wins(Figures column, InputRows rows) {
        List<Integer> record = records ? Shape.WinMatrix.record(Source.name(rows, column.column())) : List.of();
        return record.isEmpty() ? games(column, rows, NO_COUNTS) : record.get(0);
    }

    /** Any mark may stand there, but no wins. */
    private static void checkDiagonal(InputRows rows, Figures column) {
        if (Source.number(rows, column.column()) > 0 && games(column, rows, NO_COUNTS) > 0) {
            throw new RankingException(Source.found(rows, column.column())
                    + ", but an entity cannot beat itself. If the cells count wins, leave this one blank.");
        }
    }

    /** A cell's number of games, or -1 for a blank. */
    static int games(Figures column, InputRows rows, String ifFraction) {
        long games = column.count(rows, ifFraction);
        if (games > Limits.RANKERS) {
            throw new RankingException(Source.found(rows, column.column()) + ", but the limit is "
                    + Words.count(Limits.RANKERS, "game", "games") + ". Correct it, or remove the row.");
        }
        return (int) games;
    }

    @Override
    public Contents finish() {
        entityRows.warnIfUnnamed();
        if (cells > 2 && 2 * wins == PERCENT * cells) {
            source.warn(
                    Warning.Kind.SUSPECT_VALUE,
                    "Each pair's wins add up to 100, and are read as 100 games. If they are percentages, the result"
                            + " may look surer than it is. " + NO_COUNTS);
        }
        List<String> onlyAbove =
                opponents.stream().filter(name -> !rowNames.contains(name)).toList();
        rowNames.removeAll(Set.copyOf(opponents));
        if (!onlyAbove.isEmpty() && !rowNames.isEmpty()) {
            source.warn(
                    Warning.Kind.SIMILAR_NAMES,
                    "Some entities have only a row (" + Words.list(List.copyOf(rowNames)) + "), so they never lose, and"
                            + " some only a column (" + Words.list(onlyAbove) + "), so they never win. If they are"
                            + " the same, spell them the same.");
        }
        return Contents.of(groups, (group, trials) -> trials.finish(), Optional.empty());
    }
}
