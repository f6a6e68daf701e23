package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.work.Words;

/** A row for each entity, with its rank and both of its intervals. */
public final class IntervalChart extends Chart {
    private static final double NARROW_WIDTH = 480;
    private static final double SAMPLE_WIDTH = 26;

    private final IntervalResult result;
    private final RankOptions options;

    public IntervalChart(IntervalResult result) {
        super(
                result.groups().stream()
                        .map(group -> new GroupOutline(
                                group.name(), group.evidence(), group.ranked().size(), group.unrated()))
                        .toList(),
                result.groups().stream().map(group -> group.ranked().stream().map(RankInterval::entity)),
                result.warnings(),
                new Caption(result.data(), result.options(), result.reading()));
        this.result = result;
        this.options = result.options();
    }

    @Override
    String title() {
        return "Who ranks where, and how sure that is";
    }

    @Override
    List<String> sentences(int group) {
        return Sentences.about(result.groups().get(group).ranked(), options, names);
    }

    @Override
    Drawing panel(int group, int entities, Frame frame) {
        return new IntervalPanel(
                        result.groups().get(group),
                        entities,
                        options,
                        names,
                        frame == Frame.NARROW ? NARROW_WIDTH : FULL_WIDTH)
                .draw();
    }

    @Override
    List<Legend.Key> legend(int shownGroups) {
        String sure = Words.percent(options.confidence()) + " sure";
        String everyone = groups.size() > 1 ? " for a whole group at once" : " for all at once";
        double middle = Legend.MIDDLE;
        List<Legend.Key> keys = new ArrayList<>();
        keys.add(key(IntervalPanel.dot(SAMPLE_WIDTH / 2, middle, SAMPLE_WIDTH), "Rank in this data"));
        keys.add(key(IntervalPanel.paleBar(1, SAMPLE_WIDTH, middle), "Range of ranks, " + sure + everyone));
        keys.add(key(IntervalPanel.darkBar(1, SAMPLE_WIDTH, middle), sure + " for one picked in advance"));
        if (result.groups().stream()
                .limit(shownGroups)
                .anyMatch(group -> !group.stricter().isEmpty())) {
            keys.add(new Legend.Key(
                    SAMPLE_WIDTH,
                    IntervalPanel.whisker(1, SAMPLE_WIDTH, middle),
                    "Wider range by the stricter pairwise test"));
        }
        if (groups.stream().limit(shownGroups).anyMatch(group -> options.topK() < group.ranked())) {
            keys.add(new Legend.Key(
                    4,
                    List.of(IntervalPanel.topLine(2, 0, Legend.HEIGHT)),
                    "End of the top " + Words.number(options.topK())));
        }
        return keys;
    }

    @Override
    List<String> explanation() {
        return List.of(
                caption.ranking(evidence()) + " " + options.method().label() + " intervals at "
                        + Words.percent(options.confidence()) + " confidence"
                        + (groups.size() > 1 ? ", within each group." : "."),
                "Pale bars are simultaneous intervals and dark bars are individual ones. Overlapping pale bars do"
                        + " not say who is ahead. Tiers are a reading aid: a tier starts at the first entity that is"
                        + " clearly behind the previous tier's leader. Others in different tiers may be in either"
                        + " order.");
    }

    @Override
    Extent pictureExtent() {
        int panels = Math.min(groups.size(), 6);
        return new Extent(panels, panels == 1 ? 40 : panels <= 3 ? 30 : 16);
    }

    @Override
    Extent pageExtent() {
        return Extent.within(groups, new Extent(Extent.MOST_GROUPS, 1000), 2000, entities -> entities);
    }

    private static Legend.Key key(Shape sample, String meaning) {
        return new Legend.Key(SAMPLE_WIDTH, List.of(sample), meaning);
    }
}
