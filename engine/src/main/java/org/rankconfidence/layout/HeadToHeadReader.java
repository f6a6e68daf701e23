package org.rankconfidence.layout;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Sides;
import org.rankconfidence.work.Words;

/** Reads a table in which a row is one comparison, with its winner or both scores; or a pair's win totals. */
final class HeadToHeadReader implements Reader {
    private static final int MOST_CODES_REMEMBERED = 1_000;
    private static final Map<Sides.Winner, Setting> TOTALS = Map.of(
            Sides.Winner.FIRST,
            Setting.FIRST_WINS,
            Sides.Winner.SECOND,
            Setting.SECOND_WINS,
            Sides.Winner.TIE,
            Setting.DRAWS);

    private final Source source;
    private final Column firstColumn;
    private final Column secondColumn;
    private final @Nullable Column winnerColumn;
    private final Sides sides;
    private final Map<String, Optional<Sides.Winner>> codes = new HashMap<>();
    private final Grid scores;
    private final Sampling sampling;
    private final Groups<Trials> groups;
    private final Mentions undecided = new Mentions();

    /** The column that counts each outcome, where a row holds totals. */
    private final Map<Sides.Winner, Figures> totals = new EnumMap<>(Sides.Winner.class);

    HeadToHeadReader(Source source) {
        this.source = source;
        this.firstColumn = source.plan().required(Setting.FIRST);
        this.secondColumn = source.plan().required(Setting.SECOND);
        this.winnerColumn = source.plan().column(Setting.WINNER);
        this.sides = new Sides(firstColumn, secondColumn, winnerColumn);
        this.scores = new Grid(source);
        TOTALS.forEach((outcome, role) -> totals.compute(outcome, (key, none) -> Figures.of(source, role)));
        this.sampling = new Sampling(source);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(source, () -> new Trials(source, sampling, sorter, Evidence.Counted.GAMES));
    }

    @Override
    public Contents finish() {
        scores.finish();
        undecided.warn(
                source,
                Warning.Kind.ROWS_LEFT_OUT,
                where -> "There is no result in " + where + " (" + undecided.example() + "). Such games are left out."
                        + " Fill in the result, or remove the row.");
        return Contents.of(groups, (group, trials) -> trials.finish(), Optional.empty());
    }

    @Override
    public void add(InputRows rows) {
        String first = Source.name(rows, firstColumn);
        String second = Source.name(rows, secondColumn);
        boolean named = !first.isEmpty() || !second.isEmpty();
        boolean decided = totals.isEmpty() ? addGame(rows, first, second, named) : addTotals(rows, first, second);
        if (named && !decided) {
            undecided.add(rows, Words.quote(first) + " against " + Words.quote(second));
        }
    }

    private boolean addGame(InputRows rows, String first, String second, boolean named) {
        Optional<Sides.Winner> winner = winner(rows, first, second, named);
        if (winner.isPresent()) {
            checkNames(rows, first, second);
            Trials trials = groups.of(rows);
            trials.addGames(trials.judge(rows), first, second, winner.get(), sampling.count(rows));
        }
        return winner.isPresent();
    }

    /** A list of all pairs may hold each entity against itself, with no games. */
    private boolean addTotals(InputRows rows, String first, String second) {
        String ifFraction = WinMatrixReader.NO_COUNTS + " Draws go in a column of their own, for "
                + source.setting(Setting.DRAWS) + ".";
        if (source.plan().shape() instanceof Shape.MirroredTotals && first.compareTo(second) > 0) {
            return true;
        }
        boolean stated = first.equals(second);
        for (Map.Entry<Sides.Winner, Figures> total : totals.entrySet()) {
            long games = WinMatrixReader.games(total.getValue(), rows, ifFraction);
            stated |= games >= 0;
            if (games > 0) {
                checkNames(rows, first, second);
                Trials trials = groups.of(rows);
                int count = (int) Math.min(Integer.MAX_VALUE, games * sampling.count(rows));
                trials.addGames(trials.judge(rows), first, second, total.getKey(), count);
            }
        }
        return stated;
    }

    private void checkNames(InputRows rows, String first, String second) {
        if (first.isEmpty() || second.isEmpty()) {
            throw new RankingException(Source.found(rows, first.isEmpty() ? firstColumn : secondColumn)
                    + ", but a comparison needs two entities. Fill in the name, or remove the row.");
        }
        if (first.equals(second)) {
            throw new RankingException(Source.found(rows, secondColumn) + ", as column " + firstColumn.label()
                    + " does, but an entity cannot meet itself. Correct one of them, or remove the row.");
        }
    }

    private Optional<Sides.Winner> winner(InputRows rows, String first, String second, boolean named) {
        if (winnerColumn != null) {
            return stated(rows, winnerColumn, first, second).map(sides::winnerBy);
        }
        if (scores.values().length == 0) {
            return named ? Optional.of(Sides.Winner.FIRST) : Optional.empty();
        }
        if (scores.read(rows) < 2) {
            return Optional.empty();
        }
        double ofFirst = scores.values()[scores.slots()[0]];
        double ofSecond = scores.values()[scores.slots()[1]];
        if (ofFirst == ofSecond) {
            return Optional.of(Sides.Winner.TIE);
        }
        return Optional.of(
                (ofFirst > ofSecond) == source.plan().highestIsBest() ? Sides.Winner.FIRST : Sides.Winner.SECOND);
    }

    private Optional<Sides.Winner> stated(InputRows rows, Column column, String first, String second) {
        String text = Source.name(rows, column);
        boolean byName = !text.isEmpty() && (text.equals(first) || text.equals(second));
        if (!byName && !codes.containsKey(text) && source.table().parser().isBlank(text)) {
            return Optional.empty();
        }
        Optional<Sides.Winner> code =
                byName && !source.plan().habits().picksAreCodes() ? Optional.empty() : decode(text);
        if (code.isPresent()) {
            return code;
        }
        if (!byName) {
            throw new RankingException(Source.found(rows, column) + ", which is neither " + Words.quote(first) + " nor "
                    + Words.quote(second)
                    + ". Give the winner's name, the name of its column, 1 or 2, or \"tie\". If it"
                    + " means no result, add it to " + source.setting(Setting.NOT_RATED) + ". If another column holds"
                    + " the winners, choose it with " + source.setting(Setting.WINNER) + ".");
        }
        return Optional.of(text.equals(first) ? Sides.Winner.FIRST : Sides.Winner.SECOND);
    }

    private Optional<Sides.Winner> decode(String text) {
        return codes.size() < MOST_CODES_REMEMBERED ? codes.computeIfAbsent(text, sides::decode) : sides.decode(text);
    }
}
