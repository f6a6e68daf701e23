package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rankconfidence.Criterion;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.RankEstimate;

/** A cell for each pair of entities, in rank order, with the share of head-to-heads that the row won. */
public final class HeatMap extends Chart {
    private static final int SCALE_STEPS = 4;
    private static final double STEP_WIDTH = 30;

    private final EstimateResult result;

    public HeatMap(EstimateResult result) {
        this(result, new Caption(result.data(), result.options(), result.reading()));
    }

    private HeatMap(EstimateResult result, Caption caption) {
        super(
                result.groups().stream()
                        .map(group -> new GroupOutline(
                                group.name(),
                                group.context().key(),
                                caption.of(group.context()),
                                Optional.of(group.evidence()),
                                group.ranked().size(),
                                group.unrated()))
                        .toList(),
                result.groups().stream().map(group -> group.ranked().stream().map(RankEstimate::entity)),
                result.warnings(),
                caption);
        this.result = result;
    }

    @Override
    String title() {
        return groups.isEmpty() || !sources(Extent.MOST_GROUPS).isEmpty()
                ? "Who beats whom, head to head"
                : "Who ranks where in this data";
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
                                + " the best score in this data" + leadersScore(group, leaders.size()) + "."
                                + (groups.size() == 1 ? " " + otherData() : ""));
    }

    @Override
    List<String> remarks(int group) {
        EstimateGroup ranked = result.groups().get(group);
        List<String> remarks = new ArrayList<>(Remarks.advantage(ranked.advantage()));
        remarks.addAll(Remarks.unranked(
                ranked.context(), groups.get(group).caption(), groups.get(group).evidence()));
        return remarks;
    }

    @Override
    Drawing panel(int group, int entities, Frame frame) {
        EstimateGroup ranked = result.groups().get(group);
        GroupOutline outline = groups.get(group);
        return ranked.hasPairs()
                ? new HeatPanel(ranked, entities, names, outline, frame == Frame.NARROW).draw()
                : ScorePanel.draw(
                        ranked, Figures.of(ranked, outline.caption()), entities, names, frame == Frame.NARROW);
    }

    @Override
    List<Legend.Key> legend(int shownGroups, Frame frame) {
        List<Shape> scale = new ArrayList<>();
        for (int step = 0; step <= SCALE_STEPS; step++) {
            scale.addAll(HeatPanel.share(sample(step), step / (double) SCALE_STEPS));
        }
        List<Legend.Key> keys = new ArrayList<>();
        for (Source source : sources(shownGroups)) {
            keys.add(new Legend.Key(
                    (SCALE_STEPS + 1) * STEP_WIDTH,
                    scale,
                    (result.data().weightColumn().isPresent() ? "Weighted % of " : "% of ") + source.share()));
            if (!source.unmet().isEmpty()) {
                keys.add(new Legend.Key(STEP_WIDTH, HeatPanel.blank(sample(0)), source.unmet()));
            }
        }
        return keys;
    }

    @Override
    List<String> explanation() {
        List<Source> sources = sources(Extent.MOST_GROUPS);
        String cells = "";
        if (shown().anyMatch(group -> group.caption().criterion() == Criterion.STRENGTH)) {
            cells = "The cells show what was observed, not what the strengths predict. ";
        } else if (!sources.isEmpty()
                && shown().anyMatch(group -> group.caption().hasOwnUnits())) {
            cells = "The cells ask only which value is better, so they can disagree with the order by average. ";
        }
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add((ranking(evidence()) + cells + (groups.size() == 1 ? "" : otherData())).strip());
        paragraphs.add(
                sources.isEmpty()
                        ? "These data hold no head-to-head results."
                                + " Rank intervals say how sure the order is; this chart does not."
                        : "A cell counts only " + sources.get(0).behindACell() + ". A share from few "
                                + sources.get(0).many()
                                + " can be far off, even at 100%. Rank intervals say how sure the order is;"
                                + " this map does not.");
        return paragraphs;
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

    /** Those of the first groups that have head-to-head results. */
    private List<Source> sources(int shownGroups) {
        return IntStream.range(0, Math.min(shownGroups, groups.size()))
                .filter(group -> result.groups().get(group).hasPairs())
                .mapToObj(group -> groups.get(group).source())
                .distinct()
                .toList();
    }

    private String leadersScore(int group, int leaders) {
        Caption own = groups.get(group).caption();
        if (!own.hasOwnUnits()) {
            return "";
        }
        Figures figures = Figures.of(result.groups().get(group), own);
        return ": "
                + (leaders == 1
                        ? figures.phrase(0)
                        : figures.format().phrase(figures.rows().get(0).score()));
    }

    private String otherData() {
        return "Other " + groups.get(0).source().many() + " could give another order.";
    }

    private static Shape.Box sample(int step) {
        return Shape.Box.filled(step * STEP_WIDTH, 0, STEP_WIDTH, Legend.HEIGHT, Palette.NONE);
    }
}
