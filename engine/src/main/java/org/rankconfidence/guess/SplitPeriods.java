package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Timeline;

/** Periods that take two columns to name, such as "Year" and "Month". */
record SplitPeriods(Column period, Column year) {
    /** A user who averages a month's rows wants the years together. */
    static Optional<SplitPeriods> in(Search search) {
        Kinds kinds = search.kinds;
        List<Column> years = search.free(column -> column.suggests(Meaning.PERIOD)
                && kinds.profile(column).distinct() > 1
                && kinds.profile(column).movesInSteps(1)
                && kinds.cells(column).stream()
                        .allMatch(cell -> cell.length() == "2024".length() && Timeline.isPeriod(cell)));
        if (years.size() != 1 || search.options.repeats() == Repeats.MEAN) {
            return Optional.empty();
        }
        Column year = years.get(0);
        boolean dated = !search.given().has(Setting.RANKER)
                && !search.free(column -> kinds.profile(column).holdsDates()).isEmpty();
        return search
                .candidates(
                        Setting.RANKER,
                        column -> !dated && !column.equals(year) && column.suggests(Meaning.PERIOD, Meaning.DATE))
                .stream()
                .filter(period -> !kinds.isFixedBy(year, period)
                        && Timeline.of(names(kinds, period, year)).isPresent())
                .max(Comparator.comparingInt(period -> kinds.profile(period).distinct()))
                .map(period -> new SplitPeriods(period, year));
    }

    /** Makes them the rankers. */
    void giveTo(Draft draft) {
        draft.roles.assign(Setting.RANKER, period);
        draft.roles.reserve(List.of(year));
        draft.shape = new Shape.SplitPeriods(year);
    }

    private static List<String> names(Kinds kinds, Column period, Column year) {
        return IntStream.range(0, kinds.sample.size())
                .mapToObj(row -> kinds.table.key(row, List.of(period, year)))
                .distinct()
                .filter(cells -> !cells.get(0).isEmpty())
                .map(cells -> Timeline.spelt(period, cells.get(0)) + " " + cells.get(1))
                .toList();
    }
}
