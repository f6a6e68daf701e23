package org.rankconfidence.layout;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;

/** Turns rounded shares of a base back into counts. */
final class Shares {
    /** What rounding to a whole percent can take from a share, or add. */
    private static final double ROUNDING = 0.005 + 1e-9;

    private Shares() {}

    /** Takes a cell of a column of shares, whose whole is 1 or 100. NaN for a blank. */
    static double read(Figures figures, InputRows rows, double whole) {
        double share = figures.read(rows);
        if (share < 0 || share > whole) {
            throw new RankingException(Source.found(rows, figures.column()) + ", but a share must lie from 0 to "
                    + (whole == 1 ? "1" : "100%") + ". Correct it, or remove the row.");
        }
        return share;
    }

    /** 1 where fractions add up to more than rounding explains, -1 where to less, and else 0. */
    static int excess(double[] fractions) {
        double excess = Arrays.stream(fractions).sum() - 1;
        return Math.abs(excess) <= ROUNDING * fractions.length ? 0 : (int) Math.signum(excess);
    }

    static String sum(double[] fractions) {
        return Math.round(100 * Arrays.stream(fractions).sum()) + "%";
    }

    /** By the largest remainders, so that shares that make a whole give back the whole base. */
    static long[] counts(double[] fractions, long base) {
        double sum = Arrays.stream(fractions).sum();
        long total = excess(fractions) == 0 ? base : Math.round(sum * base);
        double[] exact = Arrays.stream(fractions)
                .map(fraction -> sum == 0 ? 0 : fraction / sum * total)
                .toArray();
        long[] counts = Arrays.stream(exact).mapToLong(count -> (long) count).toArray();
        IntStream.range(0, exact.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -(exact[at] % 1)))
                .limit(Math.max(0, total - Arrays.stream(counts).sum()))
                .forEach(at -> counts[at]++);
        return counts;
    }

    /** Whether a rate, rounded or cut off at its last digit, can be that of so many successes. */
    static boolean fits(double rate, double exact, double whole) {
        double digit = Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(rate).stripTrailingZeros().scale()));
        double slack = 1e-7 * whole;
        return exact >= rate - digit / 2 - slack && exact < rate + Math.max(digit - slack, slack);
    }

    /** The fix for shares that stand where counts belong. */
    static String needBase(Source source) {
        return "If these are shares, they say nothing of how sure they are without their base: add a column with the"
                + " number that each row is a share of, and choose it with " + source.setting(Setting.TRIALS) + ".";
    }
}
