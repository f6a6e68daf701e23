package org.rankconfidence.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The marks, such as "DNF", that put an entity behind all others; and the absences, such as "DNS", that do not. */
public final class NonFinishers {
    /** Stands for such a mark among values. No table holds this number. */
    static final double MARK = Math.nextDown(Double.MAX_VALUE);

    private static final int MOST_BLANKS = 1_000;

    private final SortedSet<String> marks = new TreeSet<>();
    private final SortedSet<String> absences = new TreeSet<>();

    /** Texts that mean blank are few, and slow to make out. */
    private final Set<String> blanks = new HashSet<>();

    private boolean any;

    /** Returns {@link #MARK}. */
    double add(String text) {
        marks.add(text);
        any = true;
        return MARK;
    }

    void addBlank(String text, boolean absence) {
        if (blanks.size() < MOST_BLANKS && blanks.add(text) && absence) {
            absences.add(text);
        }
    }

    boolean isKnownBlank(String text) {
        return blanks.contains(text);
    }

    public List<String> absences() {
        return List.copyOf(absences);
    }

    boolean any() {
        return any;
    }

    /** Those that the table holds. */
    public List<String> marks() {
        return List.copyOf(marks);
    }

    /** Moves a ranker's marks behind its values, and returns how many values there are. */
    int moveBack(int[] entities, double[] values, int size) {
        if (!any) {
            return size;
        }
        int finishers = 0;
        for (int at = 0; at < size; at++) {
            if (values[at] != MARK) {
                int entity = entities[at];
                double value = values[at];
                entities[at] = entities[finishers];
                values[at] = values[finishers];
                entities[finishers] = entity;
                values[finishers++] = value;
            }
        }
        return finishers;
    }

    /** Gives the marks, which come last, a value behind even an infinite one. Lower is better. */
    static void putBehind(double[] values, int finishers, int size) {
        for (int at = 0; at < size; at++) {
            values[at] = at < finishers ? Math.min(values[at], Double.MAX_VALUE) : Double.POSITIVE_INFINITY;
        }
    }
}
