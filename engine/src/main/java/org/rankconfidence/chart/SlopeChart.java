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
                                group.key(),
                                new Caption(
                                        result.data(),
                                        result.options().withCriterion(group.criterion()),
                                        result.reading()),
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
        ComparisonGroup compared = result.groups().get(group);
        return ChangeSentences.about(compared.changes(), names, ChangeUnits.of(compared));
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
        List<String> notes = new ArrayList<>(super.notes(group));
        if (!compared.changes().isEmpty()) {
            notes.add(ChangeSentences.pairing(compared));
        }
        return notes;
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
    List<Legend.Key> legend(int shownGroups, Frame frame) {
        List<ChangeUnits> units =
                result.groups().stream().limit(shownGroups).map(ChangeUnits::of).toList();
        List<Legend.Key> keys = new ArrayList<>();
        for (ChangeUnits own : units) {
            for (Movement movement : own.lowerIsBetter()
                    ? List.of(Movement.FALL_FOR_THE_BETTER, Movement.RISE_FOR_THE_WORSE)
                    : List.of(Movement.RISE, Movement.FALL)) {
                keys.add(new Legend.Key(
                        SAMPLE_WIDTH + 16,
                        List.of(sample(movement), movement.triangle(SAMPLE_WIDTH + 10, Legend.MIDDLE)),
                        own.label(movement)));
            }
        }
        keys.add(new Legend.Key(
                SAMPLE_WIDTH, List.of(sample(Movement.UNCLEAR)), Movement.UNCLEAR.label + ": " + CANNOT_TELL));
        return keys.stream().distinct().toList();
    }

    @Override
    List<String> explanation() {
        boolean ties = result.groups().stream().limit(Extent.MOST_GROUPS).anyMatch(SlopeChart::hasTies);
        List<String> meanings = shown().map(group -> group.caption().criterion().isAverage()
                        ? " It is a change in the entity's own score, while the slope shows its rank."
                        : " It is a change in average position against the others, so an entity can rise while its own"
                                + " ratings fall, or change rank with no clear change of its own.")
                .distinct()
                .toList();
        return List.of(
                ranking(Optional.empty()) + "Ranks are among the entities that both groups rated."
                        + (ties ? " A bracket joins entities that share a rank." : ""),
                "A change is clear where its interval leaves out 0, at "
                        + Words.percent(result.options().confidence())
                        + " confidence for all the entities of one comparison at once."
                        + (meanings.size() == 1 ? meanings.get(0) : ""));
    }

    @Override
    List<String> scores() {
        return List.of();
    }

    @Override
    Extent pictureExtent() {
        int panels = Math.min(groups.size(), 6);
        // More rows in a panel that stands alone would make the picture too tall for a slide.
        return new Extent(panels, panels == 1 ? 32 : panels <= 3 ? 60 : 30);
    }

    @Override
    Extent pageExtent() {
        return Extent.within(groups, new Extent(50, 500), 1500, entities -> entities);
    }

    private static Shape sample(Movement movement) {
        return movement.line(0, Legend.MIDDLE, SAMPLE_WIDTH, Legend.MIDDLE);
    }

    private static long clear(List<RankChange> changes) {
        return changes.stream().filter(change -> Movement.isClear(change)).count();
    }

    private static boolean hasTies(ComparisonGroup group) {
        List<RankChange> changes = group.changes();
        return Stream.of(
                        changes.stream().mapToInt(RankChange::rank),
                        changes.stream().mapToInt(RankChange::baselineRank))
                .anyMatch(ranks -> ranks.distinct().count() < changes.size());
    }
}
