package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;

/** How far a set of columns, or of rows, hold the same kind of thing. */
enum Likeness {
    /** Ranks, or ratings on one scale. */
    ONE_SCALE,
    /** Numbers of about one size, with no names that set them apart. */
    SIMILAR,
    /** Numbers of very different sizes. */
    DISTANT,
    /** Their names or units say that they measure different things. */
    UNLIKE;

    private static final int MOST_COMPARED = 200;
    private static final int WIDEST_RATIO = 5;
    private static final int LONGEST_SCALE = 100;

    private static final List<Meaning> COUNTS =
            List.of(Meaning.TRIALS, Meaning.SUCCESSES, Meaning.COUNT, Meaning.VOTES, Meaning.WINS, Meaning.LOSSES);
    private static final List<Meaning> QUANTITIES =
            List.of(Meaning.AMOUNT, Meaning.RATE, Meaning.PERSONAL, Meaning.GAME_SCORE);

    static Likeness of(Kinds kinds, List<Column> all) {
        List<Column> columns = all.stream()
                .limit(MOST_COMPARED)
                .filter(column -> kinds.profile(column).hasValues())
                .toList();
        if (columns.size() < 2
                || kinds.table.parser().hasScale()
                || columns.stream()
                        .allMatch(column -> kinds.profile(column).notation().isWorded())) {
            return ONE_SCALE;
        }
        boolean units = columns.stream()
                                .map(column -> kinds.profile(column).notation())
                                .distinct()
                                .count()
                        > 1
                && columns.stream()
                        .anyMatch(column ->
                                kinds.is(column, Notation.Kind.UNIT) || kinds.is(column, Notation.Kind.DURATION));
        return units
                ? UNLIKE
                : of(
                        columns.stream().map(Column::name).toList(),
                        columns.stream().map(kinds::valuesOf).toList(),
                        all.size());
    }

    /** Takes each one's name and values, and how many there are in all. */
    static Likeness of(List<String> names, List<double[]> series, int count) {
        List<double[]> sorted = series.stream()
                .map(values ->
                        Arrays.stream(values).filter(Double::isFinite).sorted().toArray())
                .filter(values -> values.length > 0)
                .toList();
        List<String> own = ownWords(names);
        long counts = own.stream().filter(words -> mentionsAny(words, COUNTS)).count();
        // In a tasting, how bitter and how well liked are on one scale, and still not alike.
        if (own.stream().anyMatch(Meaning.SENSATION::occursIn) && own.stream().anyMatch(Meaning.LIKING::occursIn)) {
            return UNLIKE;
        }
        if (sorted.size() < 2 || (2 * counts < own.size() && areOnOneScale(sorted, count))) {
            return ONE_SCALE;
        }
        long measures = own.stream()
                .filter(words -> mentionsAny(words, COUNTS)
                        || mentionsAny(words, QUANTITIES)
                        || Praise.suggestedBy(words).isPresent())
                .count();
        long rounded = sorted.stream()
                .filter(values -> Arrays.stream(values).allMatch(value -> value % 0.5 == 0))
                .count();
        boolean precisionsDiffer = rounded > 0
                && rounded < sorted.size()
                && sorted.stream().allMatch(values -> values.length >= Kinds.LARGEST_RATING);
        if (3 * measures >= own.size() || precisionsDiffer) {
            return UNLIKE;
        }
        double[] sizes = sorted.stream()
                .mapToDouble(values ->
                        Math.max(Math.abs(values[values.length / 4]), Math.abs(values[3 * values.length / 4])))
                .sorted()
                .toArray();
        return sizes[sizes.length - 1] <= WIDEST_RATIO * sizes[0] ? SIMILAR : DISTANT;
    }

    boolean isAlike() {
        return this == ONE_SCALE || this == SIMILAR;
    }

    /** The words that all the columns' names have, in the order of the first. */
    static List<String> sharedWords(List<Column> columns) {
        return shared(columns.stream().limit(MOST_COMPARED).map(Column::name).toList());
    }

    private static List<String> shared(List<String> names) {
        List<String> shared = new ArrayList<>(words(names.get(0)));
        for (int at = 1; at < names.size() && !shared.isEmpty(); at++) {
            shared.retainAll(words(names.get(at)));
        }
        return shared;
    }

    /** "Sales North" and "Sales South" differ in no word for a quantity. */
    private static List<String> ownWords(List<String> names) {
        List<String> shared = shared(names);
        return names.stream()
                .map(name -> words(name).stream()
                        .filter(word -> !shared.contains(word))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static List<String> words(String name) {
        return List.of(Meaning.wordsOfAnyLength(name).split(" "));
    }

    private static boolean mentionsAny(String words, List<Meaning> meanings) {
        return meanings.stream().anyMatch(meaning -> meaning.occursIn(words));
    }

    /** Small steps up to 10 or to their number, but for a code such as 99; or whole numbers to 100 that all mingle. */
    private static boolean areOnOneScale(List<double[]> sorted, int count) {
        int top = Math.max(Kinds.LARGEST_RATING, count);
        double highestMin =
                sorted.stream().mapToDouble(values -> values[0]).max().orElseThrow();
        double lowestMax = sorted.stream()
                .mapToDouble(values -> values[values.length - 1])
                .min()
                .orElseThrow();
        return sorted.stream()
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> value % 0.5 == 0 && (Math.abs(value) <= top || Math.abs(value) % 100 == 99))
                || (highestMin < lowestMax
                        && sorted.stream()
                                .flatMapToDouble(Arrays::stream)
                                .allMatch(value -> value % 1 == 0 && value >= 0 && value <= LONGEST_SCALE));
    }
}
