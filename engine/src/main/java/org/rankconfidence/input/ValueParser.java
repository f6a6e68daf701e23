package org.rankconfidence.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rankconfidence.DataOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.work.Words;

/** Turns a cell into a value: its number, or its position on the text scale. */
final class ValueParser {
    private final Map<String, Double> scale = new HashMap<>();
    private final Map<String, Double> foldedScale = new HashMap<>();
    private final Set<String> notRated = new HashSet<>();
    private final double[] scaleNumbers;
    private final double[] notRatedNumbers;

    /** Throws if the scale is not usable. */
    static ValueParser of(DataOptions options, Wording wording) {
        return new ValueParser(options, wording);
    }

    private ValueParser(DataOptions options, Wording wording) {
        List<String> answers = options.scale().stream().map(CellText::clean).toList();
        List<String> blanks = options.notRated().stream().map(CellText::clean).toList();
        scaleNumbers = answers.stream().mapToDouble(CellText::number).toArray();
        notRatedNumbers = blanks.stream()
                .mapToDouble(CellText::number)
                .filter(number -> !Double.isNaN(number))
                .toArray();
        blanks.forEach(text -> notRated.add(CellText.fold(text)));
        String name = wording.name(Setting.SCALE);
        if (answers.size() == 1) {
            throw new RankingException(name + " has only one answer, " + Words.quote(answers.get(0))
                    + ". List at least two, from best to worst"
                    + (wording == Wording.COMMAND_LINE ? ", separated by |." : "."));
        }
        for (String answer : answers) {
            double position = scale.size() + 1;
            double number = CellText.number(answer);
            if (answer.isEmpty()) {
                throw new RankingException("Answer " + (scale.size() + 1) + " of " + name + " is empty. Remove it.");
            }
            if (scale.put(answer, position) != null || ofNumber(number) < position) {
                throw new RankingException(name + " lists " + Words.quote(answer) + " twice. List each answer once.");
            }
            if (isNotRated(answer) || isNotRated(number)) {
                throw new RankingException(Words.quote(answer) + " is in both " + name + " and "
                        + wording.name(Setting.NOT_RATED) + ". Remove it from one of them.");
            }
            // Where the scale tells "a" from "A", only the exact spelling counts.
            foldedScale.merge(CellText.fold(answer), position, (first, second) -> Double.NaN);
        }
    }

    boolean hasScale() {
        return scaleNumbers.length > 0;
    }

    /** Whether every number is its own value. */
    boolean takesNumbersAsGiven() {
        return !hasScale() && notRatedNumbers.length == 0;
    }

    /** The value of a number, or NaN if it is not rated or not on the scale. */
    double ofNumber(double number) {
        if (!hasScale()) {
            return isNotRated(number) ? Double.NaN : number;
        }
        for (int position = 0; position < scaleNumbers.length; position++) {
            if (scaleNumbers[position] == number) {
                return position + 1;
            }
        }
        return Double.NaN;
    }

    /** The value of clean text, or NaN if it has none. */
    double ofText(String text) {
        Double position = scale.get(text);
        if (position == null && hasScale() && text.length() <= CellText.LONGEST) {
            position = foldedScale.get(CellText.fold(text));
        }
        return position != null ? position : ofNumber(CellText.number(text));
    }

    /** Whether clean text that has no value means blank. */
    boolean isBlank(String text) {
        return CellText.isBlank(text) || isNotRated(text);
    }

    boolean isNotRated(String text) {
        return !notRated.isEmpty()
                && text.length() <= CellText.LONGEST
                && (notRated.contains(CellText.fold(text)) || isNotRated(CellText.number(text)));
    }

    boolean isNotRated(double number) {
        for (double blank : notRatedNumbers) {
            if (blank == number) {
                return true;
            }
        }
        return false;
    }
}
