package org.rankconfidence.check;

import java.util.List;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.layout.Source;
import org.rankconfidence.layout.ValueColumn;
import org.rankconfidence.table.CellText;

/** Warns of single values that may not mean what they are read as. */
final class ValueChecks {
    private ValueChecks() {}

    static void warn(List<ValueColumn> columns, Source source) {
        double min = columns.stream().mapToDouble(ValueColumn::min).min().orElse(0);
        double max = columns.stream().mapToDouble(ValueColumn::max).max().orElse(0);
        boolean wholeRatings = !source.plan().values().isEmpty()
                && !source.plan().values().get(0).parser().runsFromBest()
                && min >= 0
                && min <= max
                && columns.stream().allMatch(ValueColumn::seemsWhole);
        columns.stream()
                .filter(column -> wholeRatings && standsApart(column.code(), min, max))
                .findFirst()
                .ifPresent(column -> source.warn(
                        Warning.Kind.SUSPECT_VALUE,
                        column.column().cell(column.codePlace()) + " holds " + CellText.show(column.code())
                                + ", which is ranked as a value, though the others run from " + CellText.show(min)
                                + " to " + CellText.show(max) + ". If it is a code for no answer, add it to "
                                + source.setting(Setting.NOT_RATED) + "."));
        columns.stream()
                .filter(column -> !column.inexact().isEmpty())
                .findFirst()
                .ifPresent(column -> source.warn(
                        Warning.Kind.DIGITS_LOST,
                        column.inexact() + ". Only about 15 digits of a value count, so values that differ after"
                                + " those are read as level. Subtract a common amount from them first."));
    }

    private static boolean standsApart(double code, double min, double max) {
        return code > 0 ? code > 4 * max : code < min - 1;
    }
}
