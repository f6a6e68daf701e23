package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rankconfidence.Evidence;
import org.rankconfidence.GroupContext;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Measure;
import org.rankconfidence.RankInterval;
import org.rankconfidence.work.Words;

/** What a reader must know beside a ranking's sentences, so as not to take them for more than they say. */
final class Remarks {
    /** A count is small beside one this many times as large. */
    private static final int FEW = 4;

    private Remarks() {}

    static List<String> about(IntervalGroup group, Caption caption, ShownNames names) {
        List<String> remarks = new ArrayList<>();
        Figures.of(group, caption).ifPresent(figures -> remarks.addAll(thinLeader(group, figures, names)));
        List<String> byPosition = group.aids().leadersByPosition();
        List<String> leaders =
                group.leaders().stream().map(RankInterval::entity).toList();
        if (!byPosition.isEmpty() && byPosition.stream().noneMatch(leaders::contains)) {
            remarks.add("The leader depends on what counts: " + Phrases.names(names.of(leaders.stream()), "and")
                    + (leaders.size() == 1 ? " is" : " are") + " first by this average, but "
                    + Phrases.names(names.of(byPosition.stream()), "and")
                    + (byPosition.size() == 1 ? " is" : " are")
                    + " first by average position, which asks only whose values are more often the better.");
        }
        Optional<Evidence> evidence = group.evidence();
        if (caption.measure().kind() == Measure.Kind.MIXED || counts(evidence, Evidence.Counted.MEASURES)) {
            remarks.add("These are measures and not a sample, so the intervals show how much the order depends on the"
                    + " choice of measures.");
        }
        if (evidence.filter(Remarks::tells).isPresent()) {
            remarks.add("The intervals are for the long-run order, from " + Words.evidence(evidence.orElseThrow())
                    + ". They are no forecast for any one period.");
        }
        remarks.addAll(advantage(group.aids().advantage()));
        remarks.addAll(unranked(group.context(), caption, evidence));
        return remarks;
    }

    /** Whether a remark gives this evidence, so that the small print need not. */
    static boolean tells(Evidence evidence) {
        return evidence.counted() == Evidence.Counted.PERIODS;
    }

    /** The best average of a league table is often a lucky handful of values. */
    private static List<String> thinLeader(IntervalGroup group, Figures figures, ShownNames names) {
        List<RankInterval> ranked = group.ranked();
        int safest = 0;
        for (int row = 1; row < ranked.size(); row++) {
            safest = ranked.get(row).simultaneous().worst()
                            < ranked.get(safest).simultaneous().worst()
                    ? row
                    : safest;
        }
        RankInterval rival = ranked.get(safest);
        if (rival.rank() == 1
                || FEW * ranked.get(0).count().orElse(0) >= rival.count().orElse(0)) {
            return List.of();
        }
        return List.of("The leader has far fewer " + Words.many(figures.counted()) + " than "
                + Phrases.names(List.of(names.of(rival.entity())), "and") + " (" + figures.phrase(safest)
                + "), which is the safer bet: " + Phrases.places(rival.simultaneous()) + ".");
    }

    static List<String> advantage(OptionalDouble chance) {
        return chance.stream()
                .mapToObj(share -> "Between equals, the first side wins " + Phrases.percentage(share)
                        + "% of games; the ranks are for neutral ground.")
                .toList();
    }

    static List<String> unranked(GroupContext context, Caption caption, Optional<Evidence> evidence) {
        List<String> entities =
                context.unranked().stream().map(GroupContext.Unranked::entity).toList();
        if (entities.isEmpty()) {
            return List.of();
        }
        Evidence.Counted counted = evidence.map(Evidence::counted).orElse(Evidence.Counted.RANKERS);
        int fewest = caption.data().minRankers();
        return List.of("Not ranked, with "
                + (fewest > 1 ? "fewer than " + Words.count(fewest, counted) : "too few " + Words.many(counted)) + ": "
                + Phrases.names(entities, "and") + ".");
    }

    private static boolean counts(Optional<Evidence> evidence, Evidence.Counted counted) {
        return evidence.filter(known -> known.counted() == counted).isPresent();
    }
}
