package org.rankconfidence.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.KnownAnswer;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Cells count how many gave each answer. The answers head the columns, or in a cross-tab label the rows. */
final class AnswerTallyRule implements Rule {
    private static final int MOST_ANSWER_ROWS = 16;

    @Override
    public Layout layout() {
        return Layout.TALLY;
    }

    @Override
    public void propose(Search search) {
        Kinds kinds = search.kinds;
        search.lack(
                layout(),
                "No columns are named like answers, such as \"1 star\" or \"Agree\", or like successes and trials."
                        + " List the answers' columns from best to worst in "
                        + search.wording.name(Setting.SCALE) + ", or choose " + search.wording.name(Setting.SUCCESSES)
                        + " and " + search.wording.name(Setting.TRIALS) + ".");
        if (search.given().has(Setting.SUCCESSES)) {
            return;
        }
        List<Column> numbers = search.given().chosen().isEmpty()
                ? search.free(column -> holdsFigures(search, column))
                : search.given().chosen();
        if (numbers.size() < 2
                || numbers.size() > Limits.ENTITIES
                || numbers.stream().anyMatch(Column::isNumberedRanker)) {
            return;
        }
        List<Column> counts = numbers.stream()
                .filter(column -> !SuccessesRule.isRate(kinds, column))
                .toList();
        Optional<AnswerLabels> headers = Stream.of(numbers, counts)
                .distinct()
                .flatMap(columns ->
                        AnswerLabels.among(columns.stream().map(Column::name).toList(), kinds.table.parser()).stream())
                .findFirst();
        headers.ifPresent(
                labels -> Tallies.forEachEntity(search, draft -> proposeColumns(search, draft, labels, numbers)));
        if (headers.filter(labels -> !labels.bare()).isEmpty()
                && kinds.sample.size() <= MOST_ANSWER_ROWS
                && !search.given().has(Setting.ENTITY)) {
            search
                    .free(column -> (kinds.profile(column).words() > 0 || Kinds.isNamedAsValues(column))
                            && kinds.cells(column).size()
                                    == kinds.profile(column).filled())
                    .stream()
                    .limit(1)
                    .forEach(column -> AnswerLabels.among(kinds.cells(column), kinds.table.parser())
                            .filter(labels -> 2 * labels.worths().size() >= kinds.sample.size()
                                    && (!labels.bare()
                                            || (Kinds.isNamedAsValues(column)
                                                    && !column.suggests(Meaning.LOW_IS_GOOD))))
                            .ifPresent(labels -> proposeRows(
                                    search,
                                    column,
                                    labels,
                                    numbers.stream()
                                            .filter(other -> !other.equals(column) && !other.suggests(Meaning.SUMMARY))
                                            .toList())));
        }
    }

    /** Under a scale that names the answers, the counts are no values to the profile. */
    private static boolean holdsFigures(Search search, Column column) {
        return search.kinds.holdsNumbers(column)
                || (search.table.parser().hasScale()
                        && search.table.share(
                                        column, row -> !Double.isNaN(search.kinds.sample.number(row, column.index())))
                                > 0.5);
    }

    private static void proposeColumns(Search search, Draft draft, AnswerLabels labels, List<Column> numbers) {
        Kinds kinds = search.kinds;
        List<Column> columns = numbers.stream()
                .filter(column -> labels.worths().containsKey(column.name()))
                .toList();
        List<Column> unanswered =
                draft.roles.free(column -> holdsFigures(search, column) && KnownAnswer.meansNoAnswer(column.name()));
        List<double[]> cells = IntStream.range(0, kinds.sample.size())
                .mapToObj(row -> figures(
                        kinds,
                        row,
                        Stream.concat(columns.stream(), unanswered.stream()).toList()))
                .filter(row -> Arrays.stream(row).sum() > 0)
                .toList();
        draft.takeValues(columns);
        draft.roles.reserve(unanswered);
        Predicate<Column> base = column -> holdsFigures(search, column)
                && !column.mentions(Meaning.MEAN)
                && !SuccessesRule.isRate(kinds, column)
                && column.suggests(Meaning.COUNT, Meaning.REVIEW_COUNT, Meaning.TRIALS, Meaning.SUMMARY);
        Optional<Column> total = draft.roles
                .get(Setting.TRIALS)
                .or(() -> draft.roles.free(base).stream().findFirst());
        boolean addsUp = total.filter(column -> kinds.table.share(
                                column,
                                row -> figures(kinds, row, List.of(column))[0]
                                        == Arrays.stream(figures(kinds, row, columns))
                                                        .sum()
                                                + Arrays.stream(figures(kinds, row, unanswered))
                                                        .sum())
                        > 0.5)
                .isPresent();
        double whole = whole(
                draft,
                cells,
                columns.stream().allMatch(column -> SuccessesRule.isRate(kinds, column)),
                total.filter(column -> kinds.profile(column).median() > 100 || !column.suggests(Meaning.SUMMARY))
                                .isPresent()
                        && !addsUp);
        if (whole > 0 && total.isPresent() && !addsUp) {
            draft.roles.assign(Setting.TRIALS, total.get());
        } else if (whole > 0) {
            draft.needs("Columns " + Column.list(columns)
                    + " hold percentages, which do not say how many answered. Choose the column of each row's base"
                    + " with "
                    + draft.wording.name(Setting.TRIALS) + ", or add one.");
        }
        draft.shape = new Shape.Answers(
                columns.stream()
                        .map(column -> labels.worths().get(column.name()))
                        .toList(),
                whole,
                total.filter(column -> whole == 0 && (addsUp || column.suggests(Meaning.SUMMARY))),
                unanswered);
        askAboutNeighbours(draft, total);
        draft.favourIf(
                !draft.roles.free(column -> column.mentions(Meaning.MEAN)).isEmpty() && !labels.bare(),
                Sign.Ground.SUGGESTED_BY_NAME,
                "The counts say more than their average");
        draft.rankBy(draft.entities(), describe(labels));
        finish(search, draft, labels, cells);
    }

