package org.rankconfidence.table;

import java.util.Set;

/**
 * What a column's name says. Names that differ only in their numbers say the same, so they can share one.
 *
 * @param words as {@link Meaning} reads them, with 0 for each number
 * @param meanings what the whole name is
 * @param mentioned all that occurs in it
 * @param series what "Judge 1" and "Judge 2" have in common; empty for a name without a number
 * @param seriesOfRankers whether it is named like "Judge 3" or "J3"
 */
public record Heading(
        String words, Set<Meaning> meanings, Set<Meaning> mentioned, String series, boolean seriesOfRankers) {
    /** Takes the result of {@link #pattern}. */
    static Heading of(String pattern) {
        String words = Meaning.words(pattern);
        Phrases phrases = Phrases.of(pattern);
        String series =
                words.contains("0") ? words.replace("#", "").replace("0", "").strip() : "";
        return new Heading(
                words,
                Meaning.isShort(pattern) ? phrases.meanings(true) : Set.of(),
                phrases.meanings(false),
                series,
                !series.isEmpty()
                        && (Meaning.RANKER.fits(series) || Phrases.of(series).is("ranker-letter")));
    }

    /** The same for a name that says only this. */
    static Heading of(Meaning meaning) {
        return new Heading("", Set.of(meaning), Set.of(meaning), "", false);
    }

    /** A survey tool translates its bookkeeping columns' texts, but not their codes. */
    Heading withCode(Heading code) {
        boolean telling = meanings.isEmpty() ? !code.meanings.isEmpty() : code.meanings.contains(Meaning.SURVEY_RECORD);
        return telling ? new Heading(code.words, code.meanings, mentioned, code.series, code.seriesOfRankers) : this;
    }

    /** The name with 0 for each number. */
    static String pattern(String name) {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isDigit(name.charAt(i))) {
                pattern.append(name.charAt(i));
            } else if (i == 0 || !Character.isDigit(name.charAt(i - 1))) {
                pattern.append('0');
            }
        }
        return pattern.toString();
    }
}
