package org.rankconfidence.cli.simulate;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.rankconfidence.Criterion;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;

/**
 * Ranks each sample under each criterion with both methods, in that order.
 *
 * @param criteria empty for all that suit each population
 */
record CoverageStudy(List<Criterion> criteria, RankOptions options, boolean ignoresDesign)
        implements Simulation.Study<Tally, IntervalResult> {
    static Stream<RankOptions> ways(List<Criterion> criteria, RankOptions options) {
        return criteria.stream()
                .flatMap(criterion -> Stream.of(Method.values())
                        .map(method -> options.withCriterion(criterion).withMethod(method)));
    }

    private Stream<RankOptions> ways(Cell cell) {
        return ways(cell.population().criteriaAmong(criteria), options);
    }

    @Override
    public List<Tally> tallies(Cell cell) {
        return ways(cell).map(way -> new Tally(cell, way)).toList();
    }

    @Override
    public List<IntervalResult> results(Cell cell, Random random) {
        Sample drawn = cell.population().sampler().draw(cell.size(), random);
        Sample sample = ignoresDesign ? drawn.withoutDesign() : drawn;
        return ways(cell).map(sample::intervals).toList();
    }

    @Override
    public void add(Tally tally, IntervalResult result) {
        tally.add(result);
    }
}
