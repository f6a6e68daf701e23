package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rankconfidence.Best;
import org.rankconfidence.Layout;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.RankPattern;

/**
 * Which end of the numbers is best, and what speaks for it.
 *
 * @param clues what the table's own words say; two where its columns disagree
 * @param ranks whether each ranker's values look like ranks
 */
public record Direction(Best best, Basis basis, List<Praise.Clue> clues, boolean ranks) {
    /** For lists and scales, which run from best to worst. */
    static final Direction NONE = new Direction(Best.LOWEST, Basis.ORDER, List.of(), false);

    private static final int MOST_NAMES_READ = 200;
    private static final int CONVINCING_TIES = 3;

    /** What decided it. */
    public enum Basis {
        /** The table holds an order, and no numbers to turn round. */
        ORDER,
        USER,
        WORDS,
        /** As in games. */
        CUSTOM,
        /** The lowest is best: rightly so if the values are ranks, and else by assumption. */
        DEFAULT
    }

    public Reading.Source source() {
        if (basis == Basis.USER) {
            return Reading.Source.CHOSEN;
        }
        return basis == Basis.DEFAULT && !ranks ? Reading.Source.ASSUMED : Reading.Source.SHOWN;
    }

    /** The same, once all the rows have shown whether they are ranks. */
    public Direction withRanks(boolean shown) {
        return new Direction(best, basis, clues, shown);
    }

    static Direction of(Draft draft, boolean ranks) {
        if (draft.values().stream().anyMatch(values -> values.parser().runsFromBest())) {
            return NONE;
        }
        List<Praise.Clue> clues = clues(draft);
        if (draft.options().isChosen(Setting.BEST)) {
            return new Direction(draft.options().best(), Basis.USER, clues, ranks);
        }
        if (clues.size() == 1) {
            Praise.Clue clue = clues.get(0);
            // Ranks under a heading such as "Score 1" are still ranks.
            boolean outweighed = ranks && !clue.firm() && draft.layout() != Layout.LONG;
            if (clue.best() == Best.LOWEST || (draft.options().best() == Best.AUTOMATIC && !outweighed)) {
                return new Direction(clue.best(), Basis.WORDS, clues, ranks);
            }
        }
        return new Direction(Best.LOWEST, Basis.DEFAULT, clues, ranks);
    }

    /**
     * Whether rankers' values are ranks. Where ranks have gaps, it shows in the want of ties, which ratings from so few
     * numbers would have.
     */
    static boolean areRanks(Collection<double[]> rankers, int entities) {
        RankPattern pattern = new RankPattern();
        int untied = 0;
        int judged = 0;
        double tiesExpected = 0;
        for (double[] all : rankers) {
            double[] values = Arrays.stream(all)
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            pattern.add(values, values.length, 1);
            if (values.length >= 2) {
                judged++;
                untied += isSpreadOver(values, entities) ? 1 : 0;
                tiesExpected += values.length * (values.length - 1.0) / (2.0 * entities);
            }
        }
        return pattern.mostlyRanks() || (10 * untied >= 9 * judged && tiesExpected >= CONVINCING_TIES);
    }

    /** Sorted values that are places among so many entities. After a tie, as many places are skipped. */
    private static boolean isSpreadOver(double[] sorted, int entities) {
        double next = 1;
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            double first = sorted[from] % 1 == 0 ? sorted[from] : sorted[from] - (to - from - 1) / 2.0;
            if (first < next || first % 1 != 0 || (to - from > 1 && sorted.length < entities / 2 + 2)) {
                return false;
            }
            next = first + to - from;
        }
        return next <= entities + 1;
    }

    /** One clue for each direction that the columns' names and answers point in. */
    private static List<Praise.Clue> clues(Draft draft) {
        List<Column> columns = draft.values().stream()
                .map(Plan.Values::column)
                .limit(MOST_NAMES_READ)
                .toList();
        boolean worded = draft.values().stream()
                .anyMatch(values -> values.parser().notation().equals(Notation.WORDED));
        List<Praise.Clue> clues = worded
                ? Praise.ofAnswers(Notations.answers(draft, columns)).stream().toList()
                : List.of();
        if (clues.isEmpty()) {
            clues = each(columns, column -> Praise.statedIn(column.name()));
        }
        if (clues.isEmpty() && draft.layout() == Layout.RANKER_ROWS) {
            // Here the names are entities, such as "Price", so only words that they all share count.
            clues = Praise.suggestedBy(sharedWords(columns)).stream().toList();
        } else if (clues.isEmpty()) {
            clues = each(columns, column -> Praise.suggestedBy(column.name()));
            boolean few = 2 * clues.size() < columns.size();
            clues = few && clues.stream().map(Praise.Clue::best).distinct().count() < 2 ? List.of() : clues;
        }
        Map<Best, Praise.Clue> byDirection = new EnumMap<>(Best.class);
        clues.forEach(clue -> byDirection.putIfAbsent(clue.best(), clue));
        return List.copyOf(byDirection.values());
    }

    private static List<Praise.Clue> each(List<Column> columns, Function<Column, Optional<Praise.Clue>> reader) {
        return columns.stream().flatMap(column -> reader.apply(column).stream()).toList();
    }

    private static String sharedWords(List<Column> columns) {
        List<String> shared =
                new ArrayList<>(List.of(Meaning.words(columns.get(0).name()).split(" ")));
        columns.forEach(
                column -> shared.retainAll(List.of(Meaning.words(column.name()).split(" "))));
        return String.join(" ", shared);
    }
}
