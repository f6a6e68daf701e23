package org.rankconfidence.cli.sheet;

import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.message.Phrases;

/** Says so where a sheet has no rows, no header, a short one, or more than a title above it. */
final class HeaderChecks {
    private HeaderChecks() {}

    static void check(Sample sample, Doubts doubts) {
        Sheet sheet = sample.sheet();
        refuseEmpty(sample);
        SampleRow header = sample.header();
        if (!sample.above().isEmpty() && !isPlainTitle(sample)) {
            doubts.add(
                    Doubts.Kind.SKIPPED_LINES,
                    "The column names were taken from " + sheet.place(header.line()) + ", and the text above it, from "
                            + Phrases.quote(sample.above().get(0).firstText()) + " on, was skipped. "
                            + "If that is wrong, make the first " + sheet.lineName() + " name every column.");
        }
        if (sample.hasRowNames()) {
            doubtRowNames(sample, doubts);
        } else if (sample.headerLooksLikeData()) {
            String line =
                    sheet.openingPlace(header.line()) + ", which starts with " + Phrases.quote(header.firstText());
            if (header.repeatsNumber()) {
                throw new RankingException(line + ", holds data where the column names belong. "
                        + "Add a header row above it, with a different name for each column.");
            }
            doubts.add(
                    Doubts.Kind.NO_HEADER,
                    line + ", was read as the column names but looks like data. "
                            + "If it is data, add a header row above it.");
        }
    }

    private static void refuseEmpty(Sample sample) {
        if (sample.isEmpty() || sample.below().isEmpty()) {
            Sheet sheet = sample.sheet();
            String subject = "The " + (sheet.part().isEmpty() ? "file" : sheet.part());
            String state = sample.isEmpty()
                    ? " is empty"
                    : " has no rows below " + sheet.place(sample.header().line());
            throw sample.fault()
                    .orElseGet(() -> new RankingException(subject + state + ". It needs a " + sheet.lineName()
                            + " of column names, and then the rows to rank."));
        }
    }

    /** R quotes its names by default. Otherwise the extra cell may be the last, or half of another. */
    private static void doubtRowNames(Sample sample, Doubts doubts) {
        SampleRow first = sample.below().get(0);
        if (!sample.header().quoted() || !first.quoted()) {
            doubts.add(
                    Doubts.Kind.ROW_NAMES,
                    "The header has one name fewer than the rows have cells, so the first cell was read as the row's "
                            + "name, as R writes it: " + Phrases.quote(first.cell(0)) + " has "
                            + Phrases.quote(first.cell(1)) + " under "
                            + Phrases.quote(sample.header().cell(0))
                            + ". If that is wrong, give every column a name; or"
                            + sample.sheet().strayAdvice() + ".");
        }
    }

    /** A lone cell may instead be the name of a column of lists, unless a gap or numbers set the header apart. */
    private static boolean isPlainTitle(Sample sample) {
        return sample.above().stream().allMatch(row -> row.filled() == 1)
                && !sample.header().hasValue()
                && (sample.header().emptyAbove() > 0 || sample.below().stream().anyMatch(SampleRow::hasValue));
    }
}
