package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.RankChange;
import org.rankconfidence.work.Words;

/** A line for each entity from its rank in the baseline to its rank in a group. Only clear changes stand out. */
public final class SlopeChart extends Chart {
    static final String CANNOT_TELL = "the data cannot tell if it moved";

    private static final double SAMPLE_WIDTH = 24;

    private final ComparisonResult result;

    public SlopeChart(ComparisonResult result) {
        super(
                result.groups().stream()
                        .map(group -> new GroupOutline(
                                group.name(),
                                Optional.of(group.evidence()),
                                group.changes().size(),
                                List.of()))
                        .toList(),
                result.groups().stream().map(group -> group.changes().stream().map(RankChange::entity)),
                result.warnings(),
                new Caption(result.data(), result.options(), result.reading()));
        this.result = result;
    }

    @Override
    String title() {
        return "What moved, and what may be chance";
    }

    @Override
    String aboutGroups() {
        return "Each group is compared with “" + Labels.inSentence(result.baseline()) + "”.";
    }

    @Override
    String heading(int group) {
        return groupName(group) + " against " + Labels.inSentence(result.baseline());
    }

    @Override
    List<String> sentences(int group) {
        return ChangeSentences.about(result.groups().get(group).changes(), names);
    }

    @Override
    Drawing panel(int group, int entities, Frame frame) {
        ComparisonGroup compared = result.groups().get(group);
        return compared.changes().isEmpty()
                ? Drawing.EMPTY
                : new SlopePanel(result, compared, new SlopeRows(compared.changes(), entities), names, frame).draw();
    }

    @Override
    List<String> notes(int group) {
        ComparisonGroup compared = result.groups().get(group);
        return compared.changes().isEmpty() ? List.of() : List.of(ChangeSentences.pairing(compared));
    }

    @Override
    String entitiesLeftOut(int group, Extent extent) {
        List<RankChange> all = result.groups().get(group).changes();
        List<RankChange> shown = new SlopeRows(all, extent.entities()).shown();
        if (shown.size() == all.size()) {
            return "";
        }
        long hidden = clear(all) - clear(shown);
        return "Showing " + Words.number(shown.size()) + " of " + Words.number(all.size())
                + " entities, clear changes first and then the best ranked; "
                + Extent.leftOut(all.size() - shown.size())
                + (hidden == 0 ? "" : " Of those, " + Words.number(hidden) + " changed clearly.")
                + " The ranks between are closed up, so the slopes are not to scale.";
    }

    @Override
    List<Legend.Key> legend(int shownGroups) {
        List<Legend.Key> keys = new ArrayList<>();
        for (Movement movement : Movement.values()) {
            Shape line = movement.line(0, Legend.MIDDLE, SAMPLE_WIDTH, Legend.MIDDLE);
            keys.add(
                    movement.isClear()
                            ? new Legend.Key(
                                    SAMPLE_WIDTH + 16,
                                    List.of(line, movement.triangle(SAMPLE_WIDTH + 10, Legend.MIDDLE)),
                                    movement.label)
                            : new Legend.Key(SAMPLE_WIDTH, List.of(line), movement.label + ": " + CANNOT_TELL));
        }
        return keys;
    }

    @Override
    List<String> explanation() {
        boolean ties = result.groups().stream().limit(Extent.MOST_GROUPS).anyMatch(SlopeChart::hasTies);
        return List.of(
                caption.ranking(Optional.empty()) + " Ranks are among the entities that both groups rated."
                        + (ties ? " A bracket joins entities that share a rank." : ""),
                "A change is clear where its interval leaves out 0, at "
                        + Words.percent(result.options().confidence())
                        + " confidence for all the entities of one comparison at once. It is a change in average"
                        + " position, so an entity can change rank with no clear change of its own, and the reverse.");
    }

    @Override
    String score() {
        return "";
    }

    @Override
    Extent pictureExtent() {
        int panels = Math.min(groups.size(), 6);
        return new Extent(panels, panels <= 3 ? 60 : 30);
    }

    @Override
    Extent pageExtent() {
        return Extent.within(groups, new Extent(50, 500), 1500, entities -> entities);
    }

    private static long clear(List<RankChange> changes) {
        return changes.stream().map(Movement::of).filter(Movement::isClear).count();
    }

    private static boolean hasTies(ComparisonGroup group) {
        List<RankChange> changes = group.changes();
        return Stream.of(
                        changes.stream().mapToInt(RankChange::rank),
                        changes.stream().mapToInt(RankChange::baselineRank))
                .anyMatch(ranks -> ranks.distinct().count() < changes.size());
    }
}