    /** Counts that stand among the answers may be more of them, in words that are not known. */
    private static void askAboutNeighbours(Draft draft, Optional<Column> total) {
        int first = draft.values.get(0).index();
        int last = draft.values.get(draft.values.size() - 1).index();
        List<Column> unknown = draft.roles.free(column -> column.index() >= first - 1
                && column.index() <= last + 1
                && !total.equals(Optional.of(column))
                && draft.kinds.holdsCounts(column)
                && column.heading().mentioned().isEmpty()
                && !Kinds.isBookkeeping(column)
                && !draft.kinds.numbersRows(column));
        if (!unknown.isEmpty() && !draft.kinds.table.parser().hasScale() && !draft.options.isChosen(Setting.COLUMNS)) {
            draft.needs("The counts in " + Column.list(unknown) + " stand beside those of " + Column.list(draft.values)
                    + ", but are no known answers. If they are answers too, list all from best to worst in "
                    + draft.wording.name(Setting.SCALE) + ". If not, choose the answers' columns with "
                    + draft.wording.name(Setting.COLUMNS) + ".");
        }
    }

    private static void proposeRows(Search search, Column names, AnswerLabels labels, List<Column> columns) {
        Kinds kinds = search.kinds;
        Draft draft = search.draft(Layout.TALLY);
        if (columns.size() < 2) {
            return;
        }
        draft.roles.reserve(List.of(names));
        draft.takeValues(columns);
        List<String> others = kinds.cells(names).stream()
                .filter(label -> !labels.worths().containsKey(label))
                .toList();
        int[] rows = IntStream.range(0, kinds.sample.size())
                .filter(row -> labels.worths().containsKey(kinds.sample.text(row, names))
                        || KnownAnswer.meansNoAnswer(kinds.sample.text(row, names)))
                .toArray();
        List<double[]> cells = columns.stream()
                .map(column -> Arrays.stream(rows)
                        .mapToDouble(row -> figures(kinds, row, List.of(column))[0])
                        .toArray())
                .toList();
        Optional<String> base = others.stream()
                .filter(label -> Meaning.COUNT.names(label) || Meaning.TRIALS.occursIn(label))
                .findFirst();
        boolean addsUp = IntStream.range(0, kinds.sample.size())
                .filter(row -> base.equals(Optional.of(kinds.sample.text(row, names))))
                .anyMatch(row -> Arrays.equals(
                        figures(kinds, row, columns),
                        cells.stream()
                                .mapToDouble(own -> Arrays.stream(own).sum())
                                .toArray()));
        double whole = whole(
                draft,
                cells,
                columns.stream().allMatch(column -> SuccessesRule.isRate(kinds, column)),
                base.isPresent() && !addsUp);
        if (whole > 0 && base.isEmpty()) {
            draft.needs("Columns " + Column.list(columns)
                    + " hold percentages, which do not say how many answered. Add a row named \"Base\" with"
                    + " each column's number of respondents.");
        }
        List<String> unknown = others.stream()
                .filter(label -> !base.equals(Optional.of(label)) && !Meaning.SUMMARY.names(label))
                .toList();
        if (!unknown.isEmpty()) {
            draft.assume(
                    Warning.Kind.ROWS_LEFT_OUT,
                    Words.list(unknown) + " in column " + names.label()
                            + " is not on the scale, and is left out. To count it, list all the answers from best to"
                            + " worst in "
                            + draft.wording.name(Setting.SCALE) + ".");
        }
        draft.shape = new Shape.AnswerRows(names, labels.worths(), whole > 0 ? base.orElse("") : "", whole);
        draft.rankBy("The columns", describe(labels));
        draft.favourIf(
                labels.bare()
                        && columns.stream().allMatch(kinds::holdsCounts)
                        && kinds.table.columns().stream().noneMatch(kinds::holdsNames),
                Sign.Ground.SHOWN_BY_VALUES,
                "The rows are the points of a scale");
        finish(search, draft, labels, cells);
    }
    /** What each entity's shares add up to, or 0 for counts. Takes whether signs, or another base, speak for shares. */
    private static double whole(Draft draft, List<double[]> cells, boolean signs, boolean otherBase) {
        double[] sums =
                cells.stream().mapToDouble(own -> Arrays.stream(own).sum()).toArray();
        boolean fractions = cells.stream()
                        .flatMapToDouble(Arrays::stream)
                        .filter(cell -> cell % 1 != 0)
                        .count()
                > 1;
        boolean hundreds = Arrays.stream(sums).allMatch(sum -> Math.abs(sum - 100) <= 2);
        if ((fractions || signs) && Arrays.stream(sums).allMatch(sum -> sum <= 1.05)) {
            return 1;
        }
        // Some answers may lie off the scale, so shares of a stated base need not add up.
        if (signs
                || (hundreds && fractions)
                || ((otherBase || draft.options.isChosen(Setting.TRIALS))
                        && Arrays.stream(sums).allMatch(sum -> sum <= 102))) {
            return 100;
        }
        if (hundreds && sums.length > 2 && !draft.options.isChosen(Setting.LAYOUT)) {
            draft.needs("Each entity's answers add up to about 100. If they are percentages, choose the column of their"
                    + " base with "
                    + draft.wording.name(Setting.TRIALS) + ", or add one. If they count people, "
                    + draft.wording.choose(Layout.TALLY) + ".");
        }
        return 0;
    }

