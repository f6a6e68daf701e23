package org.rankconfidence.layout;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.InputRows;
import org.rankconfidence.Measure;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** What an average asks of the values, beyond what a ranking does. */
final class Demands {
    private static final int TOP_OF_NPS = 10;
    private static final int FIRST_PROMOTER = 9;
    private static final int TOP_OF_SHORT_SCALE = 5;
    private static final int TOP_OF_LONGER_SCALE = 7;

    private final Source source;
    private final boolean nps;

    private Demands(Source source) {
        this.source = source;
        this.nps = isNps(source);
    }

    /** Null where any value will do. */
    static @Nullable Demands of(Source source) {
        return source.wanted().criterion().isAverage() && source.keepsValues() ? new Demands(source) : null;
    }

    private static boolean isNps(Source source) {
        return source.wanted().criterion() == Criterion.NPS
                && source.plan().measure().kind() != Measure.Kind.NET_PROMOTER;
    }

    /** Throws unless the current cell's value, which may be NaN, can be averaged. */
    void check(double value, InputRows rows, Column column) {
        if (nps || Math.abs(value) >= NonFinishers.MARK) {
            checkClosely(value, rows, column);
        }
    }

    private void checkClosely(double value, InputRows rows, Column column) {
        String orBlank = ", or add it to " + source.setting(Setting.NOT_RATED) + " to leave it out.";
        if (Math.abs(value) >= NonFinishers.MARK) {
            throw new RankingException(Source.found(rows, column)
                    + (value == NonFinishers.MARK ? ", which means behind all others" : ", which is infinite")
                    + ", so there is no average. To rank by position, " + source.choose(Criterion.CPDP)
                    + ". Otherwise correct it" + orBlank);
        }
        if (!Double.isNaN(value)
                && !source.worths().awaitAllRows()
                && !fitsNps(source.worths().of(value))) {
            throw new RankingException(Source.found(rows, column) + ", but NPS needs whole numbers from 0 to 10. If"
                    + " the column is on another scale, " + source.choose(Criterion.MEAN) + ". Otherwise correct it"
                    + orBlank);
        }
    }

    private static boolean fitsNps(double value) {
        return value >= 0 && value <= TOP_OF_NPS && value % 1 == 0;
    }

    /** Takes the columns once all their rows are read. */
    void checkRange(List<ValueColumn> columns) {
        if (!nps) {
            return;
        }
        DoubleSummaryStatistics range = columns.stream()
                .flatMapToDouble(column -> DoubleStream.of(column.min(), column.max(), column.code()))
                .filter(Double::isFinite)
                .map(source.worths()::of)
                .summaryStatistics();
        String answers = "The answers in " + (columns.size() == 1 ? "column " : "columns ")
                + Column.list(source.plan().valueColumns());
        if (range.getCount() > 0
                && (range.getMax() <= TOP_OF_SHORT_SCALE || source.worths().awaitAllRows())) {
            throw new RankingException(otherScale(answers, range, source));
        }
        if (range.getMin() >= 1 && range.getMax() <= TOP_OF_LONGER_SCALE && range.getCount() > 0) {
            source.warn(Warning.Kind.SUSPECT_COLUMN, otherScale(answers, range, source));
        }
    }

    /** The same for a tally, which states all the answers of its scale. */
    static void checkScale(Collection<Double> worths, String answers, Source source) {
        DoubleSummaryStatistics range =
                worths.stream().mapToDouble(worth -> worth).summaryStatistics();
        if (isNps(source)
                && (range.getMax() < FIRST_PROMOTER || !worths.stream().allMatch(Demands::fitsNps))) {
            throw new RankingException(otherScale(answers, range, source));
        }
    }

    private static String otherScale(String answers, DoubleSummaryStatistics range, Source source) {
        return answers + " run from " + CellText.show(range.getMin()) + " to " + CellText.show(range.getMax())
                + ", but NPS needs a scale of whole numbers from 0 to 10, on which 9 and 10 are promoters. On another"
                + " scale, " + source.choose(Criterion.TOP_TWO) + " or " + source.choose(Criterion.MEAN) + ".";
    }

    /** A mean of several answers is no answer, so it cannot be sorted into a box. */
    static void refuseMeans(Source source, String fact, String fix) {
        Criterion criterion = source.wanted().criterion();
        if (criterion.isAverage() && criterion != Criterion.MEAN && source.keepsValues()) {
            throw new RankingException(Words.quote(criterion.label()) + " counts single answers, but " + fact + ". "
                    + fix + ", or " + source.choose(Criterion.MEAN) + ".");
        }
    }
}
