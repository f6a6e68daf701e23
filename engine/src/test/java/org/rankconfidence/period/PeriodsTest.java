package org.rankconfidence.period;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Periods;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;

class PeriodsTest {
    private static final int STORES = 5;
    private static final RankOptions CPDP = RankOptions.defaults();
    private static final DataOptions LONG = DataOptions.defaults()
            .withLayout(Layout.LONG)
            .withRankerColumn("Month")
            .withEntityColumn("Store")
            .withValueColumn("Cost")
            .withBest(Best.LOWEST);

    /** By store and month. */
    private static double[][] series(int months, double carried, int seed) {
        Random random = new Random(seed);
        double[][] values = new double[STORES][months];
        for (int store = 0; store < STORES; store++) {
            double level = random.nextGaussian();
            for (int month = 0; month < months; month++) {
                level = carried * level + Math.sqrt(1 - carried * carried) * random.nextGaussian();
                values[store][month] = level + 0.3 * store;
            }
        }
        return values;
    }

    /** In no order of time. */
    private static InputTable table(double[][] values, IntPredicate present) {
        List<List<Object>> rows = new ArrayList<>();
        for (int month : IntStream.range(0, values[0].length).filter(present).toArray()) {
            String name = (2000 + month / 12) + (month % 12 < 9 ? "-0" : "-") + (month % 12 + 1);
            for (int store = 0; store < STORES; store++) {
                rows.add(List.of(name, "Store " + store, values[store][month], "Block " + month / 4));
            }
        }
        Collections.shuffle(rows, new Random(1));
        return MemoryTable.of(List.of("Month", "Store", "Cost", "Block"), rows);
    }

    private static IntervalResult rank(double[][] values, DataOptions data, RankOptions options) {
        return RankConfidence.intervals(table(values, month -> true), data, options, Caller.SILENT);
    }

    private static List<RankInterval> rows(IntervalResult result) {
        return result.groups().get(0).ranked();
    }

