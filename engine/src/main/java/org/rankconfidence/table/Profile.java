package org.rankconfidence.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rankconfidence.work.Limits;

/** What the sample shows of one column. */
public final class Profile {
    private static final int MOST_ANSWERS = 60;
    /** A flag column may hold one slip in this many cells. */
    private static final int CELLS_PER_SLIP = 20;

    private static final Pattern NUMBER_AND_LETTER = Pattern.compile("\\d+[a-z]");

    private final Column column;
    private final Sample sample;
    /** There, "won" and "lost" pick a side. */
    private final boolean namesWinners;

    private final SortedMap<String, Integer> texts = new TreeMap<>();
    private final Set<String> lasts = new TreeSet<>();
    private final Set<String> absences = new TreeSet<>();
    private final Notation notation;
    private final double[] values;
    /** The finite values. */
    private final double[] sorted;

    private int numbers;
    private int words;

    Profile(Column column, Sample sample, ValueParser parser, boolean ofGames) {
        this.namesWinners = ofGames || column.suggests(Meaning.WINNER, Meaning.LOSER);
        this.column = column;
        this.sample = sample;
        for (int row = 0; row < sample.size(); row++) {
            double number = sample.number(row, column.index());
            if (!Double.isNaN(parser.ofNumber(number))) {
                numbers++;
            } else {
                tally(sample.text(row, column), parser);
            }
        }
        if (filled() == 0) {
            tally(sample.witness(column.index()), parser);
        }
        setAsideNonResults(parser);
        this.notation = words == 0 || parser.hasScale() ? Notation.PLAIN : notationOfWords();
        ValueParser own = parser.in(notation);
        this.values = new double[sample.size()];
        int count = 0;
        double[] present = new double[sample.size()];
        for (int row = 0; row < values.length; row++) {
            double number = sample.number(row, column.index());
            values[row] = Double.isNaN(number) ? own.ofText(sample.text(row, column)) : own.ofNumber(number);
            present[count] = values[row];
            count += Double.isFinite(values[row]) ? 1 : 0;
        }
        this.sorted = Arrays.copyOf(present, count);
        Arrays.sort(sorted);
    }

    private void tally(String text, ValueParser parser) {
        if (!text.isEmpty() && !Double.isNaN(parser.ofText(text))) {
            numbers++;
        } else if (!parser.isBlankEvenAmongNames(text)) {
            words++;
            texts.merge(text, 1, Integer::sum);
        }
    }

    /** Among results, "DNF" and "absent" are no words. Among names, "NC" and "DNS" are names. */
    private void setAsideNonResults(ValueParser parser) {
        Map<String, Integer> aside = new HashMap<>();
        texts.forEach((text, count) -> {
            if (parser.isLast(text) || parser.isAbsent(text)) {
                aside.put(text, count);
            }
        });
        if (aside.isEmpty()) {
            return;
        }
        int cells = aside.values().stream().mapToInt(Integer::intValue).sum();
        texts.keySet().removeAll(aside.keySet());
        words -= cells;
        if (words > numbers && notationOfWords().equals(Notation.TEXT)) {
            texts.putAll(aside);
            words += cells;
        } else {
            aside.keySet().forEach(text -> (parser.isLast(text) ? lasts : absences).add(text));
        }
    }

    private Notation notationOfWords() {
        if (texts.keySet().stream().anyMatch(Durations::isPlainlyOne)
                && 2 * (count(Durations::isOne) + numbers) > filled()) {
            return Notation.ofDurations(texts.keySet());
        }
        Optional<String> sign = commonest(text -> Unit.of(text).map(Unit::sign));
        if (sign.isPresent() && 2 * count(text -> Unit.of(text).isPresent()) > filled()) {
            return new Notation(Notation.Kind.UNIT, sign.get());
        }
        if (texts.size() <= MOST_ANSWERS) {
            int unanswered = count(KnownAnswer::meansNoAnswer);
            if (numbers == 0 && !namesWinners && Flag.areOutcomes(texts.keySet())) {
                return Notation.OUTCOME;
            }
            if (holdsFlags(unanswered)) {
                return Notation.FLAG;
            }
            int worded = count(text -> WordedNumber.of(text).isPresent());
            // Among plain numbers, "1e" is a slip.
            boolean slips = worded <= numbers
                    && worded == count(text -> NUMBER_AND_LETTER.matcher(text).matches());
            if (worded > 0 && !slips && 3 * (worded + numbers + unanswered) >= 2 * filled() && labelsAreConsistent()) {
                return Notation.WORDED;
            }
            int known = count(text -> KnownAnswer.of(text).isPresent());
            if (known > 0 && 2 * (known + unanswered) > filled()) {
                Optional<String> family = commonest(
                        text -> KnownAnswer.of(text).map(KnownAnswer::family).filter(name -> !name.isEmpty()));
                return new Notation(Notation.Kind.KNOWN_SCALE, family.orElse(""));
            }
        }
        // A few words among numbers are slips, which the reader reports with their rows.
        int numberLike = numberLike();
        return 2 * (numbers + numberLike) >= words - numberLike ? Notation.PLAIN : Notation.TEXT;
    }

