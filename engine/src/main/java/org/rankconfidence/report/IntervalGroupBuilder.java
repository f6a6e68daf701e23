package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.rankconfidence.Criterion;
import org.rankconfidence.DecidedPairs;
import org.rankconfidence.Evidence;
import org.rankconfidence.GroupContext;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.ReadingAids;
import org.rankconfidence.TopK;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.Tiers;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** Puts one group's rows and reading aids together. Everything is given by the entity's number. */
final class IntervalGroupBuilder {
    private final String name;
    private final List<String> names;
    private final Scores scores;
    private final IntervalMethod method;
    private IntToDoubleFunction shownScores;
    private IntFunction<OptionalDouble> averages;
    private IntFunction<OptionalLong> counts = entity -> OptionalLong.empty();
    private Optional<Evidence> evidence = Optional.empty();
    private List<String> unrated = List.of();
    private List<RankRange> stricter = List.of();
    private OptionalDouble kendallW = OptionalDouble.empty();
    private List<String> leadersByPosition = List.of();
    private OptionalDouble advantage = OptionalDouble.empty();

    IntervalGroupBuilder(Group<?> group, List<String> names, Scores scores, IntervalMethod method) {
        this.name = group.name();
        this.names = names;
        this.scores = scores;
        this.method = method;
        this.shownScores = scores::score;
        this.averages = entity -> {
            Double average = group.averages().get(names.get(entity));
            return average == null ? OptionalDouble.empty() : OptionalDouble.of(average);
        };
    }

    /** Where the {@code Score} column is in the user's units, and not the score of which lower is better. */
    IntervalGroupBuilder shownScores(IntToDoubleFunction values) {
        shownScores = values;
        return this;
    }

    /** Where the group does not bring the averages itself. They are asked for only under details. */
    IntervalGroupBuilder averages(IntFunction<OptionalDouble> values) {
        averages = values;
        return this;
    }

    IntervalGroupBuilder counts(IntFunction<OptionalLong> values) {
        counts = values;
        return this;
    }

    IntervalGroupBuilder evidence(Evidence value) {
        evidence = Optional.of(value);
        return this;
    }

    IntervalGroupBuilder unrated(List<String> entities) {
        unrated = entities;
        return this;
    }

    /** In rank order. */
    IntervalGroupBuilder stricter(List<RankRange> ranges) {
        stricter = ranges;
        return this;
    }

    IntervalGroupBuilder kendallW(OptionalDouble value) {
        kendallW = value;
        return this;
    }

    IntervalGroupBuilder leadersByPosition(List<String> entities) {
        leadersByPosition = entities;
        return this;
    }

    IntervalGroupBuilder advantage(OptionalDouble chance) {
        advantage = chance;
        return this;
    }

    /** The group still lacks its context, which {@link Contexts} gives once all the warnings are in. */
    IntervalGroup build(RankOptions options, Consumer<Warning> warnings, Job job) {
        int[] order = scores.order();
        List<RankInterval> ranked = rows(order, options, job.part(0, 0.9, "Finding individual intervals"));
        DecidedPairs decided = decided(order, options.criterion() == Criterion.CTPDP, job.part(0.9, 1));
        List<String> letters = options.details() ? letters(decided, warnings, job) : List.of();
        return new IntervalGroup(
                name,
                evidence.map(found -> OptionalInt.of(found.rankers())).orElse(OptionalInt.empty()),
                ranked,
                unrated,
                evidence,
                stricter,
                new ReadingAids(decided, letters, kendallW, leadersByPosition, advantage),
                GroupContext.of(name));
    }

    private List<RankInterval> rows(int[] order, RankOptions options, Job job) {
        List<RankRange> individual = method.individual(job);
        int[] tiers = Tiers.of(scores, method);
        double errors = scores.distance((1 - options.confidence()) / 2);
        List<RankInterval> rows = new ArrayList<>();
        for (int entity : order) {
            RankRange range = method.simultaneous(entity);
            OptionalLong count = counts.apply(entity);
            rows.add(new RankInterval(
                    names.get(entity),
                    scores.rank(entity),
                    range,
                    individual.get(entity),
                    shownScores.applyAsDouble(entity),
                    scores.standardError(entity),
                    count.isPresent() && count.getAsLong() <= Integer.MAX_VALUE
                            ? OptionalInt.of((int) count.getAsLong())
                            : OptionalInt.empty(),
                    tiers[entity],
                    verdict(range, options.topK()),
                    count,
                    options.details() ? averages.apply(entity) : OptionalDouble.empty(),
                    OptionalDouble.of(errors * scores.standardError(entity) + scores.allowance(entity))));
        }
        return rows;
    }

    private static TopK verdict(RankRange range, int topK) {
        if (range.worst() <= topK) {
            return TopK.YES;
        }
        return range.best() > topK ? TopK.NO : TopK.MAYBE;
    }

    /** Only majorities, which can run in a cycle, put an entity surely ahead of one with a better score. */
    private DecidedPairs decided(int[] order, boolean byMajority, Job job) {
        BitSet[] behind = new BitSet[order.length];
        job.forEach(order.length, 10L * order.length * order.length, at -> {
            long[] bits = new long[(order.length + 63) / 64];
            for (int other = byMajority ? 0 : at + 1; other < order.length; other++) {
                if (other != at && method.isSurelyAhead(order[at], order[other])) {
                    bits[other >>> 6] |= 1L << other;
                }
            }
            behind[at] = BitSet.valueOf(bits);
        });
        return DecidedPairs.of(List.of(behind));
    }

    private static List<String> letters(DecidedPairs decided, Consumer<Warning> warnings, Job job) {
        Optional<List<String>> letters = Letters.of(decided, job);
        if (letters.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.TOO_MANY_LETTERS,
                    "The Letters column is blank: these " + Words.number(decided.entities())
                            + " entities would take more than " + Letters.ALPHABET.length()
                            + " letters. The Differences table has the verdict for each pair."));
        }
        return letters.orElse(List.of());
    }
}
