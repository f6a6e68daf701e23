package org.rankconfidence.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rankconfidence.Best;
import org.rankconfidence.ValueRange;

/**
 * What answers count for in an average. Words count from 1 for the worst of their scale, unless they carry numbers.
 * A number is its own worth.
 */
public final class AnswerWorths {
    /** By value; empty where each value is its own worth. */
    private final Map<Double, Double> worths;
    /** The worths that the scale is known to have. */
    private final NavigableSet<Double> steps;

    private final boolean highestIsBest;

    private AnswerWorths(Map<Double, Double> worths, Collection<Double> steps, boolean highestIsBest) {
        this.worths = worths;
        this.steps = new TreeSet<>(steps);
        this.highestIsBest = highestIsBest;
    }

    /** Takes the user's answers from best to worst, whose values are their positions. */
    static AnswerWorths ofScale(List<String> answers) {
        double[] carried = answers.stream().mapToDouble(AnswerWorths::numberIn).toArray();
        boolean falling = IntStream.range(1, carried.length).allMatch(at -> carried[at] < carried[at - 1]);
        boolean rising = IntStream.range(1, carried.length).allMatch(at -> carried[at] > carried[at - 1]);
        Map<Double, Double> worths = new HashMap<>();
        for (int at = 0; at < carried.length; at++) {
            worths.put(at + 1.0, falling || rising ? carried[at] : carried.length - at);
        }
        return new AnswerWorths(worths, worths.values(), !rising);
    }

    private static double numberIn(String answer) {
        return WordedNumber.of(answer).map(worded -> (double) worded.value()).orElse(CellText.number(answer));
    }

    static AnswerWorths of(Notation notation, Collection<Double> valuesSeen, Best best) {
        TreeSet<Double> seen = new TreeSet<>();
        valuesSeen.stream().filter(Double::isFinite).forEach(value -> seen.add(value + 0.0));
        if (notation.kind() == Notation.Kind.KNOWN_SCALE) {
            List<Integer> levels = seen.descendingSet().stream()
                    .map(value -> -value.intValue())
                    .toList();
            List<List<Integer>> shape = ScaleShapes.of(notation.detail(), levels);
            Map<Double, Double> worths = new HashMap<>();
            for (int step = 0; step < shape.size(); step++) {
                for (int level : shape.get(step)) {
                    worths.put((double) -level, step + 1.0);
                }
            }
            return new AnswerWorths(worths, worths.values(), true);
        }
        if (notation.kind() == Notation.Kind.FLAG) {
            seen.addAll(List.of(0.0, 1.0));
        } else if (notation.kind() == Notation.Kind.UNIT && notation.detail().startsWith("/")) {
            seen.add(CellText.number(notation.detail().substring(1)));
        }
        return new AnswerWorths(Map.of(), seen, best == Best.HIGHEST);
    }

    /** The same for numbers whose scale has these ends, which nobody need have used. */
    public AnswerWorths within(ValueRange range) {
        AnswerWorths wider = new AnswerWorths(worths, steps, highestIsBest);
        if (worths.isEmpty()) {
            wider.steps.addAll(List.of(range.low(), range.high()));
        }
        return wider;
    }

    /** The worth of a value that the parser gave, or NaN if it is not on the scale. */
    public double of(double value) {
        return worths.isEmpty() ? value : worths.getOrDefault(value + 0.0, Double.NaN);
    }

    /** It is false only where the numbers that answers carry, or are, have the lowest best. */
    public boolean highestIsBest() {
        return highestIsBest;
    }

    /** The worth of the scale's best answer, or NaN if there are no answers. */
    public double best() {
        return steps.isEmpty() ? Double.NaN : highestIsBest ? steps.last() : steps.first();
    }

    /** The worth of the next answer, whether or not anybody gave it. */
    public double secondBest() {
        Double next = highestIsBest ? steps.lower(best()) : steps.higher(best());
        boolean counted = worths.isEmpty() && steps.stream().allMatch(step -> step == Math.rint(step));
        return counted || next == null ? best() + (highestIsBest ? -1 : 1) : next;
    }

    public double worst() {
        return steps.isEmpty() ? Double.NaN : highestIsBest ? steps.first() : steps.last();
    }
}
