package org.rankconfidence.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Sides;
import org.rankconfidence.work.Words;

/** Reads a table in which a row is one comparison: two entities, and the winner or both scores. */
final class HeadToHeadReader {
    private static final int MOST_CODES_REMEMBERED = 1_000;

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
    private final int[] entities = new int[2];
    private final double[] places = new double[2];

    HeadToHeadReader(Source source) {
        this.source = source;
        this.firstColumn = source.plan().required(Setting.FIRST);
        this.secondColumn = source.plan().required(Setting.SECOND);
        this.winnerColumn = source.plan().column(Setting.WINNER);
        this.sides = new Sides(firstColumn, secondColumn, winnerColumn);
        this.scores = new Grid(source);
        this.sampling = new Sampling(source);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(source, () -> new Trials(source, sampling, sorter, Evidence.Counted.GAMES));
    }

    Contents read() {
        scores.readAll(this::add);
        undecided.warn(
                source,
                Warning.Kind.ROWS_LEFT_OUT,
                where -> "There is no result in " + where + " (" + undecided.example() + "). Such games are left out."
                        + " Fill in the result, or remove the row.");
        return Contents.of(groups, (group, trials) -> trials.finish(), Optional.empty());
    }

    private void add(InputRows rows) {
        String first = Source.name(rows, firstColumn);
        String second = Source.name(rows, secondColumn);
        boolean named = !first.isEmpty() || !second.isEmpty();
        Optional<Sides.Winner> winner = winner(rows, first, second, named);
        if (winner.isEmpty()) {
            if (named) {
                undecided.add(rows, Words.quote(first) + " against " + Words.quote(second));
            }
            return;
        }
        checkNames(rows, first, second);
        Trials trials = groups.of(rows);
        People.Person judge = trials.judge(rows);
        int count = sampling.count(rows);
        if (count > 0 && judge.weight() > 0) {
            entities[0] = trials.entities().entityNumberOf(first);
            entities[1] = trials.entities().entityNumberOf(second);
            places[0] = winner.get() == Sides.Winner.SECOND ? 2 : 1;
            places[1] = winner.get() == Sides.Winner.FIRST ? 2 : 1;
            trials.describe(judge);
            trials.panel().add(entities, places, 2, count);
        }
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
        if (!byName && source.table().parser().isBlank(text)) {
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