    private static List<Warning.Kind> kinds(IntervalResult result) {
        return result.warnings().stream().map(Warning::kind).toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"CPDP", "MEAN"})
    void bothNodesMatchThePlainFormulasWhereMonthsAreMissing(Criterion criterion) {
        for (int seed = 0; seed < 6; seed++) {
            double[][] values = series(30 + 9 * seed, 0.7, seed);
            IntPredicate present = month -> month != 7 && month != 20;
            InputTable table = table(values, present);
            double[] expected = plainErrors(criterion == Criterion.CPDP ? ranks(values) : values, present, criterion);

            RankOptions options = CPDP.withCriterion(criterion);
            EstimateResult estimate = RankConfidence.estimate(table, LONG, options, Caller.SILENT);

            List<RankEstimate> estimates = estimate.groups().get(0).ranked();
            List<RankInterval> intervals = rows(RankConfidence.intervals(table, LONG, options, Caller.SILENT));
            for (int at = 0; at < STORES; at++) {
                int store = Integer.parseInt(intervals.get(at).entity().substring("Store ".length()));
                assertEquals(expected[store], intervals.get(at).standardError(), 1e-12);
                assertEquals(expected[store], estimates.get(at).standardError(), 1e-12);
            }
            assertThat(estimate.reading().summary()).contains(values[0].length + " months, worth about");
        }
    }

    private static double[][] ranks(double[][] values) {
        double[][] ranks = new double[STORES][values[0].length];
        for (int store = 0; store < STORES; store++) {
            double[] own = values[store];
            Arrays.setAll(
                    ranks[store],
                    month -> 1.0
                            + Arrays.stream(values)
                                    .filter(other -> other[month] < own[month])
                                    .count());
        }
        return ranks;
    }

    /** The formulas as they are written, for complete data in which the test finds carry-over. */
    private static double[] plainErrors(double[][] values, IntPredicate present, Criterion criterion) {
        int periods = values[0].length;
        int[] months = IntStream.range(0, periods).filter(present).toArray();
        double n = months.length;
        double[][] psi = new double[STORES][periods];
        double[] guards = new double[STORES];
        for (int i = 0; i < STORES; i++) {
            double[] own = values[i];
            double mean = Arrays.stream(months).mapToDouble(t -> own[t]).sum() / n;
            Arrays.setAll(psi[i], t -> present.test(t) ? (own[t] - mean) / Math.sqrt(n * (n - 1)) : 0);
            double reach = Arrays.stream(values)
                    .flatMapToDouble(any -> Arrays.stream(months).mapToDouble(t -> Math.abs(any[t] - mean)))
                    .max()
                    .orElseThrow();
            guards[i] = criterion == Criterion.CPDP ? (STORES - 1) / (16 * n * n) : 3 * Math.pow(reach / (n * n), 2);
        }
        double spread = products(psi, 0);
        double rho = Math.min(0.99, (products(psi, 1) / spread * periods + 1) / (periods - 4));
        double sum = IntStream.range(1, periods)
                .mapToDouble(k -> (1 - (double) k / periods) * Math.pow(rho, k))
                .sum();
        int nu = (int) Math.round(0.4 * Math.cbrt(periods * periods));
        double[][] waves = new double[STORES][nu];
        for (int i = 0; i < STORES; i++) {
            for (int j = 0; j < nu; j++) {
                for (int t = 0; t < periods; t++) {
                    waves[i][j] += Math.sqrt(2.0 / nu) * psi[i][t] * Math.cos(Math.PI * (j + 1) * (t + 0.5) / periods);
                }
            }
        }
        double kappa =
                Math.max(1, (periods - 1) / Math.max(periods / (1 + 2 * sum) - 1, nu) * spread / products(waves, 0));
        return IntStream.range(0, STORES)
                .mapToDouble(i -> Math.sqrt(
                        kappa * Arrays.stream(waves[i]).map(x -> x * x).sum() + guards[i]))
                .toArray();
    }

    /** Of each figure with a later one, both less their mean over the stores. */
    private static double products(double[][] figures, int lag) {
        double[] means = new double[figures[0].length];
        Arrays.setAll(
                means, t -> Arrays.stream(figures).mapToDouble(own -> own[t]).sum() / STORES);
        double sum = 0;
        for (double[] own : figures) {
            for (int t = lag; t < means.length; t++) {
                sum += (own[t] - means[t]) * (own[t - lag] - means[t - lag]);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(names = {"CPDP", "MEAN"})
    void monthsThatAlternateOrNeverChangeGiveThePlainResult(Criterion criterion) {
        RankOptions options = CPDP.withCriterion(criterion);
        double[][] constant = new double[STORES][40];
        IntStream.range(0, STORES).forEach(store -> Arrays.fill(constant[store], 0.1 * store + 0.7));
        for (double[][] values : List.of(series(40, -0.4, 1), constant)) {
            IntervalResult result = rank(values, LONG, options);

            assertThat(rows(result)).isEqualTo(rows(rank(values, LONG.withPeriods(Periods.NO), options)));
            assertThat(result.reading().summary()).doesNotContain("worth");
            assertThat(result.warnings()).isEmpty();
        }
    }

    @Test
    void warnsOfSlowDriftAndOfAShortSeries() {
        double[][] crossing = new double[STORES][36];
        IntStream.range(0, STORES).forEach(store -> Arrays.setAll(crossing[store], month -> store * (month - 20.5)));

        assertThat(kinds(rank(crossing, LONG, CPDP))).containsExactly(Warning.Kind.SLOW_DRIFT);
        assertThat(kinds(rank(series(23, 0, 2), LONG, CPDP))).contains(Warning.Kind.SHORT_SERIES);
        assertThat(kinds(rank(series(24, 0, 2), LONG, CPDP))).doesNotContain(Warning.Kind.SHORT_SERIES);
        assertThat(kinds(rank(series(100, 0.5, 2), LONG, CPDP))).isEmpty();
    }

    @Test
    void criteriaWithNoCorrectionKeepTheirResultAndWarn() {
        double[][] values = series(40, 0.7, 3);
        for (RankOptions options : List.of(
                CPDP.withCriterion(Criterion.CTPDP),
                CPDP.withCriterion(Criterion.STRENGTH),
                CPDP.withTies(Ties.PUBLISHED))) {
            IntervalResult result = rank(values, LONG, options);
            IntervalResult plain = rank(values, LONG.withPeriods(Periods.NO), options);

            assertThat(rows(result)).isEqualTo(rows(plain));
            assertThat(kinds(result)).contains(Warning.Kind.CARRY_OVER);
            assertThat(kinds(plain)).doesNotContain(Warning.Kind.CARRY_OVER);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPDP", "MEAN"})
    void aClusterColumnTakesThePlaceOfTheCorrection(Criterion criterion) {
        double[][] values = series(40, 0.7, 3);
        DataOptions blocks = LONG.withClusterColumn("Block");
        RankOptions options = CPDP.withCriterion(criterion);

        assertThat(rows(rank(values, blocks, options)))
                .isEqualTo(rows(rank(values, blocks.withPeriods(Periods.NO), options)));
    }
}
