package org.rankconfidence.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** A cell that says yes or no. */
public final class Flag {
    private static final int LONGEST = 24;

    private Flag() {}

    /** 1 or 0, which a blank is too; -1 where one column marks both ends; NaN for any other clean text. */
    public static double of(String text) {
        double number = CellText.number(text);
        if (number == 0 || Math.abs(number) == 1) {
            return number;
        }
        return CellText.isBlank(text) ? 0 : ofWord(text);
    }

    /** 1 for a word that means yes, 0 for one that means no, and else NaN. */
    static double ofWord(String text) {
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        Phrases phrases = Phrases.of(text.toLowerCase(Locale.ROOT));
        return phrases.is("yes") ? 1 : phrases.is("no") ? 0 : Double.NaN;
    }

    /** 1 for a good outcome such as "Pass", 0 for a bad one such as "Fail", and else NaN. */
    static double ofOutcome(String text) {
        Phrases phrases = Phrases.of(text.length() > LONGEST ? "" : text.toLowerCase(Locale.ROOT));
        return phrases.is("good") ? 1 : phrases.is("bad") ? 0 : Double.NaN;
    }

    /** Whether they are just a good and a bad outcome, however each is capitalised. */
    static boolean areOutcomes(Collection<String> texts) {
        List<String> distinct =
                texts.stream().map(CellText::fold).distinct().limit(3).toList();
        return distinct.size() == 2 && ofOutcome(distinct.get(0)) + ofOutcome(distinct.get(1)) == 1;
    }

    /** "X" and "Y" can both mean yes, but together they are names. */
    static boolean areLetters(Collection<String> texts) {
        return texts.stream()
                        .filter(text -> text.length() == 1 && Character.isLetter(text.charAt(0)) && ofWord(text) == 1)
                        .map(CellText::fold)
                        .distinct()
                        .count()
                > 1;
    }
}
