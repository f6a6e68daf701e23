package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.GroupContext;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Output;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultTable;

/** Lays results out as rows, in the order of {@link OutputColumns}. */
public final class ResultTables {
    private ResultTables() {}

    public static ResultTable intervals(IntervalResult result) {
        List<String> names = names(Output.INTERVALS, result.options());
        boolean details = result.options().details();
        return new GroupedTable(
                Output.INTERVALS,
                result.data(),
                result.options(),
                result.groups().stream()
                        .map(group -> entities(
                                group.context(),
                                group.ranked().size(),
                                row -> intervalRow(group, row, details),
                                group.unrated(),
                                names))
                        .toList());
    }

    public static ResultTable ranking(EstimateResult result) {
        List<String> names = names(Output.RANKING, result.options());
        return new GroupedTable(
                Output.RANKING,
                result.data(),
                result.groups().stream()
                        .map(group -> entities(
                                group.context(),
                                group.ranked().size(),
                                row -> rankingRow(group.ranked().get(row)),
                                group.unrated(),
                                names))
                        .toList());
    }

    public static ResultTable pairs(EstimateResult result) {
        return new GroupedTable(
                Output.PAIRS,
                result.data(),
                result.groups().stream()
                        .filter(EstimateGroup::hasPairs)
                        .map(group -> GroupedTable.Section.ofPairs(
                                group.context().key(),
                                group.ranked().size(),
                                (entity, opponent) -> pairRow(group, entity, opponent)))
                        .toList());
    }

    public static ResultTable rankers(EstimateResult result) {
        return new GroupedTable(
                Output.RANKERS,
                result.data(),
                result.groups().stream()
                        .map(group -> new GroupedTable.Section(
                                group.context().key(),
                                group.agreements().size(),
                                row -> rankerRow(group.agreements().get(row))))
                        .toList());
    }

    private static List<String> names(Output output, RankOptions options) {
        return OutputColumns.of(output, DataOptions.defaults(), options).stream()
                .map(ResultColumn::name)
                .toList();
    }

    /** The ranked entities, then those with too few rankers, then those with none. */
    private static GroupedTable.Section entities(
            GroupContext context,
            int ranked,
            IntFunction<List<@Nullable Object>> rankedRow,
            List<String> unrated,
            List<String> columns) {
        List<GroupContext.Unranked> rest = new ArrayList<>(context.unranked());
        unrated.forEach(entity -> rest.add(new GroupContext.Unranked(entity, 0)));
        return new GroupedTable.Section(context.key(), ranked + rest.size(), row -> {
            if (row < ranked) {
                return rankedRow.apply(row);
            }
            List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(columns.size(), null));
            cells.set(0, rest.get(row - ranked).entity());
            cells.set(columns.indexOf("Rankers"), rest.get(row - ranked).rankers());
            return cells;
        });
    }

    private static List<@Nullable Object> pairRow(EstimateGroup group, int entity, int opponent) {
        HeadToHead pair = group.headToHead(entity, opponent);
        boolean separateSamples = pair.winProbability().isPresent() && pair.wins() + pair.losses() + pair.ties() == 0;
        return cells(
                group.ranked().get(entity).entity(),
                group.ranked().get(opponent).entity(),
                separateSamples ? null : pair.wins(),
                separateSamples ? null : pair.losses(),
                separateSamples ? null : pair.ties(),
                orNull(pair.winProbability()));
    }

    private static List<@Nullable Object> intervalRow(IntervalGroup group, int at, boolean details) {
        RankInterval row = group.ranked().get(at);
        List<@Nullable Object> cells = new ArrayList<>(cells(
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
                row.topK().label()));
        if (details) {
            List<String> letters = group.aids().letters();
            cells.add(orNull(row.average()));
            cells.add(letters.isEmpty() ? null : letters.get(at));
        }
        return cells;
    }

    private static List<@Nullable Object> rankingRow(RankEstimate row) {
        return cells(
                row.entity(),
                row.rank(),
                row.score(),
                row.standardError(),
                orNull(row.winRate()),
                wholeNumber(row.count()));
    }

    private static List<@Nullable Object> rankerRow(RankerAgreement row) {
        return cells(row.ranker(), row.entities(), orNull(row.squaredError()), orNull(row.kendallTau()));
    }

    static List<@Nullable Object> cells(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    /** A count that an integer column cannot hold is left blank, and never cut short. */
    static @Nullable Integer wholeNumber(long count) {
        return count <= Integer.MAX_VALUE ? (int) count : null;
    }
}
