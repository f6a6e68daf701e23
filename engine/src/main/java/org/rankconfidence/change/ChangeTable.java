package org.rankconfidence.change;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Output;
import org.rankconfidence.RankChange;
import org.rankconfidence.ResultTable;
import org.rankconfidence.report.GroupedTable;

/** Lays a comparison out as the rows of {@link Output#CHANGES}. */
public final class ChangeTable {
    private ChangeTable() {}

    public static ResultTable of(ComparisonResult result) {
        return new GroupedTable(
                Output.CHANGES,
                result.data(),
                result.groups().stream()
                        .map(group -> new GroupedTable.Section(
                                group.key(),
                                group.changes().size(),
                                row -> cells(group.changes().get(row))))
                        .toList());
    }

    private static List<@Nullable Object> cells(RankChange row) {
        return Arrays.asList(
                row.entity(),
                row.baselineRank(),
                row.rank(),
                row.baselineScore(),
                row.score(),
                row.change(),
                row.hasLimits() ? row.low() : null,
                row.hasLimits() ? row.high() : null,
                row.verdict().label());
    }
}
