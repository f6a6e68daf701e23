package org.rankconfidence.guess;

import java.util.List;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;

/** A row holds a respondent's one pick, or ticks: in one cell, or across columns. */
final class ChoicesRule implements Rule {
    private static final int LONGEST_OPTION = 120;
    private static final int MOST_FACTS = 5;

    @Override
    public Layout layout() {
        return Layout.CHOICES;
    }

    @Override
    public void propose(Search search) {
        if (search.given().has(Setting.ENTITY)) {
            return;
        }
        Kinds kinds = search.kinds;
        search.lack(
                layout(),
                "No column holds picks or ticks. Choose their columns with " + search.wording.name(Setting.COLUMNS)
                        + ", or a poll's with " + search.wording.name(Setting.ENTITY) + " and "
                        + search.wording.name(Setting.COUNT) + ".");
        for (Block block : search.blocks()) {
            if (block.kind() == Block.Kind.TICKS) {
                proposeAcross(search, block);
            } else if (block.mayHoldLists()) {
                proposeNames(search, block);
            }
        }
        if (search.given().chosen().isEmpty()) {
            search.free(column -> kinds.holdsNames(column)
                            && (column.asks() || !Kinds.isBookkeeping(column))
                            && !column.suggests(Meaning.RANKER, Meaning.NAME)
                            && search.blocks().stream()
                                    .noneMatch(block -> block.columns().contains(column)))
                    .forEach(column ->
                            proposeNames(search, new Block(column.name(), List.of(column), Block.Kind.PLACES)));
        }
    }

    private static void proposeAcross(Search search, Block block) {
        Draft draft = start(search, block, Plan.Habits.USUAL.asking(block.text()), new Shape.TicksAcross());
        draft.names = RankerRowsRule.entityNames(draft, block.columns());
        draft.ask(block.text(), draft.names);
        search.orientation().weigh(draft, true);
        draft.favour(Sign.Ground.STATED_IN_WORDS, "Each column holds a mark or none");
        // Loose columns of yes and no are more often facts about a record, such as "Paid" and "Returned".
        boolean alone = draft.roles
                .free(column -> search.kinds.isFilled(column) && !Kinds.isBookkeeping(column))
                .isEmpty();
        draft.standing = !block.text().isEmpty()
                        || alone
                        || block.columns().size()
                                > Math.max(MOST_FACTS, 2 * draft.unexplained().size())
                        || search.options.isChosen(Setting.COLUMNS)
                ? Standing.SIDE
                : Standing.ASIDE;
        draft.leavesRoom = true;
        ValueColumns.checkNames(draft);
        search.offer(draft);
    }

    private static void proposeNames(Search search, Block block) {
        Kinds kinds = search.kinds;
        Column first = block.columns().get(0);
        boolean cells = block.kind() == Block.Kind.LIST;
        ListEntries entries = cells ? ListEntries.inCells(kinds, first) : ListEntries.across(kinds, block.columns());
        Draft draft =
                start(search, block, Plan.Habits.lists(entries.style(), entries.namesLikeBlanks()), new Shape.Picks());
        draft.ask(block.text(), block.names());
        draft.standing = Standing.SIDE;
        draft.favourIf(first.mentions(Meaning.TICK_ALL), Sign.Ground.STATED_IN_WORDS, "The question asks for ticks");
        if (entries.style() == ListStyle.SINGLE && block.columns().size() == 1) {
            weighOnePick(search, draft, entries);
        } else if (!entries.areComplete()) {
            draft.favourIf(cells, Sign.Ground.FITS, "The cells hold several names");
            draft.favourIf(
                    !entries.orderVaries() && !Places.areNamed(block.columns()),
                    entries.keepOneOrder() ? Sign.Ground.SHOWN_BY_VALUES : Sign.Ground.FITS,
                    "The names always come in one order");
            // Addresses and job titles have commas too.
            draft.standing =
                    entries.areMarked() || first.asks() || first.mentions(Meaning.TICK_ALL) || isAlone(search, draft)
                            ? Standing.SIDE
                            : Standing.ASIDE;
        }
        search.offer(draft);
    }

    /** Any column of names could be counted, so it must be a question, or all that the table holds. */
    private static void weighOnePick(Search search, Draft draft, ListEntries entries) {
        Column column = draft.values.get(0);
        boolean picked = column.mentions(Meaning.PICK_ONE) && !column.mentions(Meaning.PERSONAL);
        boolean options = entries.areOptions()
                && search.kinds.profile(column).texts().stream().allMatch(text -> text.length() <= LONGEST_OPTION);
        boolean chosen = search.options.isChosen(Setting.COLUMNS);
        draft.favourIf(
                options
                        && (picked
                                || chosen
                                || isAlone(search, draft)
                                || ((column.asks() || isInForm(search)) && !column.mentions(Meaning.PERSONAL))),
                Sign.Ground.FITS,
                "A few names come again and again");
        draft.standing = picked || chosen ? Standing.SIDE : isAlone(search, draft) ? Standing.MINOR : Standing.ASIDE;
        draft.leavesRoom = true;
    }

    /** Headers may be short codes, and the answers on a scale still show that people were asked. */
    private static boolean isInForm(Search search) {
        return !search.free(column -> search.kinds.is(column, Notation.Kind.KNOWN_SCALE)
                                || search.kinds.is(column, Notation.Kind.FLAG))
                        .isEmpty()
                && search.free(column -> column.asks()
                                || (Kinds.isNamedAsSubject(column)
                                        && search.kinds.profile(column).distinct() > 1))
                        .isEmpty();
    }

    private static boolean isAlone(Search search, Draft draft) {
        return draft.roles
                .free(column -> search.kinds.isFilled(column)
                        && !column.suggests(Meaning.IDENTIFIER, Meaning.SURVEY_RECORD, Meaning.DATE, Meaning.NAME))
                .isEmpty();
    }

    private static Draft start(Search search, Block block, Plan.Habits habits, Shape shape) {
        Draft draft = search.draft(Layout.CHOICES);
        draft.takeNames(block.columns(), habits);
        draft.shape = shape;
        draft.counted = Evidence.Counted.RESPONDENTS;
        draft.measure = new Measure(Measure.Kind.SHARE, "", "");
        draft.direction = Direction.byCustom(draft, List.of());
        RowRoles.fillRespondents(draft);
        return draft;
    }
}
