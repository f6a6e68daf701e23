package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.table.AnswerWorths;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.ValueParser;

/** Values in the table's own units. What a worded answer counts for can depend on which others the table has. */
final class Worths {
    private final Plan plan;
    private final ValueParser parser;
    private final boolean worded;

    /** Those of a known scale, which are few. */
    private double[] seen = {};

    private @Nullable AnswerWorths worths;

    Worths(Table table, Plan plan) {
        this.plan = plan;
        boolean cellsAreAnswers =
                !plan.values().isEmpty() && plan.layout().uses(Setting.SCALE) && plan.layout() != Layout.TALLY;
        this.parser = cellsAreAnswers ? plan.values().get(0).parser() : table.parser();
        this.worded = cellsAreAnswers && parser.runsFromBest();
    }

    /** Whether a value is only a position on a scale, and not yet a worth. */
    boolean differFromValues() {
        return worded;
    }

    /** Whether no worth is known before the last row. */
    boolean awaitAllRows() {
        return worded && !parser.hasScale();
    }

    /** Takes each value of a known scale. */
    void see(double value) {
        for (double known : seen) {
            if (known == value) {
                return;
            }
        }
        seen = Arrays.copyOf(seen, seen.length + 1);
        seen[seen.length - 1] = value;
        worths = null;
    }

    double of(double value) {
        return differFromValues() ? worths().of(value) : value;
    }

    private AnswerWorths worths() {
        if (worths == null) {
            AnswerWorths plain = parser.worths(
                    Arrays.stream(seen).boxed().toList(), plan.direction().best());
            worths = plan.options().range().map(plain::within).orElse(plain);
        }
        return worths;
    }

    /** The best end of a tally's worths, or of picks. Where the table holds only an order, they rise with it. */
    static Best bestOfCounts(Plan plan) {
        return plan.direction().basis() == Direction.Basis.ORDER
                ? Best.HIGHEST
                : plan.direction().best();
    }

    /** Takes samples of the values as the parser gave them. */
    Samples of(Samples samples) {
        if (!differFromValues()) {
            return samples;
        }
        AnswerWorths all = worths();
        List<Double> scale = Stream.of(all.worst(), all.secondBest(), all.best())
                .filter(Double::isFinite)
                .toList();
        return samples.recoded(all::of, all.highestIsBest() ? Best.HIGHEST : Best.LOWEST, scale);
    }

    /** The ends that a scale of numbers is stated to have. */
    List<Double> statedEnds() {
        return differFromValues()
                ? List.of()
                : Stream.of(worths().worst(), worths().best())
                        .filter(Double::isFinite)
                        .distinct()
                        .toList();
    }
}
