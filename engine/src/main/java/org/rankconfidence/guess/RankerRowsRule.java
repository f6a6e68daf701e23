package org.rankconfidence.guess;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.EntityNames;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Title;
import org.rankconfidence.work.SharedWords;

/** A row is a ranker, with a column for each entity. Each grid of a form is a proposal of its own. */
final class RankerRowsRule implements Rule {
    private static final int MOST_ANSWERS = 15;

    @Override
    public Layout layout() {
        return Layout.RANKER_ROWS;
    }

    @Override
    public void propose(Search search) {
        Sign rows = search.orientation().forRows();
        if (!rows.favours()
                && search.orientation().isSure()
                && !search.insistsOn(layout())
                && !search.given().has(Setting.RANKER)) {
            return;
        }
        boolean insisted = search.insistsOn(layout());
        if (search.given().chosen().size() == 1) {
            search.lack(layout(), Misfits.oneEntityOnly(search.given().chosen().get(0), search.wording));
        }
        List<Block> grids = search.blocks().stream()
                .filter(block -> block.kind() == Block.Kind.VALUES
                        || block.kind() == Block.Kind.WORDS
                        || (insisted && block.kind() != Block.Kind.LIST))
                .filter(block -> block.columns().size() >= 2)
                .toList();
        for (Block block : Crossings.with(search, grids)) {
            propose(search, block);
        }
    }

    private static void propose(Search search, Block block) {
        Kinds kinds = search.kinds;
        List<Column> columns = block.columns();
        Draft draft = search.draft(Layout.RANKER_ROWS);
        draft.takeValues(columns);
        draft.names = entityNames(draft, columns);
        draft.ranks = () -> Direction.areRanks(
                IntStream.range(0, kinds.sample.size())
                        .mapToObj(row -> kinds.valuesOf(row, columns))
                        .toList(),
                columns.size());
        draft.habits = draft.habits.asking(block.text());
        draft.ask(block.text(), draft.names);
        RowRoles.fillRespondents(draft);
        ValueColumns.checkNames(draft);
        boolean ranked = kinds.table.rowPattern(columns).surelyRanks();
        draft.favourIf(ranked, Sign.Ground.SHOWN_BY_VALUES, "Each row is a ranking");
        draft.favourIf(!block.text().isEmpty(), Sign.Ground.SUGGESTED_BY_NAME, "The columns share a question");
        draft.leavesRoom = !ranked;
        weighOrientation(search, draft);
        if (!ranked && !search.options.isChosen(Setting.COLUMNS)) {
            weighColumns(search, draft, block);
        }
        draft.roles.get(Setting.RANKER).ifPresent(column -> takeRows(draft, column, ranked));
        search.offer(draft);
    }