    private boolean holdsFlags(int unanswered) {
        int flags = count(text -> !Double.isNaN(Flag.ofWord(text)));
        if (flags == 0 || Flag.areLetters(texts.keySet())) {
            return false;
        }
        int bits = 0;
        for (int row = 0; row < sample.size(); row++) {
            bits += Notation.FLAG.takes(sample.number(row, column.index())) ? 1 : 0;
        }
        return flags >= bits && CELLS_PER_SLIP * (filled() - flags - bits - unanswered) <= filled();
    }

    /** On a scale, a number has one label or none. "3 maybe" beside a plain 3 is a remark. */
    private boolean labelsAreConsistent() {
        Map<Double, String> labels = new HashMap<>();
        for (int row = 0; row < sample.size(); row++) {
            labels.put(sample.number(row, column.index()), "");
        }
        return texts.keySet().stream()
                .flatMap(text -> WordedNumber.of(text).stream())
                .allMatch(worded -> {
                    String label = worded.place() ? "place" : worded.label();
                    return labels.computeIfAbsent((double) worded.value(), value -> label)
                            .equals(label);
                });
    }

    private Optional<String> commonest(Function<String, Optional<String>> feature) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        texts.forEach((text, count) -> feature.apply(text).ifPresent(key -> counts.merge(key, count, Integer::sum)));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** How many of its cells hold text that passes the test. */
    public int count(Predicate<String> test) {
        return texts.entrySet().stream()
                .filter(entry -> test.test(entry.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    public Notation notation() {
        return notation;
    }

    /** Its distinct texts, other than numbers, blanks, lasts, absences and answers on the user's scale. */
    public Set<String> texts() {
        return texts.keySet();
    }

    /** Its distinct texts that mean behind all others, such as "DNF". */
    public Set<String> lasts() {
        return lasts;
    }

    /** Its distinct texts that are blanks because they tell of an absence, such as "DNS". */
    public Set<String> absences() {
        return absences;
    }

    /** How many cells hold plain numbers, or answers on the user's scale. */
    public int numbers() {
        return numbers;
    }

    public int words() {
        return words;
    }

    /** How many cells hold text like "1,5", which was meant as a number. "3M" and "10 mg" are names. */
    public int numberLike() {
        return count(text -> CellText.resemblesNumber(text)
                && !CellText.isDate(text)
                && !Character.isLetter(text.charAt(text.length() - 1)));
    }

    public int filled() {
        return numbers + words;
    }

    public boolean holdsDates() {
        return 2 * count(CellText::isDate) > filled();
    }

    /** The cell's value in its own notation, or NaN. */
    public double value(int row) {
        return values[row];
    }

    public boolean hasValues() {
        return sorted.length > 0;
    }

    public double min() {
        return hasValues() ? sorted[0] : Double.NaN;
    }

    public double max() {
        return hasValues() ? sorted[sorted.length - 1] : Double.NaN;
    }

    public double median() {
        return hasValues() ? sorted[sorted.length / 2] : Double.NaN;
    }

    /** Whether it has values, and all are multiples of the step. */
    public boolean movesInSteps(double step) {
        for (double value : sorted) {
            if (value != step * Math.rint(value / step)) {
                return false;
            }
        }
        return hasValues();
    }

    public int distinct() {
        int count = notation.kind() == Notation.Kind.TEXT || notation.kind() == Notation.Kind.PLAIN ? texts.size() : 0;
        for (int i = 0; i < sorted.length; i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }

    public boolean repeats() {
        return distinct() < filled();
    }

    /** Whether its values, taken together, are the ranks 1 to k, with ties or without. */
    public boolean isRanking() {
        boolean nearly = movesInSteps(1) && min() >= 1 && 10 * distinct() >= 9 * filled();
        if (!sample.isWhole()) {
            return nearly && max() <= Limits.ENTITIES;
        }
        if (nearly && min() == 1 && sorted.length >= 10 && max() <= 1.1 * sorted.length) {
            return true;
        }
        int from = 0;
        while (from < sorted.length) {
            int to = from + 1;
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            if (sorted[from] != from + 1 && 2 * sorted[from] != from + 1 + to) {
                return false;
            }
            from = to;
        }
        return sorted.length >= 2 && 2 * distinct() > sorted.length;
    }
}
