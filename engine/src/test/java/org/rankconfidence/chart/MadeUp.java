package org.rankconfidence.chart;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.GroupContext;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.TopK;
import org.rankconfidence.Warning;

/** Made-up results, so that the charts are tested apart from the statistics. */
final class MadeUp {
    static final List<String> AWKWARD_NAMES = List.of(
            "<script>alert(1)</script>",
            "A&B",
            "=SUM(1)",
            "\"quoted\" onmouseover=\"alert(2)",
            "</text></svg><img src=x onerror=alert(3)>",
            "]]><!-- &amp;",
            "Zoë",
            "東京");

    static final List<String> LONG_NAMES = List.of(
            "How satisfied are you with the speed at which our support team answered your latest question by phone",
            "How satisfied are you with the speed at which our support team answered your latest question by chat",
            "W".repeat(300),
            "東京都千代田区丸の内".repeat(8),
            "Шереметьево Международный Аэропорт Имени Пушкина".repeat(2),
            "مطار دبي الدولي ".repeat(9).strip(),
            "😀".repeat(60),
            "x");

    static final ShownNames WHOLE_NAMES = new ShownNames(Stream.empty());

    private MadeUp() {}

    static RankInterval entity(String name, int rank, int best, int worst) {
        TopK top = worst <= 3 ? TopK.YES : best > 3 ? TopK.NO : TopK.MAYBE;
        return new RankInterval(
                name,
                rank,
                new RankRange(best, worst),
                new RankRange(rank, rank),
                rank + 0.25,
                0.5,
                OptionalInt.of(12),
                (rank + 2) / 3,
                top);
    }

    static List<String> names(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> "Item " + i).toList();
    }

    /** The entities in the given order, each within one place of its rank. */
    static IntervalGroup group(String name, List<String> entities) {
        int count = entities.size();
        List<RankInterval> ranked = IntStream.rangeClosed(1, count)
                .mapToObj(
                        rank -> entity(entities.get(rank - 1), rank, Math.max(1, rank - 1), Math.min(count, rank + 1)))
                .toList();
        return new IntervalGroup(name, OptionalInt.of(12), ranked, List.of());
    }

    static IntervalResult intervals(List<IntervalGroup> groups, Warning... warnings) {
        return new IntervalResult(data(groups.size()), RankOptions.defaults(), groups, List.of(warnings));
    }

    static IntervalResult intervals(int groups, List<String> entities) {
        IntervalGroup all = group("", entities);
        return intervals(IntStream.rangeClosed(1, groups)
                .mapToObj(i -> new IntervalGroup(
                        "Area " + i,
                        all.rankers(),
                        all.ranked(),
                        List.<String>of(),
                        all.evidence(),
                        List.<RankRange>of(),
                        all.aids(),
                        GroupContext.of("Area " + i)))
                .toList());
    }

    /** The better entity of a pair wins 8 to 2 with 2 ties, but the first and the last never meet. */
    static EstimateResult estimate(int groups, List<String> entities) {
        List<RankEstimate> ranked = IntStream.rangeClosed(1, entities.size())
                .mapToObj(rank -> new RankEstimate(entities.get(rank - 1), rank, rank, 0.5, OptionalDouble.of(0.5), 12))
                .toList();
        List<EstimateGroup> all = IntStream.rangeClosed(1, groups)
                .<EstimateGroup>mapToObj(i -> new Grid("Area " + i, 12, ranked, List.of(), List.of()))
                .toList();
        return new EstimateResult(data(groups), RankOptions.defaults(), all, List.of());
    }

    private static DataOptions data(int groups) {
        return DataOptions.defaults().withGroupColumn(groups > 1 ? "Region" : null);
    }

    private record Grid(
            String name, int rankers, List<RankEstimate> ranked, List<String> unrated, List<RankerAgreement> agreements)
            implements EstimateGroup {
        @Override
        public HeadToHead headToHead(int entity, int opponent) {
            if (Math.abs(entity - opponent) == ranked.size() - 1) {
                return new HeadToHead(0, 0, 0);
            }
            return entity < opponent ? new HeadToHead(8, 2, 2) : new HeadToHead(2, 8, 2);
        }
    }
}
