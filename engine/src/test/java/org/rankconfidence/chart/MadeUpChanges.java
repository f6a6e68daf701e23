package org.rankconfidence.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankChange;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.Verdict;
import org.rankconfidence.Warning;

/** Made-up comparisons, so that the slope chart is tested apart from the statistics. */
final class MadeUpChanges {
    private MadeUpChanges() {}

    /** The verdict follows from the interval, which is the change give or take {@code half}. */
    static RankChange change(String name, int from, int to, double change, double half) {
        Verdict verdict = change > half ? Verdict.HIGHER : change < -half ? Verdict.LOWER : Verdict.NO_CLEAR_CHANGE;
        return new RankChange(name, from, to, from, from - change, change, change - half, change + half, verdict);
    }

    static ComparisonGroup group(String name, List<RankChange> changes) {
        return new ComparisonGroup(name, Evidence.of(110), Evidence.of(120), 95, changes, List.of());
    }

    static ComparisonResult comparison(List<ComparisonGroup> groups, Warning... warnings) {
        DataOptions data = DataOptions.defaults().withGroupColumn("Wave");
        Reading reading = new Reading(data, Map.of(), List.of(), "");
        return new ComparisonResult(data, RankOptions.defaults(), "Spring", groups, List.of(warnings), reading);
    }

    static ComparisonResult comparison(RankChange... changes) {
        return comparison(List.of(group("Autumn", List.of(changes))));
    }

    /** Scores are whole numbers, so that both ends have ties. About one change in six is clear. */
    static ComparisonResult shuffled(int groups, List<String> names, long seed) {
        Random random = new Random(seed);
        int count = names.size();
        int[] before = random.ints(count, 0, 2 * count).toArray();
        return comparison(IntStream.rangeClosed(1, groups)
                .mapToObj(number -> {
                    int[] after = Arrays.stream(before)
                            .map(score -> score + (int) (random.nextGaussian() * (2 + count / 6.0)))
                            .toArray();
                    return group("Wave " + number, changes(names, before, after));
                })
                .toList());
    }

    private static List<RankChange> changes(List<String> names, int[] before, int[] after) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> change(
                        names.get(i),
                        rank(before, i),
                        rank(after, i),
                        (before[i] - after[i]) / 2.0,
                        0.9 + names.size() / 9.0))
                .sorted(Comparator.comparingInt(RankChange::rank))
                .toList();
    }

    private static int rank(int[] scores, int entity) {
        int rank = 1;
        for (int score : scores) {
            rank += score < scores[entity] ? 1 : 0;
        }
        return rank;
    }
}
