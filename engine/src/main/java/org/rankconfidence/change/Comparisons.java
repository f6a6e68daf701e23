package org.rankconfidence.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankChange;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** Compares each group with the baseline by CPDP, over the entities that both rated. */
public final class Comparisons {
    private final Rankings baseline;
    private final Pairing pairing;
    private final ChangeIntervals intervals;
    private final ChangeWarnings warnings;

    /** Most groups rate the same entities, so the baseline's part of one comparison usually serves the next. */
    private @Nullable Side lastBaseline;

    private Comparisons(Group<Rankings> baseline, RankOptions options, Warnings warnings, Job job) {
        this.baseline = baseline.data();
        job.memory().reserve(Pairing.bytes(baseline.data()), "Pairing the rankers");
        this.pairing = new Pairing(baseline.data(), job);
        this.intervals = new ChangeIntervals(1 - options.confidence());
        this.warnings = new ChangeWarnings(baseline, options.confidence(), warnings, job.wording());
    }

    public static ComparisonResult of(
            List<Group<Rankings>> groups, Reading reading, RankOptions given, Warnings warnings, Job job) {
        RankOptions options = given.withCriterion(Criterion.CPDP);
        if (groups.isEmpty()) {
            return new ComparisonResult(reading.options(), options, "", List.of(), warnings.toList(), reading);
        }
        List<Group<Rankings>> others = new ArrayList<>(groups);
        Group<Rankings> baseline = others.remove(GroupChoices.baseline(
                groups.stream().map(Group::name).toList(),
                reading.options().groupColumn().orElseThrow(),
                options,
                job.wording()));
        Comparisons comparisons = new Comparisons(baseline, options, warnings, job);
        List<ComparisonGroup> compared = new ArrayList<>();
        double count = others.size();
        for (Group<Rankings> group : others) {
            compared.add(comparisons.compare(group, job.part(compared.size() / count, (compared.size() + 1) / count)));
        }
        job.progress(1);
        return new ComparisonResult(reading.options(), options, baseline.name(), compared, warnings.toList(), reading);
    }

    private ComparisonGroup compare(Group<Rankings> group, Job job) {
        Rankings own = group.data();
        List<String> onlyBefore = without(baseline.entities(), own.entities());
        List<String> onlyAfter = without(own.entities(), baseline.entities());
        List<String> common = without(own.entities(), onlyAfter);
        List<String> leftOut = sorted(onlyBefore, onlyAfter);
        warnings.unrated(group.name(), without(own.unrated(), baseline.entities()));
        if (common.size() < 2) {
            warnings.nothingInCommon(group, common);
            return new ComparisonGroup(group.name(), own.evidence(), baseline.evidence(), 0, List.of(), leftOut);
        }
        warnings.leftOut(group.name(), onlyBefore, onlyAfter);

        Side before = baselineAmong(common, job.part(0, 0.25));
        Side after = Side.of(own, common, job.part(0.25, 0.5));
        warnings.about(group.name(), after, job);
        Pairing.Pairs pairs = pairing.with(before.rankings(), after.rankings(), job);
        pairs.recounted().ifPresent(name -> warnings.notPaired(group.name(), name));
        List<RankChange> changes = intervals.of(before, after, pairs.partners(), job.part(0.5, 1, "Testing changes"));
        warnings.tooFew(
                group.name(),
                IntStream.range(0, common.size())
                        .filter(entity -> intervals.hasTooFew(before, after, entity))
                        .mapToObj(common::get)
                        .toList(),
                common.size(),
                intervals.fewestUnits());
        job.memory().release(after.bytes());
        return new ComparisonGroup(
                group.name(),
                after.rankings().evidence(),
                before.rankings().evidence(),
                pairs.paired(),
                changes,
                leftOut);
    }

    private Side baselineAmong(List<String> entities, Job job) {
        if (lastBaseline != null && !lastBaseline.rankings().entities().equals(entities)) {
            job.memory().release(lastBaseline.bytes());
            lastBaseline = null;
        }
        if (lastBaseline == null) {
            lastBaseline = Side.of(baseline, entities, job);
            warnings.aboutBaseline(lastBaseline, job);
        }
        return lastBaseline;
    }

    private static List<String> without(List<String> names, List<String> unwanted) {
        Set<String> dropped = new HashSet<>(unwanted);
        return names.stream().filter(name -> !dropped.contains(name)).toList();
    }

    private static List<String> sorted(List<String> some, List<String> more) {
        List<String> names = Stream.concat(some.stream(), more.stream()).toList();
        return IntStream.of(NameOrder.sort(names)).mapToObj(names::get).toList();
    }
}
