package org.rankconfidence.input;

import java.util.List;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Words;

/** Warns where a wide table seems to be read the wrong way round, with its rankers taken for entities. */
final class LayoutChecks {
    private static final int MANY_ROWS = 30;
    private static final int MANY_ROWS_PER_COLUMN = 10;
    private static final int CONVINCING_VALUES = 12;

    private LayoutChecks() {}

    static void ofRankerColumns(List<ValueColumn> columns, RankPattern rowPattern, EntityRows rows, Source source) {
        if (areRankings(columns)) {
            return;
        }
        boolean namedAsRankers =
                columns.stream().anyMatch(column -> column.column().isNumberedRanker());
        boolean unconfirmed = !namedAsRankers && source.options().entityColumn().isEmpty();
        String reason = "";
        if (rowPattern.surelyRanks() && rows.count() >= 3) {
            reason = "Each row looks like a ranking";
        } else if (unconfirmed
                && source.roles()
                        .get(Setting.ENTITY)
                        .filter(column -> column.suggests(Meaning.RANKER))
                        .isPresent()) {
            reason = "The rows are named like rankers";
        } else if (unconfirmed
                && !rows.namedAsEntities()
                && source.options().groupColumn().isEmpty()
                && rows.count() >= Math.max(MANY_ROWS, MANY_ROWS_PER_COLUMN * columns.size())) {
            reason = "The table has far more rows than columns, as a survey has";
        }
        if (!reason.isEmpty()) {
            source.warn(
                    Warning.Kind.WRONG_LAYOUT,
                    reason + ", but it is read as " + Words.count(rows.count(), "entity", "entities") + " ranked by "
                            + names(columns) + ". If each row is a ranker, " + source.choose(Layout.RANKER_ROWS) + "."
                            + (rowPattern.surelyRanks()
                                    ? ""
                                    : " If not, confirm the names with " + source.setting(Setting.ENTITY) + "."));
        }
    }

    /** Takes whether the rows have names of their own that no ranker column explains. */
    static void ofRankerRows(List<ValueColumn> columns, boolean rowsAreRanks, boolean rowsAreNamed, Source source) {
        if (rowsAreRanks) {
            return;
        }
        String reason = "";
        if (areRankings(columns)
                && columns.stream().mapToLong(ValueColumn::count).sum() >= CONVINCING_VALUES) {
            reason = "Each column looks like a ranking";
        } else if (columns.stream()
                .allMatch(column -> Meaning.RANKER.fits(column.column().series()))) {
            reason = "The columns are named like rankers";
        } else if (rowsAreNamed && source.options().columns().isEmpty()) {
            reason = "The rows have names of their own, as entities do";
        }
        if (!reason.isEmpty()) {
            source.warn(
                    Warning.Kind.WRONG_LAYOUT,
                    reason + ", but " + names(columns) + " are read as the entities. If each column is a ranker, "
                            + source.choose(Layout.RANKER_COLUMNS) + ".");
        }
    }

    private static boolean areRankings(List<ValueColumn> columns) {
        return 3 * columns.stream().filter(RankPattern::isRanks).count() >= 2L * columns.size();
    }

    private static String names(List<ValueColumn> columns) {
        return Column.list(columns.stream().map(ValueColumn::column).toList());
    }
}