    /** Columns that are no ranks must be alike. Without a question, they must also be what the table is about. */
    private static void weighColumns(Search search, Draft draft, Block block) {
        Kinds kinds = search.kinds;
        List<Column> columns = block.columns();
        boolean loose = block.text().isEmpty();
        if (block.kind() != Block.Kind.VALUES) {
            boolean few = (loose && columns.size() < LooseValues.FEWEST_IN_BLOCK)
                    || 2
                                    * columns.stream()
                                            .filter(column ->
                                                    kinds.profile(column).distinct() <= 2)
                                            .count()
                            > columns.size();
            draft.standing = kinds.answers(columns).size() > MOST_ANSWERS
                            || kinds.table.parser().hasScale()
                    ? Standing.ASIDE
                    : few ? Standing.MINOR : Standing.MAIN;
            return;
        }
        Likeness likeness = Likeness.of(kinds, columns);
        boolean trials = draft.roles
                .get(Setting.RANKER)
                .filter(column -> column.suggests(Meaning.TRIAL)
                        || kinds.holdsPeriods(column)
                        || search.options.isChosen(Setting.RANKER))
                .isPresent();
        if (!likeness.isAlike()
                && !(likeness == Likeness.DISTANT && (trials || !loose))
                && !(likeness == Likeness.UNLIKE
                        && block.columns().get(0).name().endsWith("]"))) {
            draft.oppose(
                    Sign.Ground.SENSELESS,
                    "Columns " + Column.list(columns)
                            + " measure different things, so they cannot be ranked against each other");
        }
        if (likeness == Likeness.UNLIKE
                && columns.stream()
                        .noneMatch(column -> kinds.is(column, Notation.Kind.UNIT)
                                || column.name().endsWith("]"))) {
            draft.assume(
                    Warning.Kind.WRONG_LAYOUT,
                    "Columns " + Column.list(columns)
                            + " seem to measure different things, but are ranked against each other. If they do, "
                            + draft.wording.choose(Layout.AUTOMATIC) + ". If not, confirm them with "
                            + draft.wording.name(Setting.COLUMNS) + ".");
        }
        boolean scale = columns.stream()
                .allMatch(column -> kinds.profile(column).notation().isWorded()
                        || Praise.statedIn(column.name()).isPresent()
                        || column.mentions(Meaning.RATING, Meaning.LIKING, Meaning.STARS));
        boolean besideGrids = search.blocks().stream()
                .anyMatch(other -> !other.equals(block)
                        && Collections.disjoint(other.columns(), columns)
                        && isGrid(kinds, other, columns.size()));
        long unexplained = draft.roles
                .free(column -> kinds.holdsNumbers(column)
                        && !Kinds.isBookkeeping(column)
                        && kinds.profile(column).distinct() > 1
                        && search.blocks().stream()
                                .noneMatch(other -> other.columns().contains(column))
                        && !ValueColumns.looksLikeWeight(kinds.table, column, columns))
                .size();
        boolean subjects = !draft.roles
                .free(column ->
                        kinds.holdsNames(column) && !Kinds.isBookkeeping(column) && !kinds.tellsRowsApart(column))
                .isEmpty();
        boolean verdicts = subjects
                && !draft.roles
                        .free(column -> kinds.holdsValues(column)
                                && (Kinds.isNamedAsValues(column) || column.mentions(Meaning.OVERALL)))
                        .isEmpty();
        boolean records = !trials
                && likeness != Likeness.ONE_SCALE
                && (subjects
                        || !draft.roles
                                .free(column -> column.suggests(Meaning.RECORD_ID))
                                .isEmpty());
        boolean stated = search.orientation().forRows().weight() >= Sign.Ground.STATED_IN_WORDS.weight;
        draft.guesswork = loose
                && !scale
                && !stated
                && (likeness != Likeness.ONE_SCALE || 2 * draft.unexplained().size() > columns.size());
        boolean periods =
                draft.roles.get(Setting.RANKER).filter(kinds::holdsPeriods).isPresent();
        if (loose
                && (verdicts
                        || (periods && likeness == Likeness.DISTANT)
                        || (!scale && (records || 2 * unexplained > columns.size())))) {
            draft.standing = Standing.ASIDE;
        } else if (loose && besideGrids && !(scale && columns.size() > LooseValues.FEWEST_IN_BLOCK)) {
            draft.standing = Standing.MINOR;
        }
    }

    /** Whether a block is one beside which a few loose columns are background. */
    private static boolean isGrid(Kinds kinds, Block block, int loose) {
        return switch (block.kind()) {
            case TICKS -> false;
            case LIST -> Meaning.ORDERING.occursIn(block.text());
            case VALUES ->
                !block.text().isEmpty()
                        || (loose < LooseValues.FEWEST_IN_BLOCK
                                && block.columns().size() > loose)
                        || kinds.table.rowPattern(block.columns()).surelyRanks();
            case WORDS, PLACES -> !block.text().isEmpty() || block.columns().size() >= LooseValues.FEWEST_IN_BLOCK;
        };
    }

