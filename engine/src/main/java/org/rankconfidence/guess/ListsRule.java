package org.rankconfidence.guess;

import java.util.List;
import java.util.Set;
import org.rankconfidence.Layout;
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
    public void propose(Search search) {
        search.lack(
                layout(),
                "No column holds lists of names such as \"Tea;Coffee;Juice\". Choose the columns with "
                        + search.wording.name(Setting.COLUMNS) + ", or check " + search.wording.name(Setting.LAYOUT)
                        + ".");
        boolean settled = search.insistsOn(layout()) && !search.given().chosen().isEmpty();
        search.blocks().stream()
                .filter(block -> block.mayHoldLists() || settled)
                .forEach(block -> propose(search, block));
    }

    private static void propose(Search search, Block block) {
        Kinds kinds = search.kinds;
        List<Column> columns = Places.inOrder(block.columns());
        ListEntries entries =
                columns.size() == 1 ? ListEntries.inCells(kinds, columns.get(0)) : ListEntries.across(kinds, columns);
        Set<String> likeBlanks = entries.namesLikeBlanks();
        Draft draft = search.draft(Layout.LISTS);
        draft.takeNames(
                columns, Plan.Habits.lists(entries.style(), likeBlanks).asking(columns.size() > 1 ? block.text() : ""));
        draft.ask(block.text(), block.names());
        RowRoles.fillRespondents(draft);
        Sign rows = search.orientation().forRows();
        if (!rows.favours()
                && search.orientation().isSure()
                && !search.orientation().values().stream().allMatch(columns::contains)) {
            draft.oppose(rows.ground(), rows.reason());
        }
        if (columns.size() == 1) {
            weighCells(search, draft, entries);
        } else {
            weighPlaces(search, draft, block);
        }
        if (!likeBlanks.isEmpty() && columns.size() > 1 && !entries.isCompletedBy(likeBlanks)) {
            draft.assume(
                    Warning.Kind.SUSPECT_VALUE,
                    Words.list(List.copyOf(likeBlanks))
                            + " stands before other names, so it is read as one. If it means no choice, add it to "
                            + draft.wording.name(Setting.NOT_RATED) + ".");
        }
        if (Praise.putsWorstFirst(columns.get(0).name())) {
            draft.assume(
                    Warning.Kind.WRONG_DIRECTION,
                    "The question in column " + columns.get(0).label()
                            + " seems to ask for the worst first, but a list's first entry gets rank 1. If so, read"
                            + " rank 1 as the worst.");
        }
        search.offer(draft);
    }

    /** Ticked boxes come in one order, or at least in lists of any length. */
    private static void weighCells(Search search, Draft draft, ListEntries entries) {
        Column column = draft.values.get(0);
        boolean varies = entries.orderVaries();
        // Lists that all agree are a ranking only where the table could hold nothing else.
        boolean alone = search.free(other -> !other.equals(column)
                        && search.kinds.isFilled(other)
                        && !other.describesRows()
                        && !other.suggests(Meaning.RANKER, Meaning.NAME))
                .isEmpty();
        boolean rankings = entries.style() == ListStyle.ARROWS || (entries.areRankings() && (varies || alone));
        boolean asked = Meaning.ORDERING.occursIn(column.name());
        draft.favourIf(varies, Sign.Ground.FITS, "The names come in several orders");
        draft.favourIf(rankings, Sign.Ground.SHOWN_BY_VALUES, "The lists are whole rankings, or of one length");
        draft.favourIf(asked, Sign.Ground.STATED_IN_WORDS, "The question asks for an order");
        if (column.mentions(Meaning.TICK_ALL) && !asked) {
            draft.oppose(Sign.Ground.SHOWN_BY_VALUES, "The question asks for ticks, whose order means nothing");
        }
        // Beside other facts, a few names in a cell are more often tags.
        draft.standing = rankings || asked
                ? Standing.MAIN
                : alone || column.asks() || entries.areMarked() ? Standing.SIDE : Standing.ASIDE;
    }

    private static void weighPlaces(Search search, Draft draft, Block block) {
        Kinds kinds = search.kinds;
        List<Column> columns = draft.values;
        Wording wording = draft.wording;
        boolean named = Places.areNamed(columns);
        boolean stated = named || Places.areNumbered(columns);
        boolean names = columns.stream().anyMatch(kinds::holdsNames)
                || (named
                        && columns.stream()
                                .allMatch(column -> kinds.profile(column).numbers() == 0));
        draft.favour(Sign.Ground.FITS, "The columns hold one set of names");
        draft.favourIf(columns.size() > 2, Sign.Ground.SUGGESTED_BY_NAME, "No row holds a name twice");
        draft.favourIf(
                stated,
                names ? Sign.Ground.SHOWN_BY_VALUES : Sign.Ground.SUGGESTED_BY_NAME,
                "The columns are named like places");
        boolean asked = stated || !block.text().isEmpty() || search.options.isChosen(Setting.COLUMNS);
        draft.standing = asked
                ? Standing.MAIN
                : draft.unexplained().size() > columns.size()
                        ? Standing.ASIDE
                        : columns.size() > 2 ? Standing.MAIN : Standing.MINOR;
        String confirm = " To confirm this reading, " + wording.choose(Layout.LISTS) + ".";
        if (search.insistsOn(Layout.LISTS) || search.options.isChosen(Setting.COLUMNS)) {
            return;
        }
        if (!names) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Columns " + Column.list(columns)
                            + " are named like places, so their cells are read as the entities. If the columns are the"
                            + " entities and the cells their ranks, "
                            + wording.choose(Layout.RANKER_ROWS) + "." + confirm,
                    Setting.LAYOUT);
        } else if (!stated) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Columns " + Column.list(columns)
                            + " are read as the places of a list, best first. If their order means nothing, "
                            + wording.choose(Layout.CHOICES)
                            + ". If they are the entities and the cells their answers, list those from best to worst"
                            + " in "
                            + wording.name(Setting.SCALE) + "." + confirm,
                    Setting.LAYOUT);
        }
    }
}
