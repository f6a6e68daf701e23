package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.GroupContext;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.ReadingAids;

/** Made-up league tables. Scores fall in equal steps from the first, and all have one margin and one count. */
record MadeUpAverages(
        Measure measure, Criterion criterion, Evidence.Counted counted, double first, double margin, long count) {
    static final DataOptions DATA = DataOptions.defaults().withLayout(Layout.RATINGS);
    static final MadeUpAverages STARS = new MadeUpAverages(
            new Measure(Measure.Kind.STARS, "Rating", ""), Criterion.MEAN, Evidence.Counted.RATINGS, 4.31, 0.3, 212);
    static final MadeUpAverages RATE = new MadeUpAverages(
            new Measure(Measure.Kind.SHARE, "Clicks", ""),
            Criterion.MEAN,
            Evidence.Counted.TRIALS,
            0.0212,
            0.003,
            8400);
    static final MadeUpAverages NPS = new MadeUpAverages(
            new Measure(Measure.Kind.NUMBER, "Likely", ""), Criterion.NPS, Evidence.Counted.RESPONDENTS, 37, 8, 95);

    /** Without letters or any other aid but the decided pairs. */
    IntervalGroup group(List<String> key, List<String> names) {
        IntervalGroup plain = MadeUp.group(String.join(" / ", key), names);
        List<RankInterval> ranked = new ArrayList<>();
        for (RankInterval row : plain.ranked()) {
            ranked.add(new RankInterval(
                    row.entity(),
                    row.rank(),
                    row.simultaneous(),
                    row.individual(),
                    first * (1 - 0.5 * ranked.size() / names.size()),
                    margin / 2,
                    OptionalInt.empty(),
                    row.tier(),
                    row.topK(),
                    OptionalLong.of(count),
                    OptionalDouble.empty(),
                    OptionalDouble.of(margin)));
        }
        Evidence evidence = Evidence.of(count * names.size(), counted, OptionalInt.empty(), OptionalDouble.empty());
        return new IntervalGroup(
                plain.name(),
                OptionalInt.of(evidence.rankers()),
                ranked,
                List.of(),
                Optional.of(evidence),
                List.of(),
                plain.aids(),
                new GroupContext(key, reading(), criterion, List.of(), List.of()));
    }

    Reading reading() {
        return new Reading(DATA, Map.of(), List.of(), "by " + measure.name(), measure, List.of(), List.of(), Map.of());
    }

    IntervalResult result(DataOptions data, IntervalGroup... groups) {
        return new IntervalResult(
                data, RankOptions.defaults().withCriterion(criterion), List.of(groups), List.of(), reading());
    }

    IntervalResult result(List<String> names) {
        return result(DATA, group(List.of(), names));
    }

    static IntervalGroup with(
            IntervalGroup group, List<String> letters, List<String> byPosition, OptionalDouble advantage) {
        return new IntervalGroup(
                group.name(),
                group.rankers(),
                group.ranked(),
                group.unrated(),
                group.evidence(),
                group.stricter(),
                new ReadingAids(group.aids().decided(), letters, OptionalDouble.empty(), byPosition, advantage),
                group.context());
    }
}
