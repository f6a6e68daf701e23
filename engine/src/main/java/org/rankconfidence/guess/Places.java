package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Title;
import org.rankconfidence.table.WordedNumber;

/** Columns that each hold one place of a list. */
final class Places {
    private Places() {}

    /** Whether their names state distinct places, as "1st choice" and "Rank 2" do. */
    static boolean areNamed(List<Column> columns) {
        return areDistinct(columns, WordedNumber::placeOf);
    }

    /** Whether they are headed by a plain 1, 2 and so on, alone or in brackets. */
    static boolean areNumbered(List<Column> columns) {
        return areDistinct(columns, Places::number);
    }

    /** Names that state their places outrank the order in which the columns come. */
    static List<Column> inOrder(List<Column> columns) {
        ToDoubleFunction<Column> place =
                areNamed(columns) ? WordedNumber::placeOf : areNumbered(columns) ? Places::number : column -> 0;
        return columns.stream().sorted(Comparator.comparingDouble(place)).toList();
    }

    /** Whether they are places by their names, with cells that are names or the numbers of entities. */
    static boolean areShown(Kinds kinds, List<Column> columns) {
        return columns.size() >= 2
                && !kinds.table.parser().hasScale()
                && (areNamed(columns) || holdNumberedNames(kinds, columns))
                && columns.stream().anyMatch(kinds::isFilled)
                && !ListEntries.across(kinds, columns).repeatMostly();
    }

    /** The same list with the neighbours that belong to it: "Winner" before "2nd", or a place on which all agree. */
    static List<Column> widened(Kinds kinds, List<Column> list, Set<Column> free, boolean insisted) {
        List<Column> all = kinds.table.columns();
        List<Column> wider = new ArrayList<>(list);
        for (int step : new int[] {-1, 1}) {
            int at = (step < 0 ? list.get(0) : list.get(list.size() - 1)).index() + step;
            while (at >= 0
                    && at < all.size()
                    && free.contains(all.get(at))
                    && belongs(kinds, all.get(at), wider, insisted)) {
                wider.add(step < 0 ? 0 : wider.size(), all.get(at));
                at += step;
            }
        }
        return wider;
    }

    private static boolean belongs(Kinds kinds, Column next, List<Column> list, boolean insisted) {
        List<Column> with = Stream.concat(list.stream(), Stream.of(next)).toList();
        Column first = list.get(0);
        int firstPlace = list.stream()
                .mapToInt(WordedNumber::placeOf)
                .filter(place -> place > 0)
                .min()
                .orElse(0);
        boolean before = next.index() < first.index();
        boolean complete = areNamed(list) && firstPlace == 1;
        boolean byName = areNumbered(with)
                || (!first.series().isEmpty() && first.series().equals(next.series()))
                || (before && areNamed(list) && firstPlace > 1);
        // Without names to go by, the user's word that there are lists makes a constant neighbour a place.
        boolean unanimous = insisted
                && !complete
                && !areNumbered(list)
                && kinds.profile(next).distinct() == 1;
        boolean shares = !(before && complete) && list.stream().anyMatch(column -> kinds.shareNames(next, column));
        return kinds.holdsNames(next)
                && (byName || unanimous || shares)
                && list.stream().allMatch(column -> kinds.differ(next, column));
    }

    /** Under "Wish 1" and "Wish 2", cells such as "3. Cloning" are entities with numbers, and no answers on a scale. */
    private static boolean holdNumberedNames(Kinds kinds, List<Column> columns) {
        return columns.stream().map(Column::series).distinct().count() == 1
                && !columns.get(0).series().isEmpty()
                && columns.stream()
                        .map(kinds::profile)
                        .allMatch(profile -> profile.notation().equals(Notation.WORDED) && profile.numbers() == 0)
                && Praise.ofAnswers(kinds.answers(columns)).isEmpty()
                && !ListEntries.across(kinds, columns).repeatWithinRows();
    }

    private static boolean areDistinct(List<Column> columns, ToDoubleFunction<Column> place) {
        return columns.stream()
                        .mapToDouble(place)
                        .filter(number -> number >= 1)
                        .distinct()
                        .count()
                == columns.size();
    }

    /** The 2 of "Q1_2" is an item's code, and says nothing of places. */
    private static double number(Column column) {
        Title.Part part = column.title().part();
        boolean code = part.key().equals(part.question())
                && column.name().length()
                        == part.key().length() + 1 + part.item().length();
        return code ? Double.NaN : CellText.number(part.item());
    }
}
