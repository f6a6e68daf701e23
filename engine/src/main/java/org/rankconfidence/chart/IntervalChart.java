package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Method;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.work.Words;

/** A row for each entity, with its rank and both of its intervals. */
public final class IntervalChart extends Chart {
    private static final double SAMPLE_WIDTH = 26;
    private static final double DOT_WIDTH = 10;

    private final IntervalResult result;
    private final RankOptions options;

    public IntervalChart(IntervalResult result) {
        this(result, new Caption(result.data(), result.options(), result.reading()));
    }

    private IntervalChart(IntervalResult result, Caption caption) {
        super(
                result.groups().stream()
                        .map(group -> new GroupOutline(
                                group.name(),
                                group.context().key(),
                                caption.of(group.context()),
                                group.evidence(),
                                group.ranked().size(),
                                group.unrated()))
                        .toList(),
                result.groups().stream().map(group -> group.ranked().stream().map(RankInterval::entity)),
                result.warnings(),
                caption);
        this.result = result;
        this.options = result.options();
    }

    @Override
    String title() {
        return "Who ranks where, and how sure that is";
    }

    @Override
    List<String> sentences(int group) {
        return Sentences.about(result.groups().get(group).ranked(), options, names, figures(group));
    }

    @Override
    List<String> remarks(int group) {
        return Remarks.about(result.groups().get(group), groups.get(group).caption(), names);
    }

    @Override
    String hint() {
        return "Click an entity, or press Enter on it, to see whom it is surely ahead of and behind.";
    }

    @Override
    Drawing panel(int group, int entities, Frame frame) {
        return IntervalPanel.of(
                new RowFacts(result.groups().get(group), groups.get(group).caption()), entities, names, frame);
    }

    @Override
    List<Legend.Key> legend(int shownGroups, Frame frame) {
        String sure = Words.percent(options.confidence()) + " sure";
        String everyone = groups.size() > 1 ? " for a whole group at once" : " for all at once";
        double middle = Legend.MIDDLE;
        List<Legend.Key> keys = new ArrayList<>();
        if (frame != Frame.NARROW && hasFigures(shownGroups)) {
            keys.add(new Legend.Key(
                    SAMPLE_WIDTH, FigureColumns.mark(1, SAMPLE_WIDTH / 2, SAMPLE_WIDTH, middle), "Score and margin"));
        }
        keys.add(new Legend.Key(DOT_WIDTH, List.of(IntervalPanel.dot(DOT_WIDTH / 2, middle, SAMPLE_WIDTH)), "Rank"));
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
        String confidence = Words.percent(options.confidence());
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(ranking(evidence().filter(known -> !Remarks.tells(known)))
                + (options.method() == Method.PAIRWISE
                        ? "Intervals by pairwise differences"
                        : options.method().label() + " intervals")
                + " at " + confidence + " confidence"
                + (groups.size() > 1 ? ", within each " + groupWord() + "." : "."));
        paragraphs.add("Overlapping pale bars do not say who is ahead"
                + (hasFigures(Extent.MOST_GROUPS)
                        ? ", and nor do margins: each is the " + confidence + " margin of error of one score alone."
                        : ".")
                + (anyGroup(IntervalPanel::hasTiers)
                        ? " A tier starts at the first entity that is surely behind the previous tier's leader; others"
                                + " in different tiers may be in either order."
                        : ""));
        if (anyGroup(group -> !group.aids().letters().isEmpty())) {
            boolean runs = anyGroup(group -> group.aids().letters().stream()
                    .anyMatch(letters -> !RowFacts.runs(letters).equals(letters)));
            paragraphs.add("Entities that share a letter are too close to call; of two that share none, one is surely"
                    + " ahead." + (runs ? " “a–d” stands for a, b, c and d." : ""));
        }
        return paragraphs;
    }

    @Override
    Extent pictureExtent() {
        int panels = Math.min(groups.size(), 6);
        return new Extent(panels, panels == 1 ? 60 : panels <= 3 ? 30 : 16);
    }

    @Override
    Extent pageExtent() {
        return Extent.within(groups, new Extent(Extent.MOST_GROUPS, 1000), 2000, entities -> entities);
    }

    private Optional<Figures> figures(int group) {
        return Figures.of(result.groups().get(group), groups.get(group).caption());
    }

    private boolean anyGroup(Predicate<IntervalGroup> test) {
        return result.groups().stream().limit(Extent.MOST_GROUPS).anyMatch(test);
    }

    private boolean hasFigures(int shownGroups) {
        return IntStream.range(0, Math.min(shownGroups, groups.size()))
                .anyMatch(group -> figures(group).isPresent());
    }

    private static Legend.Key key(Shape sample, String meaning) {
        return new Legend.Key(SAMPLE_WIDTH, List.of(sample), meaning);
    }
}
