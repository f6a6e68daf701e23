package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.RankEstimate;

/** A cell for each pair of entities, in rank order, with the share of head-to-heads that the row won. */
public final class HeatMap extends Chart {
    private static final int SCALE_STEPS = 4;
    private static final double STEP_WIDTH = 30;

    private final EstimateResult result;

    public HeatMap(EstimateResult result) {
        super(
                result.groups().stream()
                        .map(group -> new GroupOutline(
                                group.name(),
                                OptionalInt.of(group.rankers()),
                                group.ranked().size(),
                                group.unrated()))
                        .toList(),
                result.warnings(),
                result.data(),
                result.options());
        this.result = result;
    }

    @Override
    String title() {
        return "Who beats whom, head to head";
    }

    @Override
    List<String> sentences(int group) {
        List<String> leaders = result.groups().get(group).ranked().stream()
                .takeWhile(entity -> entity.rank() == 1)
                .map(RankEstimate::entity)
                .toList();
        return List.of(
                leaders.isEmpty()
                        ? NOTHING_RANKED
                        : Phrases.names(leaders, "and") + (leaders.size() == 1 ? " has" : " share")
                                + " the best score in this data. Other rankers could give another order.");
    }

    @Override
    Drawing panel(int group, int entities, boolean narrow) {
        return new HeatPanel(result.groups().get(group), entities, narrow).draw();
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
                        "% of rankers who put the row ahead of the column (a tie is half)"),
                new Legend.Key(STEP_WIDTH, HeatPanel.blank(sample(0)), "Nobody compared the two"));
    }

    @Override
    List<String> caption() {
        return List.of(
                Caption.ranking(data, options, groups),
                "A cell counts only the rankers who placed both entities. A share from few rankers"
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

    private static Shape.Box sample(int step) {
        return Shape.Box.filled(step * STEP_WIDTH, 0, STEP_WIDTH, Legend.HEIGHT, Palette.NONE);
    }
}
