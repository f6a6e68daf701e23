package org.rankconfidence.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.rankconfidence.rankings.Group;

/**
 * What a reader found.
 *
 * @param groups those that can be ranked, which all hold one kind of data
 * @param values the tallies of the columns of numbers
 * @param sums for the two wide layouts
 * @param groupNames of all groups, ranked or not
 * @param unanswered how many respondents left a choice question blank
 */
public record Contents(
        List<Group<Found>> groups,
        List<ValueColumn> values,
        Optional<RowSums> sums,
        List<String> groupNames,
        long unanswered) {
    /** The groups that hold one kind of data. */
    public <T extends Found> List<Group<T>> all(Class<T> kind) {
        return groups.stream()
                .filter(group -> kind.isInstance(group.data()))
                .map(group -> group.with(kind.cast(group.data())))
                .toList();
    }

    Contents withUnanswered(long respondents) {
        return new Contents(groups, values, sums, groupNames, respondents);
    }

    static <T> Contents of(Groups<T> groups, BiFunction<String, T, Found> finisher, Optional<Grid> grid) {
        List<String> names = groups.names();
        return new Contents(
                groups.finish(finisher), grid.map(Grid::columns).orElse(List.of()), grid.map(Grid::sums), names, 0);
    }
}
