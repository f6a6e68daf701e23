package org.rankconfidence.layout;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.work.Words;

/** Reads a MaxDiff table in which a row is one task: the entities shown, the most liked and the least liked. */
final class MaxDiffTasksReader {
    private final Source source;
    private final List<Column> shownColumns;
    private final Sampling sampling;
    private final Groups<Trials> groups;
    private final Ballot.Scratch scratch = new Ballot.Scratch();
    private final Mentions unanswered = new Mentions();

    MaxDiffTasksReader(Source source) {
        this.source = source;
        this.shownColumns = source.plan().valueColumns();
        this.sampling = new Sampling(source);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(source, () -> new Trials(source, sampling, sorter, Evidence.Counted.TASKS));
    }

    Contents read() {
        source.read(this::add);
        unanswered.warn(
                source,
                Warning.Kind.ROWS_LEFT_OUT,
                where -> "Nothing was picked in " + where + ". Such tasks are left out.");
        return Contents.of(groups, (group, trials) -> trials.finish(), Optional.empty());
    }

    private void add(InputRows rows) {
        List<String> shown = shownColumns.stream()
                .flatMap(column ->
                        source.plan().habits().listStyle().split(CellText.clean(rows.text(column.index()))).stream())
                .map(ListStyle.Entry::name)
                .toList();
        String most = pick(rows, source.plan().required(Setting.MOST), shown);
        String least = pick(rows, source.plan().required(Setting.LEAST), shown);
        if (most.isEmpty() && least.isEmpty()) {
            if (!shown.stream().allMatch(String::isEmpty)) {
                unanswered.add(rows, "");
            }
            return;
        }
        if (most.equals(least)) {
            throw MaxDiffTask.bothEnds(rows, most);
        }
        Trials trials = groups.of(rows);
        MaxDiffTask task = new MaxDiffTask(trials.judge(rows), sampling.count(rows), new Ballot());
        for (String name : shown) {
            if (!name.isEmpty() && !source.table().parser().isNotRated(name)) {
                CellText.refuseIfTooLong(name, () -> "The task in " + rows.place());
                task.add(trials.entities().entityNumberOf(name), name.equals(most), name.equals(least), source);
            }
        }
        int repeated = task.ballot().repeatedEntity(scratch);
        if (repeated >= 0) {
            throw new RankingException("The task in " + rows.place() + " shows "
                    + Words.quote(trials.entities().list().get(repeated)) + " twice. If that means an empty place, add"
                    + " it to " + source.setting(Setting.NOT_RATED) + ". Otherwise choose the columns of the shown"
                    + " entities with " + source.setting(Setting.COLUMNS) + ".");
        }
        task.moveTo(trials, scratch, source);
    }

    /** The entity that a cell picks by name or by position, or empty text. */
    private String pick(InputRows rows, Column column, List<String> shown) {
        String text = Source.name(rows, column);
        boolean byPosition = source.plan().habits().picksAreCodes();
        if (!byPosition && shown.contains(text)) {
            return text;
        }
        if (source.table().parser().isBlank(text)) {
            return "";
        }
        double position = CellText.number(text);
        if (byPosition
                && position >= 1
                && position <= shown.size()
                && position % 1 == 0
                && !shown.get((int) position - 1).isEmpty()) {
            return shown.get((int) position - 1);
        }
        throw new RankingException(Source.found(rows, column) + ", which is not among the entities shown: "
                + Words.list(shown) + ". Correct it, or choose the columns of the shown entities with "
                + source.setting(Setting.COLUMNS) + ". If it means no answer, add it to "
                + source.setting(Setting.NOT_RATED) + ".");
    }
}
