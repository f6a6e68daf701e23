package org.rankconfidence.change;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Warns where an entity clearly gained on the others while its own average clearly got worse, or the reverse. */
final class AverageCheck {
    private AverageCheck() {}

    static boolean isNeeded(List<ComparisonGroup> compared, DataOptions data) {
        return data.blanks() != Blanks.LAST && compared.stream().anyMatch(AverageCheck::mayDisagree);
    }

    private static boolean mayDisagree(ComparisonGroup group) {
        boolean hasAverage =
                switch (group.measure().kind()) {
                    case ORDER, RANKS, MIXED -> false;
                    default -> true;
                };
        return hasAverage
                && group.criterion() == Criterion.CPDP
                && group.changes().stream().anyMatch(row -> row.verdict() != Verdict.NO_CLEAR_CHANGE);
    }

    static void warn(List<ComparisonGroup> compared, List<ComparisonGroup> byMean, Warnings warnings, Wording wording) {
        Map<List<String>, ComparisonGroup> means = new HashMap<>();
        byMean.forEach(group -> means.put(group.key(), group));
        for (ComparisonGroup group : compared) {
            ComparisonGroup averages = means.get(group.key());
            if (averages != null && mayDisagree(group)) {
                warn(group, averages, warnings, wording);
            }
        }
    }

    private static void warn(ComparisonGroup positions, ComparisonGroup averages, Warnings warnings, Wording wording) {
        Map<String, Verdict> moves = new HashMap<>();
        positions.changes().forEach(row -> moves.put(row.entity(), row.verdict()));
        List<RankChange> opposed = averages.changes().stream()
                .filter(row -> row.verdict() != Verdict.NO_CLEAR_CHANGE)
                .filter(row -> moves.get(row.entity()) == (improved(row, averages) ? Verdict.LOWER : Verdict.HIGHER))
                .toList();
        if (opposed.isEmpty()) {
            return;
        }
        RankChange first = opposed.get(0);
        boolean improved = improved(first, averages);
        List<String> names = opposed.stream().map(RankChange::entity).toList();
        String more = names.size() == 1
                ? ""
                : " The two also disagree for " + Words.list(names.subList(1, names.size())) + ".";
        warnings.add(
                positions.name(),
                names.toString(),
                new Warning(
                        Warning.Kind.AVERAGE_DISAGREES,
                        Words.quote(first.entity()) + (improved ? " fell" : " rose")
                                + " against the others, but its own average got clearly "
                                + (improved ? "better" : "worse") + ", from " + show(first.baselineScore(), first)
                                + " to " + show(first.score(), first) + "." + more
                                + " To compare each entity with itself, " + wording.choose(Criterion.MEAN) + "."));
    }

    private static boolean improved(RankChange row, ComparisonGroup averages) {
        return (row.verdict() == Verdict.HIGHER) == (averages.best() == Best.HIGHEST);
    }

    /** With the decimals that show the change to two digits. */
    private static String show(double average, RankChange row) {
        BigDecimal change = BigDecimal.valueOf(row.change()).round(new MathContext(2));
        int decimals = Math.max(0, change.scale() + 2 - change.precision());
        return BigDecimal.valueOf(average)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
