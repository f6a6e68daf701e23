package org.rankconfidence.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.work.Words;

/** Turns a cell into a value: its number, or its position on the text scale. */
public final class ValueParser {
    private static final int MOST_REMEMBERED = 1_000;

    private final Map<String, Double> scale;
    private final Map<String, Double> foldedScale;
    private final Set<String> notRated;
    private final Set<String> last;
    private final List<String> answers;
    private final Notation notation;
    /** Worded answers are few, and slow to make out. */
    private final Map<String, Double> remembered = new HashMap<>();

    private final double[] scaleNumbers;
    private final double[] notRatedNumbers;
    private final double[] lastNumbers;

    /** Throws if the scale is not usable. */
    public static ValueParser of(DataOptions options, Wording wording) {
        return new ValueParser(options, wording);
    }

    /** The same for a column that writes its values in this way. */
    public ValueParser in(Notation other) {
        return other.equals(notation) ? this : new ValueParser(this, other);
    }

    private ValueParser(ValueParser plain, Notation notation) {
        this.scale = plain.scale;
        this.foldedScale = plain.foldedScale;
        this.notRated = plain.notRated;
        this.last = plain.last;
        this.lastNumbers = plain.lastNumbers;
        this.answers = plain.answers;
        this.scaleNumbers = plain.scaleNumbers;
        this.notRatedNumbers = plain.notRatedNumbers;
        this.notation = notation;
    }

    private ValueParser(DataOptions options, Wording wording) {
        this.scale = new HashMap<>();
        this.foldedScale = new HashMap<>();
        this.notRated = new HashSet<>();
        this.notation = Notation.PLAIN;
        this.last = new HashSet<>();
        options.last().forEach(text -> last.add(CellText.foldTyped(text)));
        this.lastNumbers = last.stream()
                .mapToDouble(CellText::number)
                .filter(number -> !Double.isNaN(number))
                .toArray();
        this.answers = options.scale().stream().map(CellText::clean).toList();
        List<String> blanks = options.notRated().stream().map(CellText::clean).toList();
        scaleNumbers = answers.stream().mapToDouble(CellText::number).toArray();
        notRatedNumbers = blanks.stream()
                .mapToDouble(CellText::number)
                .filter(number -> !Double.isNaN(number))
                .toArray();
        blanks.forEach(text -> notRated.add(CellText.foldTyped(text)));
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
            if (isChosenAsLast(answer)) {
                throw new RankingException(Words.quote(answer) + " is in both " + name + " and "
                        + wording.name(Setting.LAST) + ". Remove it from one of them.");
            }
            // Where the scale tells "a" from "A", only the exact spelling counts.
            foldedScale.merge(CellText.foldTyped(answer), position, (first, second) -> Double.NaN);
        }
    }

    public boolean hasScale() {
        return scaleNumbers.length > 0;
    }

    /** Whether every number is its own value. */
    public boolean takesNumbersAsGiven() {
        return !hasScale() && notRatedNumbers.length == 0 && lastNumbers.length == 0 && notation.takesPlainNumbers();
    }

    /** The value of a number, or NaN if it is not rated, last or not on the scale. */
    public double ofNumber(double number) {
        if (!hasScale()) {
            return isNotRated(number) || isLast(number) || !notation.takes(number) ? Double.NaN : number;
        }
        for (int position = 0; position < scaleNumbers.length; position++) {
            if (scaleNumbers[position] == number) {
                return position + 1;
            }
        }
        return Double.NaN;
    }

    /** The value of clean text, or NaN if it has none. */
    public double ofText(String text) {
        if (!hasScale() && notation.kind() == Notation.Kind.PLAIN) {
            return ofNumber(CellText.number(text));
        }
        Double value = remembered.get(text);
        if (value == null) {
            value = text.length() > CellText.LONGEST ? Double.NaN : ofWords(text);
            if (remembered.size() < MOST_REMEMBERED && text.length() <= CellText.LONGEST) {
                remembered.put(text, value);
            }
        }
        return value;
    }

    private double ofWords(String text) {
        Double position = scale.getOrDefault(text, foldedScale.get(CellText.foldTyped(text)));
        if (position != null) {
            return position;
        }
        double worded = notation.valueOf(text);
        if (Double.isNaN(worded)) {
            return ofNumber(CellText.number(text));
        }
        return isBlank(text) || isChosenAsLast(text) ? Double.NaN : worded;
    }

    public Notation notation() {
        return notation;
    }

    /** Whether values are positions from best to worst, whatever the options say of the best end. */
    public boolean runsFromBest() {
        return hasScale() || notation.kind() == Notation.Kind.KNOWN_SCALE;
    }

    /** Whether clean text that has no value means blank in a column of values. */
    public boolean isBlank(String text) {
        return isBlankEvenAmongNames(text) || isAbsent(text);
    }

    boolean isBlankEvenAmongNames(String text) {
        if (isChosenAsLast(text)) {
            return isNotRated(text);
        }
        return CellText.isBlank(text)
                || isNotRated(text)
                || notation.meansBlank(text)
                || (notation.kind() != Notation.Kind.KNOWN_SCALE && isNotRated(notation.valueOf(text)));
    }

    /** Whether it is a word such as "DNS". Among names, it is a name. */
    public boolean isAbsent(String text) {
        // "Don't know" has no place on a scale, unless the user gives it one.
        boolean offScale = hasScale()
                && text.length() <= CellText.LONGEST
                && Double.isNaN(ofText(text))
                && KnownAnswer.meansNoAnswer(text);
        return (offScale || isWordFor(Meaning.ABSENT, text)) && !isChosenAsLast(text);
    }

    /** Whether clean text in a column of values means behind all others, as "DNF" does. It has no value. */
    public boolean isLast(String text) {
        return (isChosenAsLast(text) || isWordFor(Meaning.NON_FINISHER, text)) && !isNotRated(text);
    }

    /** The same for a code such as 999, which only the user can name. */
    public boolean isLast(double number) {
        for (double code : lastNumbers) {
            if (code == number) {
                return !isNotRated(number);
            }
        }
        return false;
    }

    private boolean isChosenAsLast(String text) {
        return !last.isEmpty()
                && text.length() <= CellText.LONGEST
                && (last.contains(CellText.foldTyped(text)) || isLast(CellText.number(text)));
    }

    /** An answer on the user's scale is nothing else. */
    private boolean isWordFor(Meaning meaning, String text) {
        return meaning.names(text) && !(hasScale() && foldedScale.containsKey(CellText.foldTyped(text)));
    }

    /** What this parser's values count for in an average, given all that occur. The highest number is best. */
    public AnswerWorths worths(Collection<Double> valuesSeen) {
        return worths(valuesSeen, Best.HIGHEST);
    }

    /** Takes the best end of numbers and flags. A scale of words has its own. */
    public AnswerWorths worths(Collection<Double> valuesSeen, Best best) {
        return hasScale() ? AnswerWorths.ofScale(answers) : AnswerWorths.of(notation, valuesSeen, best);
    }

    public boolean isNotRated(String text) {
        return !notRated.isEmpty()
                && text.length() <= CellText.LONGEST
                && (notRated.contains(CellText.foldTyped(text)) || isNotRated(CellText.number(text)));
    }

    public boolean isNotRated(double number) {
        for (double blank : notRatedNumbers) {
            if (blank == number) {
                return true;
            }
        }
        return false;
    }
}
