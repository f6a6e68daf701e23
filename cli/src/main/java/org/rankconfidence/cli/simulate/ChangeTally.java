package org.rankconfidence.cli.simulate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;

/** What happened to the comparisons of one cell by one criterion, with one share of people who answer twice. */
final class ChangeTally {
    private final Cell cell;
    private final Criterion criterion;
    private final double returning;
    private final Sampler sampler;
    private int samples;
    private int held;
    private int unwarnedMisses;
    private int moves;
    private int found;
    private int intervals;
    private double widths;

    ChangeTally(Cell cell, Criterion criterion, double returning) {
        this.cell = cell;
        this.criterion = criterion;
        this.returning = returning;
        this.sampler = cell.population().sampler();
    }

    /** Nothing changed in the result's first group. In its second, if it has one, the mover gained a place. */
    void add(ComparisonResult result) {
        List<RankChange> unchanged = result.groups().get(0).changes();
        boolean allHeld = unchanged.stream().allMatch(row -> row.low() <= 0 && row.high() >= 0);
        samples++;
        held += allHeld ? 1 : 0;
        unwarnedMisses += allHeld || sampler.isCautioned(result.warnings()) ? 0 : 1;
        for (RankChange row : unchanged) {
            if (row.hasLimits()) {
                intervals++;
                widths += row.high() - row.low();
            }
        }
        if (result.groups().size() > 1) {
            String mover = Sample.name(ChangeStudy.mover(sampler.truth()));
            Verdict gain = criterion.isAverage() ? Verdict.LOWER : Verdict.HIGHER;
            moves++;
            found += result.groups().get(1).changes().stream()
                            .anyMatch(row -> row.entity().equals(mover) && row.verdict() == gain)
                    ? 1
                    : 0;
        }
    }

    Cell cell() {
        return cell;
    }

    Criterion criterion() {
        return criterion;
    }

    double returning() {
        return returning;
    }

    /** How often all the intervals held 0 where nothing changed. */
    double coverage() {
        return (double) held / samples;
    }

    double unwarnedMisses() {
        return (double) unwarnedMisses / samples;
    }

    /** In places or in the values' units, where nothing changed; null if no interval had limits. */
    @Nullable
    Double meanWidth() {
        return intervals == 0 ? null : widths / intervals;
    }

    /** How often the entity that gained a place was found to; null in a population where none does. */
    @Nullable
    Double power() {
        return moves == 0 ? null : (double) found / moves;
    }
}
