package org.rankconfidence.guess;

import java.util.List;
import java.util.Set;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.work.Words;

/** A row lists one ranker's entities from best to worst, in one cell or across columns. */
final class ListsRule implements Rule {
    @Override
    public Layout layout() {
        return Layout.LISTS;
    }

    @Override
    public boolean fits(Draft draft) {
        if (draft.layoutIsChosen()) {
            return true;
        }
        Orientation.Verdict verdict = new Orientation(draft).verdict();
        boolean numbers = draft.roles().all().stream()
                .anyMatch(column ->
                        !column.describesRows() && draft.profile(column).numbers() > 0);
        if (!verdict.rowsAreRankers() && verdict.sure() && numbers) {
            return false;
        }
        List<Question> candidates = QuestionChoice.candidates(draft, Questions.of(draft));
        boolean doubtful = numbers
                && !verdict.rowsAreRankers()
                && candidates.stream()
                        .allMatch(question -> question.weak()
                                || !draft.holdsNames(question.columns().get(0)));
        return !candidates.isEmpty() && candidates.stream().allMatch(Question::holdsLists) && !doubtful;
    }

    @Override
    public void complete(Draft draft) {
        Misfits.requireValueColumns(draft.roles(), layout(), draft.wording());
        Question question = question(draft);
        List<Column> columns = Places.inOrder(question.columns());
        ListEntries entries =
                columns.size() == 1 ? ListEntries.inCells(draft, columns.get(0)) : ListEntries.across(draft, columns);
        Set<String> likeBlanks = entries.namesLikeBlanks();
        draft.takeLists(columns, entries.style(), likeBlanks);
        draft.setQuestion(columns.size() > 1 ? question.text() : "");
        RowRoles.fill(draft, columns);
        if (!likeBlanks.isEmpty() && columns.size() > 1 && !entries.isCompletedBy(likeBlanks)) {
            draft.assume(
                    Warning.Kind.SUSPECT_VALUE,
                    Words.list(List.copyOf(likeBlanks)) + " stands before other names, so it is read as one. If it"
                            + " means no choice, add it to " + draft.wording().name(Setting.NOT_RATED) + ".");
        }
        if (Praise.putsWorstFirst(columns.get(0).name())) {
            draft.assume(
                    Warning.Kind.WRONG_DIRECTION,
                    "The question in column " + columns.get(0).label()
                            + " seems to ask for the worst first, but a list's"
                            + " first entry gets rank 1. If so, read rank 1 as the worst.");
        }
        if (draft.roles().chosen().isEmpty()) {
            doubt(draft, question, columns);
        }
        draft.settleIf(entries.style() == ListStyle.SEMICOLONS && !question.weak());
    }

    private static Question question(Draft draft) {
        if (!draft.roles().chosen().isEmpty()) {
            return new Question("", draft.roles().chosen(), Question.Kind.PLACES, false);
        }
        List<Question> lists = Questions.of(draft).stream()
                .filter(question -> question.holdsLists()
                        && (!question.weak() || question.kind() == Question.Kind.LIST || !draft.layoutIsChosen()))
                .toList();
        return QuestionChoice.only(draft, QuestionChoice.candidates(draft, lists))
                .orElseGet(() -> anyText(draft));
    }

    /** The user says that there are lists, and nothing shows where. */
    private static Question anyText(Draft draft) {
        List<Column> text = draft.roles()
                .free(column -> draft.profile(column).words() > 0
                        && !column.describesRows()
                        && !column.suggests(Meaning.NAME, Meaning.RANKER));
        List<Column> separated = text.stream()
                .filter(column -> draft.profile(column).count(ListStyle.SEMICOLONS::occursIn) > 0)
                .toList();
        if (text.isEmpty()) {
            throw new RankingException("No column holds lists of names such as \"Tea;Coffee;Juice\". Choose the"
                    + " columns with " + draft.wording().name(Setting.COLUMNS) + ", or check "
                    + draft.wording().name(Setting.LAYOUT) + ".");
        }
        return new Question("", separated.isEmpty() ? text : separated, Question.Kind.PLACES, false);
    }

    private static void doubt(Draft draft, Question question, List<Column> columns) {
        Wording wording = draft.wording();
        List<Column> strangers = columns.stream()
                .filter(column -> columns.stream()
                        .noneMatch(other -> !other.equals(column) && ListEntries.shareNames(draft, column, other)))
                .toList();
        if (draft.layoutIsChosen()) {
            if (columns.size() > 1
                    && !Places.areNamed(columns)
                    && !Places.areNumbered(columns)
                    && !strangers.isEmpty()) {
                draft.assume(
                        Warning.Kind.SUSPECT_COLUMN,
                        "The names in " + Column.list(strangers) + " appear in no other column, but are read as part"
                                + " of the lists. Choose the list columns, from best to worst, with "
                                + wording.name(Setting.COLUMNS) + ".");
            }
        } else if (columns.size() == 1 && question.weak()) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Column " + columns.get(0).label() + " is read as lists from best to worst, but it may hold boxes"
                            + " that were ticked, whose order means nothing. To confirm that it is a ranking, "
                            + wording.choose(Layout.LISTS) + ".",
                    Setting.LAYOUT);
        } else if (columns.size() > 1
                && columns.stream().noneMatch(draft::holdsNames)
                && !(Places.areNamed(columns)
                        && columns.stream()
                                .allMatch(column -> draft.profile(column).numbers() == 0))) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Columns " + Column.list(columns) + " are named like places, so their cells are read as the"
                            + " entities. If the columns are the entities and the cells their ranks, "
                            + wording.choose(Layout.RANKER_ROWS) + ". To confirm this reading, "
                            + wording.choose(Layout.LISTS) + ".",
                    Setting.LAYOUT);
        } else if (columns.size() > 1 && !Places.areNamed(columns) && !Places.areNumbered(columns)) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Columns " + Column.list(columns) + " are read as the places of a list, best first. If they are"
                            + " the entities and the cells their answers, list those from best to worst in "
                            + wording.name(Setting.SCALE) + ". To confirm this reading, "
                            + wording.choose(Layout.LISTS) + ".",
                    Setting.LAYOUT);
        }
    }
}
