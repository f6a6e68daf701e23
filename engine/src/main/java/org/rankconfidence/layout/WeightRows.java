package org.rankconfidence.layout;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Words;

/** The rankers' weights where each column is a ranker: a row in each group, or one row outside them all. */
final class WeightRows {
    private final Source source;
    private final String name;
    private final Map<String, double[]> byGroup = new HashMap<>();

    WeightRows(Source source) {
        this.source = source;
        this.name = source.sheet().weightRow();
    }

    /** The group is empty text for a row that serves all. */
    void add(InputRows rows, String group) {
        double[] weights = source.plan().valueColumns().stream()
                .mapToDouble(column -> weight(rows, column))
                .toArray();
        if (byGroup.put(group, weights) != null) {
            throw new RankingException("The row of weights, " + Words.quote(name) + ", comes again"
                    + Groups.within(group) + " in " + rows.place() + ". Remove one of them.");
        }
    }

    /** A weight may be a percentage, whatever its column's values are. */
    private double weight(InputRows rows, Column column) {
        double weight = Source.number(rows, column);
        if (Double.isNaN(weight)) {
            ValueParser percentages = source.table().parser().in(new Notation(Notation.Kind.UNIT, "%"));
            String text = Source.name(rows, column);
            weight = text.endsWith("%") ? percentages.ofText(text) : Double.NaN;
        }
        if (!Double.isFinite(weight) || weight < 0) {
            throw new RankingException(Source.found(rows, column) + ", but a weight must be a finite number from 0 up."
                    + " Correct it, or enter 0 to leave the column out.");
        }
        return weight;
    }

    /** By the position of the column in the plan; null where the plan has no row of weights. */
    double @Nullable [] of(String group) {
        double[] weights = byGroup.getOrDefault(group, byGroup.get(""));
        if (weights == null && !name.isEmpty() && !source.wanted().excerpt()) {
            throw new RankingException("No row" + Groups.within(group) + " is named " + Words.quote(name)
                    + ". Add the row of weights, or name another with " + source.setting(Setting.WEIGHT) + ".");
        }
        return weights;
    }
}
