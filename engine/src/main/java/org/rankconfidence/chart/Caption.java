package org.rankconfidence.chart;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Ties;
import org.rankconfidence.work.Words;

/** Says how a ranking was made, so that a picture can travel without its workflow. */
final class Caption {
    private Caption() {}

    static String ranking(DataOptions data, RankOptions options, List<GroupOutline> groups) {
        String end = lowerCase(data.best().label());
        if (data.layout() == Layout.SCORES) {
            return "Ranked by the given scores and standard errors; the " + end + " score is best.";
        }
        IntSummaryStatistics rankers =
                groups.stream().flatMapToInt(group -> group.rankers().stream()).summaryStatistics();
        return "Ranked by " + lowerCase(options.criterion().label()) + ", from " + rankers(rankers)
                + (groups.size() > 1 ? " a group" : "") + "; " + direction(data, end) + "; blanks mean "
                + lowerCase(data.blanks().label())
                + (options.ties() == Ties.PUBLISHED ? "; ties count as published." : ".");
    }

    /** For example "13 rankers" or "9 to 13 rankers". */
    static String rankers(IntSummaryStatistics counts) {
        return (counts.getMin() < counts.getMax() ? Words.number(counts.getMin()) + " to " : "")
                + Words.count(Math.max(0, counts.getMax()), "ranker", "rankers");
    }

    /** What the score in an entity's details means. */
    static String score(DataOptions data, Criterion criterion) {
        if (data.layout() == Layout.SCORES) {
            return "The score and its standard error are those of the input table.";
        }
        return switch (criterion) {
                    case CPDP -> "The score is an entity's average position, allowing for blanks";
                    case CTPDP -> "The score is 1 plus the number of opponents that a majority puts ahead of an entity";
                    case STRENGTH -> "The score is an entity's expected position, given the opponents that it met";
                }
                + ", so lower is better. Its standard error says how much it would vary with other rankers.";
    }

    private static String direction(DataOptions data, String end) {
        if (data.layout() == Layout.LISTS) {
            return "the first in a list is best";
        }
        return data.scale().isEmpty()
                ? "the " + end + " value is best"
                : "“" + Labels.inSentence(data.scale().get(0)) + "” is the best answer";
    }

    private static String lowerCase(String label) {
        return label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
    }
}
