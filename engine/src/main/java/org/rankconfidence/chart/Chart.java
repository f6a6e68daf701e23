package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Words;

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

    /** What must be said beside the sentences, in a picture and in the summary alike. */
    List<String> remarks(int group) {
        return List.of();
    }

    /** The group in at most so many rows. */
    abstract Drawing panel(int group, int entities, Frame frame);

    /** The key to the panels of the first few groups. */
    abstract List<Legend.Key> legend(int shownGroups, Frame frame);

    /** Paragraphs on how the result was made and how to read it. */
    abstract List<String> explanation();

    abstract Extent pictureExtent();

    abstract Extent pageExtent();

    /** What a reader can do on the page that is not plain to see; else empty. */
    String hint() {
        return "";
    }

    /** What a picture of several groups says about them all. */
    String aboutGroups() {
        return "Each " + groupWord() + " is ranked alone.";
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
        GroupOutline outline = groups.get(group);
        List<String> notes = new ArrayList<>();
        // The warning names the unrated entities of only one group.
        if (!outline.unrated().isEmpty() && (groups.size() > 1 || !warnings.has(Warning.Kind.UNRATED_ENTITIES))) {
            notes.add("Rated by nobody, and so not ranked: " + Phrases.names(outline.unrated(), "and") + ".");
        }
        if (!outline.caption().reading().equals(caption.reading())) {
            notes.add(outline.caption().readAs());
        }
        if (!isRankedAlike()) {
            notes.add(outline.caption().ranking(Optional.empty()));
        }
        return notes;
    }

    /** What the scores in the page's details mean; empty where they need no explaining. */
    List<String> scores() {
        return shown().map(group -> group.caption().score(group.source()))
                .distinct()
                .toList();
    }

    /** A line for each group, for a reader who has no picture. */
    public final List<String> summary() {
        return IntStream.range(0, groups.size())
                .mapToObj(group -> (isGrouped() ? heading(group) + ". " : "")
                        + String.join(
                                " ",
                                Stream.concat(sentences(group).stream(), remarks(group).stream())
                                        .toList()))
                .toList();
    }

    /** How every group was ranked; empty where each panel says it for itself. */
    final String ranking(Optional<Evidence> evidence) {
        return isRankedAlike() ? groups.get(0).caption().ranking(evidence) + " " : "";
    }

    /** The groups that a page may show. */
    final Stream<GroupOutline> shown() {
        return groups.stream().limit(Extent.MOST_GROUPS);
    }

    private boolean isRankedAlike() {
        return shown().map(group -> group.caption().ranking(Optional.empty()))
                        .distinct()
                        .count()
                == 1;
    }

    /** The small print that a picture and a page share. */
    final List<String> footnotes(Extent extent) {
        List<String> paragraphs = new ArrayList<>(explanation());
        paragraphs.add(names.note());
        paragraphs.add(extent.theRest(groups));
        return paragraphs;
    }

    final boolean isGrouped() {
        return caption.data().groupColumn().isPresent() || caption.data().allQuestions();
    }

    /** What a panel is of. */
    final String groupWord() {
        return caption.data().allQuestions() && caption.data().groupColumn().isEmpty() ? "question" : "group";
    }

    /** Empty if every group is shown. */
    final String groupsLeftOut(Extent extent) {
        return extent.groups() == groups.size()
                ? ""
                : "Showing the first " + extent.groups() + " of " + Words.number(groups.size()) + " " + groupWord()
                        + "s"
                        + (caption.data().allQuestions() ? "; " : ", in order of name; ")
                        + Extent.leftOut(groups.size() - extent.groups());
    }

    /** For example "Region: North, Year: 2024", after the question where all are ranked. */
    final String groupName(int group) {
        List<String> key = groups.get(group).key();
        List<String> columns = caption.data().groupColumns();
        String values = IntStream.range(0, Math.min(columns.size(), key.size()))
                .mapToObj(at -> Labels.inSentence(columns.get(at)) + ": " + Labels.inSentence(key.get(at)))
                .collect(Collectors.joining(", "));
        return key.size() > columns.size()
                ? Labels.name(key.get(columns.size())) + (values.isEmpty() ? "" : " · " + values)
                : values;
    }

    /** The evidence of a table without groups. A group has its own in its heading. */
    final Optional<Evidence> evidence() {
        return isGrouped() ? Optional.empty() : groups.stream().findFirst().flatMap(GroupOutline::evidence);
    }
}
