package org.rankconfidence.guess;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;

/** Whether columns that hold no ranks are things to compare. They must be alike, and what the table is about. */
final class GridEvidence {
    private static final int MOST_ANSWERS = 15;

    private final Search search;
    private final Kinds kinds;
    private final Draft draft;
    private final Block block;
    private final List<Column> columns;

    /** Whether no question ties the columns together. */
    private final boolean loose;

    GridEvidence(Search search, Draft draft, Block block) {
        this.search = search;
        this.kinds = search.kinds;
        this.draft = draft;
        this.block = block;
        this.columns = block.columns();
        this.loose = block.text().isEmpty();
    }

    void weigh() {
        if (block.kind() != Block.Kind.VALUES) {
            draft.standing = standingOfWords();
            return;
        }
        Likeness likeness = Likeness.of(kinds, columns);
        opposeIfUnlike(likeness);
        if (codeADesign()) {
            draft.oppose(
                    Sign.Ground.SENSELESS,
                    "Its columns only mark which item each row of a task"
                            + " showed. MaxDiff needs a column that names it");
        }
        if (loose) {
            boolean scale = columns.stream().allMatch(this::showsAScale);
            // Counts by task or by topic are as likely a cross-tab.
            boolean stated = search.orientation().forRows().weight() >= Sign.Ground.STATED_IN_WORDS.weight
                    && !(rankersAre(column -> column.suggests(Meaning.TRIAL))
                            && columns.stream().allMatch(kinds::holdsCounts));
            draft.guesswork = !scale
                    && !stated
                    && (likeness != Likeness.ONE_SCALE
                            || 2 * draft.unexplained().size() > columns.size());
            if (areAspectsOfAVerdict()
                    || (rankersAre(kinds::holdsPeriods) && likeness == Likeness.DISTANT)
                    || (!scale && areFactsOfRecords(likeness))) {
                draft.standing = Standing.ASIDE;
            } else if (search.blocks().stream().anyMatch(this::outshines)
                    && !(scale && columns.size() > LooseValues.FEWEST_IN_BLOCK)) {
                draft.standing = Standing.MINOR;
            }
        }
    }

    /** Very many answers are free text, and two are hardly a scale. */
    private Standing standingOfWords() {
        if (kinds.answers(columns).size() > MOST_ANSWERS || kinds.table.parser().hasScale()) {
            return Standing.ASIDE;
        }
        boolean twoAnswers = 2
                        * columns.stream()
                                .filter(column -> kinds.profile(column).distinct() <= 2)
                                .count()
                > columns.size();
        return twoAnswers || (loose && columns.size() < LooseValues.FEWEST_IN_BLOCK) ? Standing.MINOR : Standing.MAIN;
    }

    /** A form's own grid may well ask about "Price" and "Speed", and one method may be far slower than another. */
    private void opposeIfUnlike(Likeness likeness) {
        boolean unlike = likeness == Likeness.UNLIKE && !columns.get(0).name().endsWith("]");
        if (unlike || (likeness == Likeness.DISTANT && loose && !rowsAreTrials())) {
            draft.oppose(
                    Sign.Ground.SENSELESS,
                    "Columns " + Column.list(columns)
                            + " measure different things, so they cannot be ranked against each other");
        }
        if (unlike && columns.stream().noneMatch(column -> kinds.is(column, Notation.Kind.UNIT))) {
            draft.assume(
                    Warning.Kind.WRONG_LAYOUT,
                    "Columns " + Column.list(columns)
                            + " seem to measure different things, but are ranked against each other. If they do, "
                            + draft.wording.choose(Layout.AUTOMATIC) + ". If not, confirm them with "
                            + draft.wording.name(Setting.COLUMNS) + ".");
        }
    }

    /** A choice experiment has a row for each item of a task, with a mark in that item's column and zeros elsewhere. */
    private boolean codeADesign() {
        if (search.free(column -> column.suggests(Meaning.TASK)).isEmpty()) {
            return false;
        }
        List<Column> marks = columns.stream()
                .filter(column ->
                        column.series().equals(columns.get(columns.size() - 1).series()))
                .toList();
        return marks.size() > LooseValues.FEWEST_IN_BLOCK
                && IntStream.range(0, kinds.sample.size())
                        .allMatch(row -> Arrays.stream(kinds.valuesOf(row, marks))
                                        .map(Math::abs)
                                        .sum()
                                <= 1);
    }

    private boolean showsAScale(Column column) {
        return kinds.profile(column).notation().isWorded()
                || Praise.statedIn(column.name()).isPresent()
                || column.mentions(Meaning.RATING, Meaning.LIKING, Meaning.STARS);
    }

    /** Beside a hotel's name and its overall rating, "Service" and "Cleanliness" are about the hotel. */
    private boolean areAspectsOfAVerdict() {
        return hasSubjects()
                && has(column -> kinds.holdsValues(column)
                        && (Kinds.isNamedAsValues(column) || column.mentions(Meaning.OVERALL)));
    }

    /** The sizes of an order or a flower, or a few of the many numbers that a record has. */
    private boolean areFactsOfRecords(Likeness likeness) {
        long otherNumbers = draft.unexplained().stream()
                .filter(column ->
                        kinds.holdsNumbers(column) && !ValueColumns.looksLikeWeight(kinds.table, column, columns))
                .filter(column -> search.blocks().stream()
                        .noneMatch(other -> other.columns().contains(column)))
                .count();
        return 2 * otherNumbers > columns.size()
                || (likeness != Likeness.ONE_SCALE
                        && !rowsAreTrials()
                        && (hasSubjects() || has(column -> column.suggests(Meaning.RECORD_ID))));
    }

    /** Whether beside another block, these loose columns are background. */
    private boolean outshines(Block other) {
        int size = other.columns().size();
        return Collections.disjoint(other.columns(), columns)
                && switch (other.kind()) {
                    case TICKS -> false;
                    case LIST -> Meaning.ORDERING.occursIn(other.text());
                    case VALUES ->
                        !other.text().isEmpty()
                                || (columns.size() < LooseValues.FEWEST_IN_BLOCK && size > columns.size())
                                || kinds.table.rowPattern(other.columns()).surelyRanks();
                    case WORDS, PLACES -> !other.text().isEmpty() || size >= LooseValues.FEWEST_IN_BLOCK;
                };
    }

    private boolean rowsAreTrials() {
        return search.options.isChosen(Setting.RANKER)
                || rankersAre(column -> column.suggests(Meaning.TRIAL) || kinds.holdsPeriods(column));
    }

    private boolean rankersAre(Predicate<Column> test) {
        return draft.roles.get(Setting.RANKER).filter(test).isPresent();
    }

    private boolean hasSubjects() {
        return has(column -> kinds.holdsNames(column) && !Kinds.isBookkeeping(column) && !kinds.tellsRowsApart(column));
    }

    private boolean has(Predicate<Column> test) {
        return !draft.roles.free(test).isEmpty();
    }
}
