package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.work.Words;

/** Reads a MaxDiff table in which a row is one task, or all of a respondent's tasks side by side. */
final class MaxDiffTasksReader implements Reader {
    private final Source source;
    private final List<Function<InputRows, Answer>> tasks;
    private final Sampling sampling;
    private final Groups<Trials> groups;
    private final Ballot.Scratch scratch = new Ballot.Scratch();
    private final Mentions unanswered = new Mentions();

    /** A pick is empty text where none was made. */
    private record Answer(List<String> shown, String most, String least) {}

    MaxDiffTasksReader(Source source) {
        Plan plan = source.plan();
        this.source = source;
        if (plan.shape() instanceof Shape.MarksAcross marks) {
            this.tasks = marks.tasks().stream()
                    .<Function<InputRows, Answer>>map(task -> rows -> marked(rows, task, marks))
                    .toList();
        } else {
            List<Shape.TasksAcross.Task> columns = plan.shape() instanceof Shape.TasksAcross across
                    ? across.tasks()
                    : List.of(new Shape.TasksAcross.Task(
                            plan.valueColumns(), plan.required(Setting.MOST), plan.required(Setting.LEAST)));
            this.tasks = columns.stream()
                    .<Function<InputRows, Answer>>map(task -> rows -> picked(rows, task))
                    .toList();
        }
        this.sampling = new Sampling(source);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(source, () -> new Trials(source, sampling, sorter, Evidence.Counted.TASKS));
    }

    @Override
    public void add(InputRows rows) {
        List<Answer> answers = new ArrayList<>();
        boolean skipped = false;
        for (Function<InputRows, Answer> task : tasks) {
            Answer answer = task.apply(rows);
            if (answer.most().isEmpty() && answer.least().isEmpty()) {
                skipped |= !answer.shown().stream().allMatch(String::isEmpty);
            } else if (answer.most().equals(answer.least())) {
                throw MaxDiffTask.bothEnds(rows, answer.most());
            } else {
                answers.add(answer);
            }
        }
        if (skipped) {
            unanswered.add(rows, "");
        }
        if (!answers.isEmpty()) {
            Trials trials = groups.of(rows);
            People.Person judge = trials.judge(rows);
            int count = sampling.count(rows);
            answers.forEach(answer -> enter(rows, answer, trials, new MaxDiffTask(judge, count, new Ballot())));
        }
    }

    private void enter(InputRows rows, Answer answer, Trials trials, MaxDiffTask task) {
        for (String name : answer.shown()) {
            if (!name.isEmpty() && !source.table().parser().isNotRated(name)) {
                CellText.refuseIfTooLong(name, () -> "The task in " + rows.place());
                int entity = trials.entities().entityNumberOf(name);
                task.add(entity, name.equals(answer.most()), name.equals(answer.least()), source);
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

    @Override
    public Contents finish() {
        unanswered.warn(
                source,
                Warning.Kind.ROWS_LEFT_OUT,
                where -> "Nothing was picked in " + (tasks.size() > 1 ? "a task of " : "") + where
                        + ". Such tasks are left out.");
        return Contents.of(groups, (group, trials) -> trials.finish(), Optional.empty());
    }

    private Answer picked(InputRows rows, Shape.TasksAcross.Task task) {
        List<String> shown = task.shown().stream()
                .flatMap(column ->
                        source.plan().habits().listStyle().split(CellText.clean(rows.text(column.index()))).stream())
                .map(ListStyle.Entry::name)
                .toList();
        return new Answer(shown, pick(rows, task.most(), shown), pick(rows, task.least(), shown));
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

    private Answer marked(InputRows rows, List<Plan.Values> task, Shape.MarksAcross marks) {
        String most = "";
        String least = "";
        for (Plan.Values entity : task) {
            String text = Source.name(rows, entity.column());
            boolean isMost = text.equalsIgnoreCase(marks.most());
            if (isMost || text.equalsIgnoreCase(marks.least())) {
                String other = isMost ? most : least;
                if (!other.isEmpty()) {
                    throw new RankingException(Source.found(rows, entity.column()) + ", as the same task's column for "
                            + Words.quote(other) + " does. A task has one such mark: remove the other.");
                }
                most = isMost ? entity.name() : most;
                least = isMost ? least : entity.name();
            } else if (!source.table().parser().isBlank(text) && CellText.number(text) != 0) {
                throw new RankingException(Source.found(rows, entity.column()) + ", but the marks are "
                        + Words.list(List.of(marks.most(), marks.least())) + ". Correct it, or add it to "
                        + source.setting(Setting.NOT_RATED) + " if it means no mark.");
            }
        }
        boolean shown = !most.isEmpty() || !least.isEmpty();
        return new Answer(shown ? task.stream().map(Plan.Values::name).toList() : List.of(), most, least);
    }
}