    private static void finish(Search search, Draft draft, AnswerLabels labels, List<double[]> cells) {
        draft.measure = new Measure(labels.kind(), "", "");
        draft.counted = labels.kind() == Measure.Kind.SHARE
                ? Evidence.Counted.TRIALS
                : labels.kind() == Measure.Kind.STARS ? Evidence.Counted.RATINGS : Evidence.Counted.RESPONDENTS;
        draft.direction = labels.kind() == Measure.Kind.SHARE
                ? Direction.byCustom(draft, labels.clue().stream().toList())
                : Direction.from(draft, labels.clue().stream().toList(), false);
        // Judges numbered 1 to 5 would mostly agree, and ranks or ratings stay small.
        boolean counts = cells.stream().anyMatch(own -> Arrays.stream(own).max().orElse(0) > Kinds.LARGEST_RATING)
                && !search.orientation().columnsAreRanks()
                && 2
                                * cells.stream()
                                        .filter(own -> Arrays.stream(own).max().orElse(0)
                                                > 3 * Arrays.stream(own).min().orElse(0))
                                        .count()
                        > cells.size();
        boolean lists = labels.kind() == Measure.Kind.RANKS
                && (search.table.rowPattern(draft.values).surelyRanks()
                        || search.orientation().columnsAreRanks());
        if (!labels.bare() && !lists) {
            draft.favour(Sign.Ground.SHOWN_BY_VALUES, "The labels are the answers of one scale");
            draft.favour(Sign.Ground.STATED_IN_WORDS, "The cells are numbers, and no answers");
        }
        draft.favourIf(counts && !lists, Sign.Ground.STATED_IN_WORDS, "The cells vary as counts do");
        draft.explainsRows = !labels.bare() && labels.kind() != Measure.Kind.SHARE;
        search.offer(draft);
    }

    private static String describe(AnswerLabels labels) {
        List<String> all = List.copyOf(labels.worths().keySet());
        return all.size() == 2
                ? all.get(0) + " and " + all.get(1)
                : "the counts of " + all.get(0) + " to " + all.get(all.size() - 1);
    }

    /** A blank counts nobody. */
    private static double[] figures(Kinds kinds, int row, List<Column> columns) {
        return columns.stream()
                .mapToDouble(column -> kinds.is(column, Notation.Kind.UNIT)
                        ? kinds.profile(column).value(row)
                        : kinds.sample.number(row, column.index()))
                .map(figure -> Double.isNaN(figure) ? 0 : figure)
                .toArray();
    }
}
