package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Warning;

/** One kind of chart. It supplies the words and the panels, which {@link Picture} and {@link Page} arrange. */
public abstract class Chart {
    static final double FULL_WIDTH = 920;
    static final String NOTHING_RANKED = "There is nothing to rank.";

    final List<GroupOutline> groups;
    final ShownNames names;
    final WarningTexts warnings;
    final Caption caption;

    /** The {@code entities} are the names in each group's panel. */
    Chart(List<GroupOutline> groups, Stream<Stream<String>> entities, List<Warning> warnings, Caption caption) {
        this.groups = groups;
        this.names = new ShownNames(entities);
        this.warnings = new WarningTexts(warnings);
        this.caption = caption;
    }

    abstract String title();

    /** What the group's result says, the most important first. There is at least one sentence. */
    abstract List<String> sentences(int group);

    /** The group in at most so many rows. */
    abstract Drawing panel(int group, int entities, Frame frame);

    /** The key to the panels of the first few groups. */
    abstract List<Legend.Key> legend(int shownGroups);

    /** Paragraphs on how the result was made and how to read it. */
    abstract List<String> explanation();

    abstract Extent pictureExtent();

    abstract Extent pageExtent();

    /** What a picture of several groups says about them all. */
    String aboutGroups() {
        return "Each group is ranked alone.";
    }

    /** For example "Year: 2017 (26 entities, 41 rankers)". */
    String heading(int group) {
        return groupName(group) + " (" + groups.get(group).size() + ")";
    }

    /** Empty if the panel has every ranked entity. */
    String entitiesLeftOut(int group, Extent extent) {
        return extent.entitiesLeftOut(groups.get(group));
    }

    /** What else to say beside a panel. */
    List<String> notes(int group) {
        List<String> unrated = groups.get(group).unrated();
        // The warning names the unrated entities of only one group.
        return unrated.isEmpty() || (groups.size() == 1 && warnings.has(Warning.Kind.UNRATED_ENTITIES))
                ? List.of()
                : List.of("Rated by nobody, and so not ranked: " + Phrases.names(unrated, "and") + ".");
    }

    /** What the score in the page's details means; empty where they need no explaining. */
    String score() {
        return caption.score();
    }

    /** A line for each group, for a reader who has no picture. */
    public final List<String> summary() {
        return IntStream.range(0, groups.size())
                .mapToObj(group -> (isGrouped() ? heading(group) + ". " : "") + String.join(" ", sentences(group)))
                .toList();
    }

    /** The small print that a picture and a page share. */
    final List<String> footnotes(Extent extent) {
        List<String> paragraphs = new ArrayList<>(explanation());
        paragraphs.add(names.note());
        paragraphs.add(extent.theRest(groups));
        return paragraphs;
    }

    final boolean isGrouped() {
        return caption.data().groupColumn().isPresent();
    }

    final String groupName(int group) {
        return Labels.inSentence(caption.data().groupColumn().orElse("")) + ": "
                + Labels.inSentence(groups.get(group).name());
    }

    /** The evidence of a table without groups. A group has its own in its heading. */
    final Optional<Evidence> evidence() {
        return isGrouped() ? Optional.empty() : groups.stream().findFirst().flatMap(GroupOutline::evidence);
    }
}
