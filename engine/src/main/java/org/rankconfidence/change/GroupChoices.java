package org.rankconfidence.change;

import java.util.Comparator;
import java.util.List;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Timeline;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Finds the baseline among the groups. Where there is nothing to compare, the error lists what could be chosen. */
public final class GroupChoices {
    private static final int MOST_CHOICES = 20;

    private GroupChoices() {}

    /** The error for a missing group column. Text columns come first, as the likelier ones. */
    public static RankingException noColumn(List<InputColumn> columns, Wording wording) {
        List<String> names = Column.all(columns).stream()
                .sorted(Comparator.comparing(column -> !column.isText()))
                .map(Column::shortName)
                .toList();
        return new RankingException("A comparison needs a column that says which group (wave, segment or variant)"
                + " each row belongs to. Name it with " + wording.name(Setting.GROUP) + "."
                + (names.isEmpty() ? "" : " The table has " + Words.list(names, MOST_CHOICES) + "."));
    }

    public static RankingException severalColumns(List<String> names, Wording wording) {
        return new RankingException("A comparison takes one group column, but " + wording.name(Setting.GROUP)
                + " names " + Words.list(names) + ". Choose one, or join them into one column.");
    }

    /** The baseline among the groups that can be ranked, which are in order of name and at least one. */
    static String baseline(
            List<String> groups, String column, RankOptions options, Warnings warnings, Wording wording) {
        if (groups.size() == 1) {
            throw new RankingException("A comparison needs at least two groups, but " + Words.quote(groups.get(0))
                    + " is the only one in column " + Words.quote(column) + " that has values for two or more entities."
                    + " Add the rows of another group, or choose another column with " + wording.name(Setting.GROUP)
                    + ".");
        }
        String wanted = options.baseline().map(String::strip).orElse("");
        if (wanted.isEmpty()) {
            return byDefault(groups, options, warnings, wording);
        }
        List<String> fitting = groups.contains(wanted)
                ? List.of(wanted)
                : groups.stream().filter(wanted::equalsIgnoreCase).toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        String given = wording.name(Setting.BASELINE) + " is " + Words.quote(wanted);
        throw new RankingException(
                fitting.isEmpty()
                        ? given + ", but column " + Words.quote(column) + " has no such group that can be ranked."
                                + " Choose from " + Words.list(groups, MOST_CHOICES) + "."
                        : given + ", which fits the groups " + Words.list(fitting, MOST_CHOICES)
                                + ". Write one of them exactly, or merge them in the table.");
    }

    private static String byDefault(List<String> groups, RankOptions options, Warnings warnings, Wording wording) {
        List<String> named = groups.stream()
                .filter(name -> !name.equals(DataOptions.BLANK_GROUP))
                .toList();
        String earliest = Timeline.order(named).orElse(named).get(0);
        if (options.earliestBaseline() || earliest.equals(named.get(0))) {
            return earliest;
        }
        warnings.add(new Warning(
                Warning.Kind.BASELINE_NOT_EARLIEST,
                "The baseline is " + Words.quote(named.get(0)) + ", the first group by name, but "
                        + Words.quote(earliest) + " is earlier, so some changes run backwards in time. To compare with"
                        + " the earliest, set " + wording.name(Setting.BASELINE) + " to " + Words.quote(earliest)
                        + "."));
        return named.get(0);
    }
}
