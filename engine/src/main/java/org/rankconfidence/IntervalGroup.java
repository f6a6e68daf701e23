package org.rankconfidence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The intervals of one group, or of the whole table.
 *
 * @param name its key as one text, such as "North / 2024"; empty text where the table is not divided
 * @param rankers how many rankers placed anything; empty for {@link Layout#SCORES}
 * @param ranked in rank order, then by name
 * @param unrated the entities that nobody rated, by name
 * @param evidence empty for {@link Layout#SCORES}
 * @param stricter where these intervals may be too narrow, the pairwise range of each of {@code ranked}; else empty
 */
public record IntervalGroup(
        String name,
        OptionalInt rankers,
        List<RankInterval> ranked,
        List<String> unrated,
        Optional<Evidence> evidence,
        List<RankRange> stricter,
        ReadingAids aids,
        GroupContext context) {
    public IntervalGroup {
        ranked = List.copyOf(ranked);
        unrated = List.copyOf(unrated);
        stricter = List.copyOf(stricter);
    }

    /** A group in which only ranges that do not overlap decide a pair. */
    public IntervalGroup(
            String name,
            OptionalInt rankers,
            List<RankInterval> ranked,
            List<String> unrated,
            Optional<Evidence> evidence,
            List<RankRange> stricter) {
        this(name, rankers, ranked, unrated, evidence, stricter, ReadingAids.ofRanges(ranked), GroupContext.of(name));
    }

    /** A group of independent rankers of equal weight, with no stricter ranges. */
    public IntervalGroup(String name, OptionalInt rankers, List<RankInterval> ranked, List<String> unrated) {
        this(
                name,
                rankers,
                ranked,
                unrated,
                rankers.stream().mapToObj(Evidence::of).findAny(),
                List.of());
    }

    public IntervalGroup withContext(GroupContext other) {
        return new IntervalGroup(name, rankers, ranked, unrated, evidence, stricter, aids, other);
    }

    /** The entities of rank 1. */
    public List<RankInterval> leaders() {
        return ranked.stream().takeWhile(row -> row.rank() == 1).toList();
    }
}
