package org.rankconfidence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

/** Compares rows of intervals: fractions within a tolerance, and all else exactly. */
public final class SameRows {
    private SameRows() {}

    public static void assertSame(List<RankInterval> actual, List<RankInterval> expected, double tolerance) {
        assertSameButForCounts(actual, expected, tolerance);
        for (int row = 0; row < expected.size(); row++) {
            assertEquals(expected.get(row).rankers(), actual.get(row).rankers());
            assertEquals(expected.get(row).count(), actual.get(row).count());
        }
    }

    public static void assertSameButForCounts(
            List<RankInterval> actual, List<RankInterval> expected, double tolerance) {
        assertEquals(
                expected.stream().map(SameRows::exactParts).toList(),
                actual.stream().map(SameRows::exactParts).toList());
        for (int row = 0; row < expected.size(); row++) {
            RankInterval want = expected.get(row);
            RankInterval got = actual.get(row);
            assertEquals(want.score(), got.score(), tolerance, want.entity());
            assertEquals(want.standardError(), got.standardError(), tolerance, want.entity());
            assertEquals(want.margin().orElse(-1), got.margin().orElse(-1), 2 * tolerance, want.entity());
        }
    }

    private static List<Object> exactParts(RankInterval row) {
        return List.of(
                row.entity(), row.rank(), row.simultaneous(), row.individual(), row.tier(), row.topK(), row.average());
    }
}
