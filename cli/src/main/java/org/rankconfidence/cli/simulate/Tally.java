package org.rankconfidence.cli.simulate;

import java.util.List;
import java.util.stream.IntStream;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;

/** What happened to one kind of interval over the samples of one cell. */
final class Tally {
    private final Cell cell;
    private final RankOptions options;
    private final Sampler sampler;
    private final Truth truth;
    private final int[] rated;
    private final int[] heldAlone;
    private int samples;
    private int held;
    private int warned;
    private int unwarnedMisses;
    private double widths;

    Tally(Cell cell, RankOptions options) {
        this.sampler = cell.population().sampler();
        Chances chances = sampler.truth();
        this.cell = cell;
        this.options = options;
        this.truth = new Truth(chances);
        this.rated = new int[chances.entities()];
        this.heldAlone = new int[rated.length];
    }

    void add(IntervalResult result) {
        List<RankInterval> rows = result.groups().get(0).ranked();
        int[] entities =
                rows.stream().mapToInt(row -> Sample.entity(row.entity())).toArray();
        int[] trueRanks = truth.ranks(options.criterion(), entities);
        boolean allHeld = true;
        for (int at = 0; at < entities.length; at++) {
            RankInterval row = rows.get(at);
            allHeld &= row.simultaneous().contains(trueRanks[at]);

            rated[entities[at]]++;
            heldAlone[entities[at]] += row.individual().contains(trueRanks[at]) ? 1 : 0;
        }
        boolean wasWarned = sampler.isCautioned(result.warnings());
        samples++;
        widths += (double) rows.stream()
                        .mapToInt(row -> row.simultaneous().width())
                        .sum()
                / entities.length;
        held += allHeld ? 1 : 0;
        warned += wasWarned ? 1 : 0;
        unwarnedMisses += allHeld || wasWarned ? 0 : 1;
    }

    Cell cell() {
        return cell;
    }

    RankOptions options() {
        return options;
    }

    int entities() {
        return rated.length;
    }

    double[] trueScores() {
        return truth.scores(options.criterion(), IntStream.range(0, entities()).toArray());
    }

    /** How often all the simultaneous intervals held. */
    double coverage() {
        return (double) held / samples;
    }

    /** How often an entity's individual interval held, over the samples that rated it; NaN if none did. */
    double individualCoverage(int entity) {
        return (double) heldAlone[entity] / rated[entity];
    }

    double lowestIndividualCoverage() {
        return IntStream.range(0, entities())
                .filter(entity -> rated[entity] > 0)
                .mapToDouble(this::individualCoverage)
                .min()
                .orElseThrow();
    }

    double meanWidth() {
        return widths / samples;
    }

    /** How often the result said that its intervals may not hold. */
    double warned() {
        return (double) warned / samples;
    }

    double unwarnedMisses() {
        return (double) unwarnedMisses / samples;
    }
}
