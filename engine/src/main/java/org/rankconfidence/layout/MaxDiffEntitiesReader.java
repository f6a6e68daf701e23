package org.rankconfidence.layout;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Flag;
import org.rankconfidence.work.Words;

/** Reads a MaxDiff table in which a row is one shown entity, and says whether it was the most or the least liked. */
final class MaxDiffEntitiesReader implements Reader {
    private static final int BYTES_PER_TASK = 200;

    private final Source source;
    private final Column entityColumn;
    private final @Nullable Column taskColumn;
    private final Sampling sampling;
    private final Groups<Sheet> groups;
    private final Ballot.Scratch scratch = new Ballot.Scratch();
    private long unanswered;
    private String firstUnanswered = "";

    private record Key(int person, String task) {}

    private record Sheet(Trials trials, Map<Key, MaxDiffTask> tasks) {}

    MaxDiffEntitiesReader(Source source) {
        this.source = source;
        this.entityColumn = source.plan().required(Setting.ENTITY);
        this.taskColumn = source.plan().column(Setting.TASK);
        this.sampling = new Sampling(source);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(
                source,
                () -> new Sheet(new Trials(source, sampling, sorter, Evidence.Counted.TASKS), new LinkedHashMap<>()));
    }

    @Override
    public Contents finish() {
        Contents contents = Contents.of(groups, this::finish, Optional.empty());
        if (unanswered > 0) {
            source.warn(
                    Warning.Kind.ROWS_LEFT_OUT,
                    "Nothing was picked in " + Words.count(unanswered, "task", "tasks") + ", such as " + firstUnanswered
                            + ". Such tasks are left out.");
        }
        return contents;
    }

    @Override
    public void add(InputRows rows) {
        String entity = Source.name(rows, entityColumn);
        double first = mark(rows, source.plan().required(Setting.MOST), entity);
        Column leastColumn = source.plan().column(Setting.LEAST);
        boolean most = first > 0;
        boolean least = first < 0 || (leastColumn != null && mark(rows, leastColumn, entity) != 0);
        String label = Source.name(rows, taskColumn);
        if (entity.isEmpty() && !most && !least) {
            return;
        }
        if (entity.isEmpty() || (taskColumn != null && label.isEmpty())) {
            throw new RankingException(
                    Source.found(rows, taskColumn == null || entity.isEmpty() ? entityColumn : taskColumn)
                            + ", but each row needs its entity and its task. Fill it in, or remove the row.");
        }
        if (most && least) {
            throw MaxDiffTask.bothEnds(rows, entity);
        }
        Sheet sheet = groups.of(rows);
        People.Person judge = sheet.trials().judge(rows);
        int count = sampling.count(rows);
        MaxDiffTask task = sheet.tasks().computeIfAbsent(new Key(judge.number(), label), key -> {
            source.reserve(BYTES_PER_TASK + 2L * label.length());
            return new MaxDiffTask(judge, count, new Ballot());
        });
        if (task.count() != count || !task.judge().equals(judge)) {
            throw new RankingException("The count, weight or cluster in " + rows.place() + " differs from that of an"
                    + " earlier row of " + name(new Key(0, label), judge) + ". Make it the same on all the task's rows,"
                    + " or tell the tasks apart with " + source.setting(Setting.RANKER) + ".");
        }
        task.add(sheet.trials().entities().entityNumberOf(entity), most, least, source);
    }

    /** A flag, or 1 where the cell names this row's entity. */
    private double mark(InputRows rows, Column column, String entity) {
        String text = Source.name(rows, column);
        if (!source.plan().habits().picksAreCodes()) {
            return !text.isEmpty() && text.equals(entity) ? 1 : 0;
        }
        double flag = source.table().parser().isNotRated(text) ? 0 : Flag.of(text);
        if (Double.isNaN(flag)) {
            throw new RankingException(Source.found(rows, column) + ", but a flag must be 1 or 0. Correct it, or add it"
                    + " to " + source.setting(Setting.NOT_RATED) + " if it means no answer.");
        }
        return flag;
    }

    private Found finish(String group, Sheet sheet) {
        sheet.tasks().forEach((key, task) -> {
            int repeated = task.ballot().repeatedEntity(scratch);
            if (repeated >= 0 || task.hasTwoOfAKind()) {
                throw new RankingException("In " + name(key, task.judge()) + Groups.within(group) + ", "
                        + (repeated >= 0
                                ? Words.quote(sheet.trials().entities().list().get(repeated)) + " is shown twice"
                                : "several entities are the most or the least liked")
                        + ". Tell the tasks apart with " + source.setting(Setting.TASK) + " and "
                        + source.setting(Setting.RANKER) + ", or correct the rows.");
            }
            if (task.isAnswered()) {
                task.moveTo(sheet.trials(), scratch, source);
            } else if (unanswered++ == 0) {
                firstUnanswered = name(key, task.judge());
            }
        });
        return sheet.trials().finish();
    }

    private static String name(Key key, People.Person judge) {
        return (key.task().isEmpty() ? "the task" : "task " + Words.quote(key.task()))
                + (judge.name().isEmpty() ? "" : " of ranker " + Words.quote(judge.name()));
    }
}
