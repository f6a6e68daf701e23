package org.rankconfidence.cli.csv;

import java.util.List;
import org.rankconfidence.RankingException;

/** Says so where a file has no header, two of them, or more than a title above it. */
final class HeaderChecks {
    private static final String KEEP_ONE = "Keep one header row, with a different name for each column.";

    private HeaderChecks() {}

    static void check(Sample sample, Doubts doubts) {
        SampleRow header = sample.header();
        List<SampleRow> above = sample.above();
        if (!above.isEmpty() && sharesNames(above.get(above.size() - 1), header)) {
            throw new RankingException("The file has two header rows: lines "
                    + above.get(above.size() - 1).line() + " and " + header.line()
                    + " each hold a part of the column names. " + KEEP_ONE);
        }
        if (!above.isEmpty() && !isPlainTitle(sample)) {
            doubts.add(
                    Doubts.Kind.SKIPPED_LINES,
                    "The column names were taken from line " + header.line() + ", and the text above it, from "
                            + Phrases.excerpt(above.get(0).firstText()) + " on, was skipped. "
                            + "If that is wrong, make the first line name every column.");
        }
        if (sample.headerLooksLikeData()) {
            String line = "Line " + header.line() + ", which starts with " + Phrases.excerpt(header.firstText());
            if (header.repeatsNumber()) {
                throw new RankingException(line + ", holds data where the column names belong. "
                        + "Add a header row above it, with a different name for each column.");
            }
            doubts.add(
                    Doubts.Kind.NO_HEADER,
                    line + ", was read as the column names but looks like data. "
                            + "If it is data, add a header row above it.");
        }
        if (sample.hasSecondHeader()) {
            SampleRow second = sample.below().get(0);
            doubts.add(
                    Doubts.Kind.SECOND_HEADER,
                    "Line " + second.line() + ", which starts with " + Phrases.excerpt(second.firstText())
                            + ", looks like a second header row. " + KEEP_ONE);
        }
    }

    /** A lone cell may instead be the name of a column of lists, unless a gap or numbers set the header apart. */
    private static boolean isPlainTitle(Sample sample) {
        List<SampleRow> above = sample.above();
        boolean gap = above.get(above.size() - 1).line() + 1 < sample.header().line();
        return above.stream().allMatch(row -> row.filled() == 1)
                && !sample.header().hasValue()
                && (gap || sample.below().stream().anyMatch(SampleRow::hasValue));
    }

    /** Whether the row above names a column that the header leaves blank, as in a survey's export. */
    private static boolean sharesNames(SampleRow above, SampleRow header) {
        if (above.filled() < 2 || above.line() + 1 < header.line()) {
            return false;
        }
        for (int cell = 0; cell < above.start().size(); cell++) {
            if (!above.cell(cell).isEmpty() && header.cell(cell).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
