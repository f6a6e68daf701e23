package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells from the answers that occur which scale they were offered on. A shape lists a scale's steps from the worst up,
 * each with the levels of {@link KnownAnswer} that can stand there. The first that fits is taken, and one that starts
 * with "=" fits only where all its steps occur.
 */
final class ScaleShapes {
    private static final List<String> SHORT = List.of("=-4 | 4", "-4 | 0 | 4");
    private static final String FOUR = "-6 -5 | -4 -3 -2 -1 | 1 2 3 4 | 5 6";
    private static final String FIVE = "-6 -5 | -4 -3 -2 -1 | 0 | 1 2 3 4 | 5 6";
    private static final String SIX = "-6 -5 | -4 -3 | -2 -1 | 1 2 | 3 4 | 5 6";
    private static final String SEVEN = "-6 -5 | -4 -3 | -2 -1 | 0 | 1 2 | 3 4 | 5 6";
    /** "Agree, somewhat agree, somewhat disagree, disagree", where the plain word is the end. */
    private static final List<String> MILD = List.of("=-4 | -2 | 2 | 4", "=-4 | -2 | 0 | 2 | 4");
    /** From "not at all" upwards. */
    private static final List<String> ONE_POLE =
            List.of("-6 -4 | -2 1 | 2 3 4 | 5 | 6 7", "-6 -4 | -2 1 | 2 3 | 4 | 5 6 7");

    private static final List<String> SHORT_ONE_POLE = List.of("=-6 -4 | 2 | 5", "=-6 -4 | 2 | 5 | 6 7");
    private static final List<String> QUALITY = List.of(
            "=-3 | 0 | 2",
            "-3 | -1 | 2 | 4",
            "-3 | -1 | 2 | 3 | 4",
            "-5 -4 | -3 | -1 0 | 2 | 3 4",
            "-5 -4 -3 | -2 | 0 | 1 2 | 3 4",
            "-3 | 0 | 2 | 3 | 4",
            "-5 -4 | -3 | -1 0 | 2 | 3 | 4 5");
    private static final List<String> FREQUENCY = List.of(
            "-4 | -3 -2 | -1 0 | 1 | 2 3 4", "-4 | -3 -2 | -1 0 | 1 2 3 | 4", "-4 | -3 -2 | -1 | 0 | 1 | 2 3 | 4");

    private ScaleShapes() {}

    /** Takes distinct levels from the lowest up. Where no usual scale has them all, they are the scale. */
    static List<List<Integer>> of(String family, List<Integer> levels) {
        return shapes(family, levels).stream()
                .filter(shape -> fits(shape, levels))
                .findFirst()
                .map(ScaleShapes::steps)
                .orElseGet(() -> levels.stream().map(List::of).toList());
    }

    private static List<String> shapes(String family, List<Integer> levels) {
        if (family.equals(KnownAnswer.QUALITY)) {
            return QUALITY;
        }
        if (family.equals(KnownAnswer.FREQUENCY)) {
            return FREQUENCY;
        }
        // A scale has a middle, unless answers on both sides of it occur and it does not.
        boolean even = !levels.contains(0)
                && levels.stream().anyMatch(level -> level < 0)
                && levels.stream().anyMatch(level -> level > 0);
        List<String> shapes = new ArrayList<>(SHORT);
        shapes.addAll(MILD);
        boolean twoPoles = family.equals(KnownAnswer.AGREEMENT);
        if (!twoPoles) {
            shapes.addAll(SHORT_ONE_POLE);
        }
        shapes.add(even ? FOUR : FIVE);
        if (!twoPoles) {
            shapes.addAll(ONE_POLE);
        }
        shapes.add(even ? SIX : SEVEN);
        return shapes;
    }

    private static boolean fits(String shape, List<Integer> levels) {
        List<List<Integer>> steps = steps(shape);
        long used = steps.stream()
                .filter(step -> step.stream().anyMatch(levels::contains))
                .count();
        return used == levels.size() && (!shape.startsWith("=") || used == steps.size());
    }

    private static List<List<Integer>> steps(String shape) {
        return Stream.of(shape.replace("=", "").split(" \\| "))
                .map(step -> Stream.of(step.split(" ")).map(Integer::valueOf).toList())
                .toList();
    }
}
