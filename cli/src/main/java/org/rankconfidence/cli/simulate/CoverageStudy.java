package org.rankconfidence.cli.simulate;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.rankconfidence.Criterion;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Method;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;

/** Ranks each sample under each criterion with both methods, in that order. */
record CoverageStudy(List<Criterion> criteria, RankOptions options, boolean ignoresDesign)
        implements Simulation.Study<Tally, IntervalResult> {
    private Stream<RankOptions> ways() {
        return criteria.stream()
                .flatMap(criterion -> Stream.of(Method.values())
                        .map(method -> options.withCriterion(criterion).withMethod(method)));
    }

    @Override
    public List<Tally> tallies(Cell cell) {
        return ways().map(way -> new Tally(cell, way)).toList();
    }

    @Override
    public List<IntervalResult> results(Cell cell, Random random) {
        Sample drawn = cell.population().sampler().draw(cell.size(), random);
        Sample sample = ignoresDesign ? drawn.withoutDesign() : drawn;
        return ways().map(way -> RankConfidence.intervals(sample.table(), sample.data(), way, Simulation.ONE_THREAD))
                .toList();
    }

    @Override
    public void add(Tally tally, IntervalResult result) {
        tally.add(result);
    }
}
