package org.rankconfidence.change;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rankconfidence.Best;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.work.Job;

/** Scores that the table states with their errors. Those of two groups are taken as independent. */
record StatedSide(List<ScoreSheet.Entry> entries, Scores scores) implements Side<StatedSide> {
    static Cohort<StatedSide> cohort(Group<ScoreSheet> group, Best best, Wording wording) {
        if (!group.data().independent()) {
            throw new RankingException("A comparison needs each ranker's own judgements, and this table of scores has"
                    + " none: its positions depend on which entities were ranked. Start from the rankers' table, or"
                    + " change " + wording.name(Setting.LAYOUT) + ".");
        }
        List<ScoreSheet.Entry> entries = group.data().scored().stream()
                .sorted(Comparator.comparing(ScoreSheet.Entry::entity, NameOrder::compare))
                .toList();
        return new Cohort<>(
                group,
                entries.stream().map(ScoreSheet.Entry::entity).toList(),
                group.data().unrated().stream().sorted(NameOrder::compare).toList(),
                evidenceOf(entries),
                Roll.NOBODY,
                (entities, job) -> of(entries, new HashSet<>(entities), best));
    }

    private static StatedSide of(List<ScoreSheet.Entry> all, Set<String> wanted, Best best) {
        List<ScoreSheet.Entry> entries =
                all.stream().filter(entry -> wanted.contains(entry.entity())).toList();
        int sign = best == Best.HIGHEST ? -1 : 1;
        return new StatedSide(
                entries,
                Scores.given(
                        entries.stream()
                                .mapToDouble(entry -> sign * entry.score())
                                .toArray(),
                        entries.stream()
                                .mapToDouble(ScoreSheet.Entry::standardError)
                                .toArray()));
    }

    private static Evidence evidenceOf(List<ScoreSheet.Entry> entries) {
        return Evidence.of(
                entries.stream().mapToLong(entry -> entry.count().orElse(0)).sum(),
                Evidence.Counted.VALUES,
                OptionalInt.empty(),
                OptionalDouble.empty());
    }

    @Override
    public double shown(int entity) {
        return entries.get(entity).score();
    }

    /** Where the table gives no count, its errors are taken as exact. */
    @Override
    public int units(int entity) {
        return entries.get(entity).count().orElse(Integer.MAX_VALUE);
    }

    @Override
    public double effectiveUnits(int entity) {
        return units(entity);
    }

    @Override
    public Evidence evidence() {
        return evidenceOf(entries);
    }

    @Override
    public Roll roll() {
        return Roll.NOBODY;
    }

    @Override
    public double[] changeVariances(StatedSide baseline, int[] partners, Job job) {
        return IntStream.range(0, entries.size())
                .mapToDouble(entity ->
                        Math.pow(scores.standardError(entity), 2) + Math.pow(baseline.scores.standardError(entity), 2))
                .toArray();
    }

    /** The reader has said all that the table shows. */
    @Override
    public void check(Consumer<Warning> found, Job job) {}

    @Override
    public Optional<OverTime> overTime(Job job) {
        return Optional.empty();
    }
}
