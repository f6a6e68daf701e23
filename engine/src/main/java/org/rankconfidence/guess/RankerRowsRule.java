package org.rankconfidence.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.rankconfidence.table.Title;
import org.rankconfidence.work.SharedWords;

/** A row is a ranker, with a column for each entity. Each grid of a form is a proposal of its own. */
final class RankerRowsRule implements Rule {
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
        Optional<SplitPeriods> periods = SplitPeriods.in(search)
                .filter(split -> search.table.combinations(search.kinds.within(split.period(), split.year()))
                        == search.kinds.sample.size());
        for (Block block : Crossings.with(search, grids)) {
            propose(search, block, periods);
        }
    }

    private static void propose(Search search, Block block, Optional<SplitPeriods> periods) {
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
        periods.ifPresent(split -> split.giveTo(draft));
        RowRoles.fillRespondents(draft);
        ValueColumns.checkNames(draft);
        boolean ranked = kinds.table.rowPattern(columns).surelyRanks();
        draft.favourIf(ranked, Sign.Ground.SHOWN_BY_VALUES, "Each row is a ranking");
        draft.favourIf(!block.text().isEmpty(), Sign.Ground.SUGGESTED_BY_NAME, "The columns share a question");
        draft.leavesRoom = !ranked;
        weighOrientation(search, draft);
        if (!ranked && !search.options.isChosen(Setting.COLUMNS)) {
            new GridEvidence(search, draft, block).weigh();
        }
        draft.roles
                .get(Setting.RANKER)
                .filter(column -> periods.isEmpty())
                .ifPresent(column -> takeRows(draft, column, ranked));
        search.offer(draft);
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
