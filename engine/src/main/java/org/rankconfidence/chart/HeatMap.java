package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.Criterion;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.RankEstimate;

/** A cell for each pair of entities, in rank order, with the share of head-to-heads that the row won. */
public final class HeatMap extends Chart {
    private static final int SCALE_STEPS = 4;
    private static final double STEP_WIDTH = 30;

    private final EstimateResult result;
    private final Source source;

    public HeatMap(EstimateResult result) {
        super(
                result.groups().stream()
                        .map(group -> new GroupOutline(
                                group.name(),
                                Optional.of(group.evidence()),
                                group.ranked().size(),
                                group.unrated()))
                        .toList(),
                result.groups().stream().map(group -> group.ranked().stream().map(RankEstimate::entity)),
                result.warnings(),
                new Caption(result.data(), result.options(), result.reading()));
        this.result = result;
        this.source = Source.of(result.data().layout());
    }

    @Override
    String title() {
        return "Who beats whom, head to head";
    }

    @Override
    List<String> sentences(int group) {
        List<String> leaders = result.groups().get(group).ranked().stream()
                .takeWhile(entity -> entity.rank() == 1)
                .map(entity -> names.of(entity.entity()))
                .toList();
        return List.of(
                leaders.isEmpty()
                        ? NOTHING_RANKED
                        : Phrases.names(leaders, "and") + (leaders.size() == 1 ? " has" : " share")
                                + " the best score in this data."
                                + (groups.size() == 1 ? " " + otherData() : ""));
    }

    @Override
    Drawing panel(int group, int entities, Frame frame) {
        return new HeatPanel(result.groups().get(group), entities, names, source, frame == Frame.NARROW).draw();
    }

    @Override
    List<Legend.Key> legend(int shownGroups) {
        List<Shape> scale = new ArrayList<>();
        for (int step = 0; step <= SCALE_STEPS; step++) {
            scale.addAll(HeatPanel.share(sample(step), step / (double) SCALE_STEPS));
        }
        return List.of(
                new Legend.Key(
                        (SCALE_STEPS + 1) * STEP_WIDTH,
                        scale,
                        (result.data().weightColumn().isPresent() ? "Weighted % of " : "% of ") + source.share),
                new Legend.Key(STEP_WIDTH, HeatPanel.blank(sample(0)), source.unmet));
    }

    @Override
    List<String> explanation() {
        return List.of(
                caption.ranking(evidence())
                        + (result.options().criterion() == Criterion.STRENGTH
                                ? " The cells show what was observed, not what the strengths predict."
                                : "")
                        + (groups.size() == 1 ? "" : " " + otherData()),
                "A cell counts only " + source.behindACell + ". A share from few " + source.many
                        + " can be far off, even at 100%. Rank intervals say how sure the order is;"
                        + " this map does not.");
    }

    @Override
    Extent pictureExtent() {
        int panels = Math.min(groups.size(), 4);
        return new Extent(panels, panels == 1 ? 30 : 14);
    }

    @Override
    Extent pageExtent() {
        return Extent.within(groups, new Extent(50, 40), 6000, entities -> entities * entities);
    }

    private String otherData() {
        return "Other " + source.many + " could give another order.";
    }

    private static Shape.Box sample(int step) {
        return Shape.Box.filled(step * STEP_WIDTH, 0, STEP_WIDTH, Legend.HEIGHT, Palette.NONE);
    }
}