    private static void weighOrientation(Search search, Draft draft) {
        Orientation orientation = search.orientation();
        Sign rows = orientation.forRows();
        boolean told = Stream.of(Setting.RANKER, Setting.COUNT).anyMatch(search.options::isChosen);
        orientation.weigh(draft, true);
        draft.favourIf(
                told && !orientation.isSure(), Sign.Ground.STATED_IN_WORDS, "The options speak of rankers in rows");
        String turn = " If each column is a ranker, " + draft.wording.choose(Layout.RANKER_COLUMNS) + ".";
        boolean ownRowNames = !draft.roles.has(Setting.RANKER)
                && !search.options.isChosen(Setting.COLUMNS)
                && search.kinds.sample.hasOwnRowNames();
        boolean overruled = rows.ground() == Sign.Ground.STATED_IN_WORDS
                && search.options.isChosen(Setting.RANKER)
                && draft.values.stream().noneMatch(Column::isNumberedRanker);
        if (!rows.favours() && ((orientation.isSure() && !overruled) || ownRowNames)) {
            draft.assume(
                    Warning.Kind.WRONG_LAYOUT,
                    rows.reason() + ", but " + Column.list(draft.values) + " are read as the entities." + turn,
                    Setting.LAYOUT);
        } else if (!orientation.isSure()
                && !told
                && !search.insistsOn(draft.layout)
                && !search.options.isChosen(Setting.QUESTION)) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Nothing shows which way round the table lies. Its rows are read as the rankers, and "
                            + Column.list(draft.values) + " as the entities." + turn + " To confirm this reading, "
                            + draft.wording.choose(Layout.RANKER_ROWS) + ".",
                    Setting.LAYOUT);
        }
    }

    /** The rows may be a scorecard's measures, and one may be a total. */
    private static void takeRows(Draft draft, Column rankers, boolean ranked) {
        Kinds kinds = draft.kinds;
        boolean mayBeMeasures = kinds.sample.isWhole()
                && kinds.holdsNames(rankers)
                && !rankers.suggests(Meaning.RANKER, Meaning.IDENTIFIER);
        if (mayBeMeasures || draft.options.isChosen(Setting.REVERSE)) {
            Set<String> leftOut = RowRoles.leaveOutRows(draft, rankers);
            Map<String, double[]> rows = new LinkedHashMap<>();
            IntStream.range(0, kinds.sample.size())
                    .forEach(row -> rows.put(kinds.sample.text(row, rankers), kinds.valuesOf(row, draft.values)));
            rows.keySet().removeIf(name -> name.isEmpty() || leftOut.contains(name));
            draft.shape = new Shape.Sheet(Scorecard.reversedAmong(draft, rows, ranked || !mayBeMeasures), "", leftOut);
        }
    }

    /** The names of the entities that the columns stand for. */
    static List<String> entityNames(Draft draft, List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        if (draft.options.names() == EntityNames.FULL) {
            return names;
        }
        List<Title.Part> parts =
                columns.stream().map(column -> column.title().part()).toList();
        List<String> items =
                withoutInstruction(parts.stream().map(Title.Part::item).toList());
        // A question that has a row or brackets of its own ends there, and its items keep what words they share.
        boolean delimited = parts.stream().map(Title.Part::key).distinct().count() == 1
                && (parts.get(0).key().endsWith("]")
                        || !columns.get(0).header().strip().equals(names.get(0)));
        boolean usable = Set.copyOf(items).size() == items.size()
                && items.stream().allMatch(item -> Double.isNaN(CellText.number(item)));
        return delimited && usable && !items.equals(names) ? items : SharedWords.shorten(names);
    }

    /** A question may go on past its question mark, as in "Which is best? (Drag to order) - Tea". */
    private static List<String> withoutInstruction(List<String> items) {
        String first = items.get(0);
        String start = first.contains(" - ") ? first.substring(0, first.indexOf(" - ") + 3) : "";
        return items.stream().allMatch(item -> item.startsWith(start) && item.length() > start.length())
                ? items.stream().map(item -> item.substring(start.length())).toList()
                : items;
    }
}
