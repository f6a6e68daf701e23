package org.rankconfidence.cli.simulate;

import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.Verdict;

/** What happened to the comparisons of one cell, with one share of people who answer twice. */
final class ChangeTally {
    private final Cell cell;
    private final double returning;
    private final String mover;
    private int samples;
    private int held;
    private int found;
    private int intervals;
    private double widths;

    ChangeTally(Cell cell, double returning) {
        this.cell = cell;
        this.returning = returning;
        this.mover = Sample.name(ChangeStudy.mover(cell.population().sampler().truth()));
    }

    void add(ComparisonGroup unchanged, ComparisonGroup moved) {
        samples++;
        held += unchanged.changes().stream().allMatch(row -> row.low() <= 0 && row.high() >= 0) ? 1 : 0;
        intervals += unchanged.changes().size();
        widths += unchanged.changes().stream()
                .mapToDouble(row -> row.high() - row.low())
                .sum();
        found += moved.changes().stream().anyMatch(row -> row.entity().equals(mover) && row.verdict() == Verdict.HIGHER)
                ? 1
                : 0;
    }

    Cell cell() {
        return cell;
    }

    double returning() {
        return returning;
    }

    /** How often all the intervals held 0 where nothing changed. */
    double coverage() {
        return (double) held / samples;
    }

    /** In places, where nothing changed. */
    double meanWidth() {
        return widths / Math.max(1, intervals);
    }

    /** How often the entity that gained a place was called higher. */
    double power() {
        return (double) found / samples;
    }
}
