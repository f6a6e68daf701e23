package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rankconfidence.DataOptions;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Words;

/** One kind of chart. It supplies the words and the panels, which {@link Picture} and {@link Page} arrange. */
public abstract class Chart {
    static final double FULL_WIDTH = 920;
    static final String NOTHING_RANKED = "There is nothing to rank.";

    final List<GroupOutline> groups;
    final List<Warning> warnings;
    final DataOptions data;
    final RankOptions options;

    Chart(List<GroupOutline> groups, List<Warning> warnings, DataOptions data, RankOptions options) {
        this.groups = groups;
        this.warnings = warnings;
        this.data = data;
        this.options = options;
    }

    abstract String title();

    /** What the group's result says, the most important first. There is at least one sentence. */
    abstract List<String> sentences(int group);

    /** The group's leading entities. A narrow panel shares its row with others. */
    abstract Drawing panel(int group, int entities, boolean narrow);

    /** The key to the panels of the first few groups. */
    abstract List<Legend.Key> legend(int shownGroups);

    /** Paragraphs on how the result was made and how to read it. */
    abstract List<String> caption();

    abstract Extent pictureExtent();

    abstract Extent pageExtent();

    final boolean isGrouped() {
        return data.groupColumn().isPresent();
    }

    /** For example "Year: 2017 (26 entities, 41 rankers)". */
    final String heading(int group) {
        return Labels.inSentence(data.groupColumn().orElse("")) + ": "
                + Labels.inSentence(groups.get(group).name()) + " ("
                + groups.get(group).size() + ")";
    }

    /** What must be read along with the sentences; empty if the result has no warnings. */
    final String caution() {
        if (warnings.stream().anyMatch(Chart::doubtsTheRanges)) {
            return "Some ranges may be too narrow: see the warning.";
        }
        return warnings.isEmpty()
                ? ""
                : "Read the " + (warnings.size() == 1 ? "warning" : "warnings") + " before you rely on this.";
    }

    /** At most so many warnings, then a count of the rest. The one that the caution points to comes first. */
    final List<String> warningMessages(int most) {
        List<String> messages = new ArrayList<>(warnings.stream()
                .sorted(Comparator.comparing(warning -> !doubtsTheRanges(warning)))
                .limit(most)
                .map(warning -> "Warning: " + Labels.message(warning.message()))
                .toList());
        if (warnings.size() > most) {
            messages.add(
                    Words.count(warnings.size() - most, "more warning is", "more warnings are") + " not shown here.");
        }
        return messages;
    }

    private static boolean doubtsTheRanges(Warning warning) {
        return warning.kind() == Warning.Kind.INTERVALS_TOO_NARROW;
    }
}
