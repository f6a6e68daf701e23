package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.rankconfidence.RankChange;

/**
 * Chooses the entities of a slope panel and gives each name a row at both ends. A rank has the same row on both sides,
 * so a line slopes only where the rank changed. Tied entities take the rows that their shared rank skips.
 */
final class SlopeRows {
    private final List<RankChange> shown = new ArrayList<>();
    private final NavigableSet<Integer> places = new TreeSet<>();

    /** Takes the clear changes, largest first, and then the best ranked, for as long as the rows last. */
    SlopeRows(List<RankChange> all, int mostRows) {
        Map<Integer, Integer> tiedBefore = new HashMap<>();
        Map<Integer, Integer> tiedAfter = new HashMap<>();
        List<RankChange> wanted = new ArrayList<>(all);
        wanted.sort(Comparator.comparingDouble(change -> Movement.isClear(change) ? -Math.abs(change.change()) : 0));
        for (RankChange change : wanted) {
            List<Integer> needed = List.of(
                    change.baselineRank() + tiedBefore.merge(change.baselineRank(), 1, Integer::sum) - 1,
                    change.rank() + tiedAfter.merge(change.rank(), 1, Integer::sum) - 1);
            long added = needed.stream()
                    .distinct()
                    .filter(place -> !places.contains(place))
                    .count();
            if (places.size() + added > mostRows) {
                break;
            }
            places.addAll(needed);
            shown.add(change);
        }
    }

    int count() {
        return places.size();
    }

    /** The row where the lines of this rank end. */
    int rowOf(int rank) {
        return places.headSet(rank).size();
    }

    /** The entities from top to bottom at one end. Among ties, a clear change comes first, where its line ends. */
    List<RankChange> by(ToIntFunction<RankChange> rank) {
        return shown.stream()
                .sorted(Comparator.comparingInt(rank)
                        .thenComparing(change -> !Movement.isClear(change))
                        .thenComparingInt(RankChange::rank)
                        .thenComparingInt(RankChange::baselineRank))
                .toList();
    }

    List<RankChange> shown() {
        return shown;
    }
}
