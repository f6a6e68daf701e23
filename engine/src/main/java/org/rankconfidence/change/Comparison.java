package org.rankconfidence.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.Measure;
import org.rankconfidence.RankChange;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** Compares one question's groups with its baseline, over the entities that both rated. */
final class Comparison<S extends Side<S>> {
    private final Cohort<S> baseline;
    private final Terms terms;
    private final Pairing pairing;
    private final ChangeIntervals intervals;
    private final ChangeWarnings warnings;

    /** Most groups rate the same entities, so the baseline's part of one comparison usually serves the next. */
    private @Nullable Kept<S> kept;

    /**
     * What is compared, and how surely.
     *
     * @param best the best end of the scores
     */
    record Terms(Criterion criterion, Measure measure, Best best, double confidence) {}

    private record Kept<S>(List<String> entities, S side, long bytes) {}

    private Comparison(Cohort<S> baseline, Terms terms, Warnings warnings, Job job) {
        this.baseline = baseline;
        this.terms = terms;
        job.memory().reserve(Pairing.bytes(baseline.roll()), "Pairing the rankers");
        this.pairing = new Pairing(baseline.roll(), job);
        this.intervals =
                new ChangeIntervals(1 - terms.confidence(), terms.criterion().isAverage());
        this.warnings = new ChangeWarnings(baseline, terms.confidence(), warnings, job.wording());
    }

    static <S extends Side<S>> List<ComparisonGroup> of(
            Cohort<S> baseline, List<Cohort<S>> others, Terms terms, Warnings warnings, Job job) {
        long reserved = job.memory().reserved();
        Comparison<S> comparison = new Comparison<>(baseline, terms, warnings, job);
        List<ComparisonGroup> compared = new ArrayList<>();
        double count = others.size();
        for (Cohort<S> group : others) {
            compared.add(comparison.with(group, job.part(compared.size() / count, (compared.size() + 1) / count)));
        }
        job.memory().release(job.memory().reserved() - reserved);
        return compared;
    }

    private ComparisonGroup with(Cohort<S> group, Job job) {
        List<String> onlyBefore = without(baseline.entities(), group.entities());
        List<String> onlyAfter = without(group.entities(), baseline.entities());
        List<String> common = without(group.entities(), onlyAfter);
        List<String> leftOut = sorted(onlyBefore, onlyAfter);
        List<String> thin = sorted(group.unranked(), baseline.unranked());
        warnings.unrated(group.name(), without(without(group.unrated(), baseline.entities()), thin));
        warnings.unranked(group.name(), thin);
        // A position needs an opponent, and an average does not.
        if (common.size() < (terms.criterion().isAverage() ? 1 : 2)) {
            warnings.nothingInCommon(group, common);
            return result(group, group.evidence(), baseline.evidence(), 0, List.of(), leftOut);
        }
        warnings.leftOut(group.name(), without(onlyBefore, thin), without(onlyAfter, thin));

        S before = baselineAmong(common, job.part(0, 0.25));
        long reserved = job.memory().reserved();
        S after = group.among().apply(common, job.part(0.25, 0.5));
        warnings.about(group.name(), after, job.part(0.5, 0.5));
        Pairing.Pairs pairs = pairing.with(before.roll(), after.roll(), job);
        pairs.recounted().ifPresent(name -> warnings.notPaired(group.name(), name));
        List<RankChange> changes =
                intervals.of(common, before, after, pairs.partners(), job.part(0.5, 1, "Testing changes"));
        warnings.tooFew(
                group.name(),
                IntStream.range(0, common.size())
                        .filter(entity -> intervals.hasTooFew(before, after, entity))
                        .mapToObj(common::get)
                        .toList(),
                common.size(),
                intervals.fewestUnits());
        job.memory().release(job.memory().reserved() - reserved);
        return result(group, after.evidence(), before.evidence(), pairs.paired(), changes, leftOut);
    }

    private ComparisonGroup result(
            Cohort<S> group,
            Evidence own,
            Evidence before,
            int paired,
            List<RankChange> changes,
            List<String> leftOut) {
        return new ComparisonGroup(
                group.name(),
                own,
                before,
                paired,
                changes,
                leftOut,
                group.group().key(),
                terms.criterion(),
                terms.measure(),
                terms.best());
    }

    private S baselineAmong(List<String> entities, Job job) {
        if (kept != null && !kept.entities().equals(entities)) {
            job.memory().release(kept.bytes());
            kept = null;
        }
        if (kept == null) {
            long reserved = job.memory().reserved();
            S side = baseline.among().apply(entities, job);
            warnings.aboutBaseline(side, job.part(1, 1));
            kept = new Kept<>(entities, side, job.memory().reserved() - reserved);
        }
        return kept.side();
    }

    private static List<String> without(List<String> names, List<String> unwanted) {
        Set<String> dropped = new HashSet<>(unwanted);
        return names.stream().filter(name -> !dropped.contains(name)).toList();
    }

    private static List<String> sorted(List<String> some, List<String> more) {
        List<String> names =
                Stream.concat(some.stream(), more.stream()).distinct().toList();
        return IntStream.of(NameOrder.sort(names)).mapToObj(names::get).toList();
    }
}
