package org.rankconfidence.chart;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.rankconfidence.Criterion;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.work.Words;

/**
 * One group's scores where they are in the user's own units, in rank order.
 *
 * @param title what they are, such as "Average Rating" or "NPS"
 */
record Figures(String title, ValueFormat format, Evidence.Counted counted, List<Figure> rows) {
    record Figure(double score, OptionalDouble margin, OptionalLong count) {}

    /** Empty where the scores are positions. */
    static Optional<Figures> of(IntervalGroup group, Caption caption) {
        if (!caption.hasOwnUnits()
                || group.ranked().isEmpty()
                || group.ranked().get(0).margin().isEmpty()) {
            return Optional.empty();
        }
        List<Figure> rows = group.ranked().stream()
                .map(row -> new Figure(row.score(), row.margin(), row.count()))
                .toList();
        return Optional.of(new Figures(
                title(caption),
                ValueFormat.of(
                        caption.measure(),
                        caption.criterion(),
                        rows.stream().mapToDouble(Figure::score),
                        rows.stream().flatMapToDouble(row -> row.margin().stream())),
                group.evidence().map(Evidence::counted).orElse(Evidence.Counted.VALUES),
                rows));
    }

    /** The estimator has no confidence level, and so no margins. */
    static Figures of(EstimateGroup group, Caption caption) {
        return new Figures(
                caption.hasOwnUnits() ? title(caption) : "Average position",
                ValueFormat.of(
                        caption.hasOwnUnits() ? caption.measure() : Measure.ORDER,
                        caption.criterion(),
                        group.ranked().stream().mapToDouble(row -> row.score()),
                        group.ranked().stream().mapToDouble(row -> 2 * row.standardError())),
                group.evidence().counted(),
                group.ranked().stream()
                        .map(row -> new Figure(row.score(), OptionalDouble.empty(), OptionalLong.of(row.count())))
                        .toList());
    }

    private static String title(Caption caption) {
        String name = Labels.inSentence(caption.measure().name());
        if (caption.data().layout() == Layout.SCORES) {
            return name.isEmpty() ? "Score" : name;
        }
        return title(caption.measure(), caption.criterion());
    }

    static String title(Measure measure, Criterion criterion) {
        String name = Labels.inSentence(measure.name());
        if (criterion == Criterion.NPS || measure.kind() == Measure.Kind.NET_PROMOTER) {
            return "Net Promoter Score";
        }
        if (criterion == Criterion.TOP_BOX || criterion == Criterion.TOP_TWO) {
            return criterion == Criterion.TOP_BOX ? "Share of best answers" : "Share of best two answers";
        }
        if (measure.kind() == Measure.Kind.SHARE) {
            return name.isEmpty() ? "Share" : name + " (share)";
        }
        return name.chars().filter(character -> character == ' ').count() < 2
                ? ("Average " + name).strip()
                : name + " (average)";
    }

    /** For example "4.3 stars from 212 ratings" or "2.1% of 8,400". */
    String phrase(int row) {
        Figure figure = rows.get(row);
        String value = format.phrase(figure.score());
        if (figure.count().isEmpty()) {
            return value;
        }
        long count = figure.count().getAsLong();
        if (format.style() == ValueFormat.Style.SHARE) {
            return value + " of "
                    + (counted == Evidence.Counted.TRIALS ? Words.number(count) : Words.count(count, counted));
        }
        return value + " from " + Words.count(count, counted);
    }

    /** What stands over the counts. */
    String countHeader() {
        String many = Words.many(counted);
        return counted == Evidence.Counted.TRIALS
                ? "Out of"
                : many.substring(0, 1).toUpperCase(Locale.ROOT) + many.substring(1);
    }
}
