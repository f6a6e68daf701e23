package org.rankconfidence.report;

import static java.util.stream.Collectors.joining;
import static org.rankconfidence.report.ResultTables.cells;
import static org.rankconfidence.report.ResultTables.orNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.GroupContext;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Output;
import org.rankconfidence.RankInterval;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Warning;

/** The Differences and Summary tables, in the order of {@link OutputColumns}. */
public final class AidTables {
    private AidTables() {}

    public static ResultTable differences(IntervalResult result) {
        return new GroupedTable(
                Output.DIFFERENCES,
                result.data(),
                result.groups().stream().map(AidTables::differencesOf).toList());
    }

    /** Takes a text for each group. A cell of text is never missing, since a flow variable cannot be. */
    public static ResultTable summary(IntervalResult result, List<String> inWords) {
        return new GroupedTable(
                Output.SUMMARY,
                result.data(),
                IntStream.range(0, inWords.size())
                        .mapToObj(at -> new GroupedTable.Section(
                                result.groups().get(at).context().key(),
                                1,
                                row -> summaryOf(result, result.groups().get(at), inWords.get(at))))
                        .toList());
    }

    private static GroupedTable.Section differencesOf(IntervalGroup group) {
        List<RankInterval> ranked = group.ranked();
        return GroupedTable.Section.ofPairs(
                group.context().key(),
                ranked.size(),
                (entity, opponent) -> cells(
                        ranked.get(entity).entity(),
                        ranked.get(opponent).entity(),
                        ranked.get(entity).score() - ranked.get(opponent).score(),
                        group.aids().decided().verdict(entity, opponent).label()));
    }

    private static List<@Nullable Object> summaryOf(IntervalResult result, IntervalGroup group, String words) {
        GroupContext context = group.context().orElse(result.reading(), result.options(), result.warnings());
        List<RankInterval> leaders = group.leaders();
        return cells(
                group.ranked().size(),
                group.evidence()
                        .map(evidence -> ResultTables.wholeNumber(evidence.count()))
                        .orElse(null),
                leaders.stream().map(RankInterval::entity).collect(joining(", ")),
                leaders.size() == 1 && leaders.get(0).simultaneous().worst() == 1 ? "Yes" : "No",
                orNull(group.aids().kendallW()),
                words,
                context.reading().summary(),
                context.warnings().stream().map(Warning::message).collect(joining("\n")));
    }
}
