package org.rankconfidence.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Output;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.ResultTable;

/** Lays results out as rows, in the order of {@link OutputColumns}. */
public final class ResultTables {
    private ResultTables() {}

    public static ResultTable intervals(IntervalResult result) {
        return new GroupedTable(
                Output.INTERVALS,
                result.data(),
                result.groups().stream()
                        .map(group -> entities(
                                group.name(),
                                group.ranked(),
                                group.unrated(),
                                ResultTables::cells,
                                name -> cells(name, null, null, null, null, null, null, null, 0, null, null)))
                        .toList());
    }

    public static ResultTable ranking(EstimateResult result) {
        return new GroupedTable(
                Output.RANKING,
                result.data(),
                result.groups().stream()
                        .map(group -> entities(
                                group.name(),
                                group.ranked(),
                                group.unrated(),
                                ResultTables::cells,
                                name -> cells(name, null, null, null, null, 0)))
                        .toList());
    }

    public static ResultTable pairs(EstimateResult result) {
        return new GroupedTable(
                Output.PAIRS,
                result.data(),
                result.groups().stream().map(ResultTables::pairsOf).toList());
    }

    public static ResultTable rankers(EstimateResult result) {
        return new GroupedTable(
                Output.RANKERS,
                result.data(),
                result.groups().stream()
                        .map(group -> new GroupedTable.Section(
                                group.name(),
                                group.agreements().size(),
                                row -> cells(group.agreements().get(row))))
                        .toList());
    }

    private static <T> GroupedTable.Section entities(
            String group,
            List<T> ranked,
            List<String> unrated,
            Function<T, List<@Nullable Object>> rankedRow,
            Function<String, List<@Nullable Object>> unratedRow) {
        return new GroupedTable.Section(
                group,
                ranked.size() + unrated.size(),
                row -> row < ranked.size()
                        ? rankedRow.apply(ranked.get(row))
                        : unratedRow.apply(unrated.get(row - ranked.size())));
    }

    private static GroupedTable.Section pairsOf(EstimateGroup group) {
        List<RankEstimate> ranked = group.ranked();
        int opponents = ranked.size() - 1;
        return new GroupedTable.Section(group.name(), ranked.size() * opponents, row -> {
            int entity = row / opponents;
            int opponent = row % opponents < entity ? row % opponents : row % opponents + 1;
            HeadToHead pair = group.headToHead(entity, opponent);
            return cells(
                    ranked.get(entity).entity(),
                    ranked.get(opponent).entity(),
                    pair.wins(),
                    pair.losses(),
                    pair.ties(),
                    orNull(pair.winProbability()));
        });
    }

    private static List<@Nullable Object> cells(RankInterval row) {
        return cells(
                row.entity(),
                row.rank(),
                row.simultaneous().best(),
                row.simultaneous().worst(),
                row.individual().best(),
                row.individual().worst(),
                row.score(),
                row.standardError(),
                row.rankers().isPresent() ? row.rankers().getAsInt() : null,
                row.tier(),
                row.topK().label());
    }

    private static List<@Nullable Object> cells(RankEstimate row) {
        return cells(row.entity(), row.rank(), row.score(), row.standardError(), orNull(row.winRate()), row.rankers());
    }

    private static List<@Nullable Object> cells(RankerAgreement row) {
        return cells(row.ranker(), row.entities(), orNull(row.squaredError()), orNull(row.kendallTau()));
    }

    private static List<@Nullable Object> cells(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
