package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Words;

/** A row holds all of a respondent's MaxDiff tasks, side by side. */
final class MaxDiffAcrossRule implements Rule {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    @Override
    public Layout layout() {
        return Layout.MAXDIFF;
    }

    @Override
    public void propose(Search search) {
        if (!search.given().has(Setting.MOST, Setting.LEAST, Setting.ENTITY, Setting.TASK)) {
            proposePicks(search);
            proposeMarks(search);
        }
    }

    /** Each task has columns for the entities shown and for its two picks, which all carry the task's number. */
    private static void proposePicks(Search search) {
        Kinds kinds = search.kinds;
        List<Column> open = Stream.concat(search.given().chosen().stream(), search.free(column -> true).stream())
                .toList();
        if (open.stream().filter(column -> column.mentions(Meaning.LEAST)).count() < 2) {
            return;
        }
        Map<String, List<Column>> byTask = open.stream()
                .collect(Collectors.groupingBy(
                        column -> NUMBER.matcher(column.name())
                                .results()
                                .map(MatchResult::group)
                                .findFirst()
                                .orElse(""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Shape.TasksAcross.Task> tasks = new ArrayList<>();
        for (List<Column> columns : byTask.values()) {
            List<Column> least = columns.stream()
                    .filter(column -> column.mentions(Meaning.LEAST))
                    .toList();
            List<Column> most = columns.stream()
                    .filter(column -> column.mentions(Meaning.MOST) && !least.contains(column))
                    .toList();
            List<Column> shown = columns.stream()
                    .filter(column -> !most.contains(column) && !least.contains(column) && kinds.isFilled(column))
                    .toList();
            if (most.size() == 1 && least.size() == 1 && shown.size() >= 2) {
                tasks.add(new Shape.TasksAcross.Task(shown, most.get(0), least.get(0)));
            }
        }
        if (tasks.size() >= 2) {
            Shape.TasksAcross.Task first = tasks.get(0);
            boolean byName = kinds.table.share(
                            first.most(),
                            row -> kinds.table.key(row, first.shown()).contains(kinds.sample.text(row, first.most())))
                    >= 0.9;
            offer(
                    search,
                    search.draft(Layout.MAXDIFF),
                    new Shape.TasksAcross(tasks),
                    !byName && kinds.profile(first.most()).movesInSteps(1),
                    tasks.stream()
                            .flatMap(task -> Stream.concat(task.shown().stream(), Stream.of(task.most(), task.least())))
                            .toList());
        }
    }

    /** Each task is a grid of its entities, in which a row has one mark for each end. */
    private static void proposeMarks(Search search) {
        Kinds kinds = search.kinds;
        List<Column> open = search.given().chosen().isEmpty()
                ? search.free(column -> !column.suggests(Meaning.SURVEY_RECORD))
                : search.given().chosen();
        if (!search.insistsOn(Layout.MAXDIFF)
                && search.blocks().stream().allMatch(block -> block.text().isEmpty())) {
            return;
        }
        List<List<Column>> tasks = open.stream()
                .filter(column -> !column.title().part().key().isEmpty())
                .collect(Collectors.groupingBy(
                        column -> column.title().part().key(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(grid -> isTask(kinds, grid))
                .toList();
        List<Column> columns = tasks.stream().flatMap(List::stream).toList();
        List<String> marks = marks(kinds, columns);
        if (marks.size() != 2) {
            return;
        }
        Optional<String> worded = marks.stream()
                .filter(mark -> Meaning.LEAST.occursIn(mark) || mark.equals("-1"))
                .findFirst();
        String question = columns.get(0).title().part().question();
        if (worded.isEmpty()
                && !(Meaning.MOST.occursIn(question) && Meaning.LEAST.occursIn(question))
                && !search.insistsOn(Layout.MAXDIFF)) {
            return;
        }
        Draft draft = search.draft(Layout.MAXDIFF);
        int least = worded.map(marks::indexOf).orElse(search.options.best() == Best.HIGHEST ? 0 : 1);
        if (worded.isEmpty() && !search.options.isChosen(Setting.BEST)) {
            draft.needs("The table holds MaxDiff tasks side by side, but does not say what its marks mean. If "
                    + Words.quote(marks.get(0)) + " marks the most liked, " + draft.wording.choose(Best.LOWEST)
                    + ". If " + Words.quote(marks.get(1)) + " does, " + draft.wording.choose(Best.HIGHEST) + ".");
        }
        List<List<Plan.Values>> planned = tasks.stream()
                .map(task -> task.stream()
                        .map(column -> new Plan.Values(
                                column,
                                kinds.table.parser(),
                                column.title().part().item()))
                        .toList())
                .toList();
        offer(search, draft, new Shape.MarksAcross(planned, marks.get(1 - least), marks.get(least)), false, columns);
    }

    private static boolean isTask(Kinds kinds, List<Column> grid) {
        return grid.size() > 2
                && marks(kinds, grid).size() == 2
                && IntStream.range(0, kinds.sample.size()).allMatch(row -> {
                    List<String> marks = kinds.table.key(row, grid).stream()
                            .filter(text -> !kinds.table.parser().isBlank(text))
                            .toList();
                    return Set.copyOf(marks).size() == marks.size();
                });
    }

    private static List<String> marks(Kinds kinds, List<Column> columns) {
        return columns.stream()
                .flatMap(column -> kinds.cells(column).stream())
                .filter(text -> !kinds.table.parser().isBlank(text))
                .distinct()
                .limit(3)
                .sorted(NameOrder::compare)
                .toList();
    }

    private static void offer(Search search, Draft draft, Shape shape, boolean positions, List<Column> columns) {
        draft.takeNames(columns, Plan.Habits.USUAL.withPicksAsCodes(positions));
        draft.shape = shape;
        draft.title = "Most and least liked (MaxDiff)";
        draft.counted = Evidence.Counted.TASKS;
        draft.favour(Sign.Ground.SHOWN_BY_VALUES, "Each task has a most liked entity");
        draft.favour(Sign.Ground.SHOWN_BY_VALUES, "Each task has a least liked entity");
        draft.favour(Sign.Ground.SHOWN_BY_VALUES, "The table says what each task showed");
        RowRoles.fillNamedRanker(draft);
        search.offer(draft);
    }
}
