package org.rankconfidence.guess;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;

/** Refuses options that do not go with a layout, and tables that no layout could take. */
final class Misfits {
    /** Any table may have these, so to choose one says nothing of the layout. */
    private static final Set<Setting> DESIGN =
            EnumSet.of(Setting.COUNT, Setting.GROUP, Setting.WEIGHT, Setting.CLUSTER);

    private Misfits() {}

    /** Whether the chosen layout, and the columns that were given roles, leave this layout open. */
    static boolean allows(DataOptions options, Layout layout) {
        return layout != Layout.AUTOMATIC
                && (options.isChosen(Setting.LAYOUT)
                        ? layout == options.layout()
                        : telling(options).allMatch(layout::uses));
    }

    static boolean takesAll(DataOptions options, Layout layout) {
        return misfit(options, layout).isEmpty();
    }

    private static Stream<Setting> telling(DataOptions options) {
        return Stream.concat(DataOptions.ROLES.stream(), Stream.of(Setting.COLUMNS))
                .filter(setting -> !DESIGN.contains(setting) && options.isChosen(setting));
    }

    /** A saved workflow stores a best end and a style of names whatever its layout. */
    private static Optional<Setting> misfit(DataOptions options, Layout layout) {
        return Stream.of(Setting.values())
                .filter(setting -> setting != Setting.BEST && setting != Setting.NAMES && options.isChosen(setting))
                .filter(setting -> !layout.uses(setting))
                .findFirst();
    }

    static RankingException noLayout(DataOptions options, Wording wording) {
        return new RankingException(
                "No layout takes " + telling(options).map(wording::name).collect(Collectors.joining(" and "))
                        + " together. Leave one of them unset.");
    }

    static void refuse(DataOptions options, Layout layout, Wording wording) {
        Optional<Setting> setting = misfit(options, layout);
        if (setting.isPresent()) {
            throw new RankingException(doesNotApply(setting.get(), options, layout, wording));
        }
    }

    static String doesNotApply(Setting setting, DataOptions options, Layout layout, Wording wording) {
        return wording.name(setting) + " does not apply to the layout "
                + (wording == Wording.DIALOG ? '"' + layout.label() + '"' : layout.keyword())
                + (options.isChosen(Setting.LAYOUT) ? ". " : ", which this table seems to have. ")
                + fix(setting, layout, wording);
    }

    private static String fix(Setting setting, Layout layout, Wording wording) {
        if (setting == Setting.WEIGHT || setting == Setting.CLUSTER) {
            return "It needs a row for each ranker or each rating. "
                    + (layout != Layout.RANKER_COLUMNS
                            ? "Start from the rankers' own table"
                            : "Turn the table, for example with a Table Transposer or an Unpivot node, and add the"
                                    + " column to it")
                    + ". If each row already is a ranker, " + wording.choose(Layout.RANKER_ROWS) + ".";
        }
        if (setting == Setting.SCALE) {
            return "Leave it unset.";
        }
        return "Leave it unset, or "
                + Stream.of(Layout.values())
                        .filter(other -> other != Layout.AUTOMATIC && other.uses(setting))
                        .map(wording::choose)
                        .limit(2)
                        .collect(Collectors.joining(" or "))
                + ".";
    }

    /** A file that was read with the wrong delimiter is one column, whose header has as many parts as its cells. */
    static void refuseUnsplit(Table table, Wording wording) {
        if (table.columns().isEmpty() || table.columns().size() > 2) {
            return;
        }
        Column column = table.columns().get(0);
        for (String delimiter : List.of(";", "\t")) {
            List<String> names = List.of(column.header().split(delimiter, -1));
            IntPredicate alike = row -> {
                List<String> cells = List.of(table.sample().text(row, column).split(delimiter, -1));
                return cells.size() > 1 && cells.size() <= names.size() && !cells.contains(names.get(1));
            };
            if (names.size() > 2 && table.share(column, alike) >= 0.9) {
                throw new RankingException("Column " + column.label() + " seems to hold " + names.size()
                        + " columns in one: the file was read with the wrong delimiter. "
                        + (wording == Wording.DIALOG
                                ? "In the CSV Reader, click \"Autodetect format\"."
                                : "Save it again as CSV, without quotes around whole lines."));
            }
        }
    }

    static void requireValueColumns(Roles roles, Layout layout, Wording wording) {
        if (layout != Layout.RANKER_COLUMNS && layout != Layout.RANKER_ROWS && layout != Layout.LISTS) {
            return;
        }
        List<Column> usable = roles.chosen().isEmpty() ? roles.free(Column::mayHoldValues) : roles.chosen();
        if (usable.isEmpty()) {
            throw new RankingException("No column is left to rank: " + Column.list(roles.all())
                    + " hold neither numbers nor text, or have other jobs. Check " + wording.name(Setting.LAYOUT)
                    + ", and choose the columns with " + wording.name(Setting.COLUMNS) + ".");
        }
        if (layout == Layout.RANKER_ROWS && usable.size() == 1) {
            throw new RankingException(oneEntityOnly(usable.get(0), wording));
        }
    }

    static String oneEntityOnly(Column column, Wording wording) {
        return "A ranking needs at least two entities, but the only value column is " + column.label()
                + ". Choose a column for each entity with "
                + wording.name(Setting.COLUMNS) + ". If its cells hold whole lists, "
                + wording.choose(Layout.LISTS) + ".";
    }
}
