package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Method;
import org.rankconfidence.PairVerdict;
import org.rankconfidence.Periods;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.ResultRow;

/** The Differences table, the letters and the intervals tell one story, however the ranks were made. */
class VerdictsAgreeTest {
    private static final int ROUNDS = 6;
    private static final DataOptions LONG = DataOptions.defaults()
            .withLayout(Layout.LONG)
            .withEntityColumn("Entity")
            .withRankerColumn("Ranker")
            .withValueColumn("Value")
            .withBest(Best.HIGHEST);

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void withSharedRankers(Criterion criterion) {
        check(criterion, LONG, random -> answers(random, 0));
        check(criterion, LONG.withWeightColumn("Weight"), random -> answers(random, 0));
    }

    @ParameterizedTest
    @CsvSource({"CPDP", "MEAN", "TOP_BOX", "TOP_TWO", "NPS"})
    void withSeparateSamples(Criterion criterion) {
        check(criterion, LONG.withLayout(Layout.RATINGS).withRankerColumn(null), random -> answers(random, 0));
    }

    @ParameterizedTest
    @CsvSource({"CPDP", "MEAN"})
    void withPeriodsThatCarryOver(Criterion criterion) {
        assertThat(check(criterion, LONG.withPeriods(Periods.YES), random -> answers(random, 0.8)))
                .anyMatch(group -> group.evidence().orElseThrow().worth().isPresent());
    }

    @Test
    void withStatedScoresSomeOfThemEqualAndExact() {
        DataOptions data = LONG.withLayout(Layout.SCORES).withRankerColumn(null).withStandardErrorColumn("Error");
        check(
                Criterion.CPDP,
                data,
                random -> MemoryTable.of(
                        List.of("Entity", "Value", "Error"),
                        Stream.of("A", "B", "C", "D", "E", "F", "G")
                                .map(name -> List.of(
                                        name,
                                        0.1 * random.nextInt(4) + 0.1 * random.nextInt(4),
                                        0.02 * random.nextInt(3)))
                                .toList()));
    }

    @Test
    void withSetsThatNoGameLinks() {
        DataOptions data = DataOptions.defaults()
                .withLayout(Layout.HEAD_TO_HEAD)
                .withFirstColumn("Winner")
                .withSecondColumn("Loser");
        for (IntervalGroup group : check(Criterion.STRENGTH, data, VerdictsAgreeTest::twoLeagues)) {
            List<RankInterval> ranked = group.ranked();
            for (int entity = 0; entity < ranked.size(); entity++) {
                char league = ranked.get(entity).entity().charAt(0);
                assertThat(group.aids().decided().behind(entity).stream())
                        .allMatch(other -> ranked.get(other).entity().charAt(0) == league);
            }
        }
    }

    @Test
    void whereMajoritiesRunInACycleTheRangeIsWiderThanTheVerdicts() {
        List<List<Object>> rows = new ArrayList<>();
        for (int ranker = 0; ranker < 300; ranker++) {
            for (int entity = 0; entity < 3; entity++) {
                rows.add(List.of("E" + entity, "R" + ranker, (entity + ranker) % 3));
            }
        }
        IntervalResult result = intervals(
                MemoryTable.of(List.of("Entity", "Ranker", "Value"), rows), LONG, Criterion.CTPDP, Method.PAIRWISE);
        agree(result, true);
        IntervalGroup group = result.groups().get(0);
        assertThat(group.aids().letters()).containsExactly("a", "b", "c");
        assertThat(group.ranked()).extracting(RankInterval::simultaneous).containsOnly(new RankRange(1, 2));
    }

    /** Both methods on each of several tables, among which pairs of both kinds must occur. */
    private static List<IntervalGroup> check(
            Criterion criterion, DataOptions data, Function<Random, InputTable> tables) {
        List<IntervalGroup> groups = new ArrayList<>();
        for (Method method : Method.values()) {
            Random random = new Random(20);
            long decided = 0;
            long pairs = 0;
            for (int round = 0; round < ROUNDS; round++) {
                IntervalResult result = intervals(tables.apply(random), data, criterion, method);
                agree(result, criterion == Criterion.CTPDP && method == Method.PAIRWISE);
                groups.add(result.groups().get(0));
                decided += result.groups().get(0).aids().decided().count();
                pairs += result.differences().rowCount() / 2;
            }
            assertThat(decided).as("pairs decided by " + method).isStrictlyBetween(0L, pairs);
        }
        return groups;
    }

    private static IntervalResult intervals(InputTable table, DataOptions data, Criterion criterion, Method method) {
        RankOptions options = RankOptions.defaults()
                .withCriterion(criterion)
                .withMethod(method)
                .withDetails(true);
        return RankConfidence.intervals(table, data, options, Caller.SILENT);
    }

    /** Reads the two tables as a user would. */
    private static void agree(IntervalResult result, boolean widened) {
        Map<List<Object>, Object> verdicts = new HashMap<>();
        result.differences()
                .forEach(row ->
                        verdicts.put(row.cells().subList(0, 2), row.cells().get(3)));
        List<List<Object>> rows = new ArrayList<>();
        for (ResultRow row : result.table()) {
            rows.add(row.cells());
        }
        for (List<Object> row : rows) {
            int best = 1;
            int worst = rows.size();
            for (List<Object> other : rows) {
                if (other.equals(row)) {
                    continue;
                }
                Object verdict = verdicts.get(List.of(row.get(0), other.get(0)));
                boolean ahead = verdict.equals(PairVerdict.AHEAD.label());
                boolean behind = verdict.equals(PairVerdict.BEHIND.label());
                best += behind ? 1 : 0;
                worst -= ahead ? 1 : 0;
                assertThat(verdicts.get(List.of(other.get(0), row.get(0))))
                        .isEqualTo(ahead ? "Behind" : behind ? "Ahead" : "Too close to call");
                assertThat(((String) row.get(12))
                                .chars()
                                .anyMatch(letter -> ((String) other.get(12)).indexOf(letter) >= 0))
                        .as("%s and %s share a letter", row, other)
                        .isEqualTo(!ahead && !behind);
            }
            int rank = (Integer) row.get(1);
            assertThat(row.subList(2, 4))
                    .as("%s in %s", row, result.options())
                    .isEqualTo(widened ? List.of(Math.min(best, rank), Math.max(worst, rank)) : List.of(best, worst));
        }
    }

    /** Whole numbers from 0 to 10, with blanks, from rankers who are named as months. */
    private static InputTable answers(Random random, double carryOver) {
        int entities = 3 + random.nextInt(6);
        int rankers = 20 + random.nextInt(70);
        double[] drift = new double[entities];
        List<List<Object>> rows = new ArrayList<>();
        for (int ranker = 0; ranker < rankers; ranker++) {
            double weight = 0.5 + random.nextDouble();
            String name =
                    carryOver > 0 ? YearMonth.of(2010, 1).plusMonths(ranker).toString() : "R" + ranker;
            for (int entity = 0; entity < entities; entity++) {
                drift[entity] = carryOver * drift[entity] + (2 - carryOver) * random.nextGaussian();
                long value = Math.max(0, Math.min(10, Math.round(10 - 6.0 * entity / entities + drift[entity])));
                if (random.nextDouble() > 0.04 * entity) {
                    rows.add(Arrays.asList("E" + entity, name, value, weight));
                }
            }
        }
        return MemoryTable.of(List.of("Entity", "Ranker", "Value", "Weight"), rows);
    }

    private static InputTable twoLeagues(Random random) {
        List<List<Object>> rows = new ArrayList<>();
        for (int game = 0; game < 1200; game++) {
            String league = game % 20 == 0 ? "B" : "A";
            int teams = game % 20 == 0 ? 2 : 12;
            int first = random.nextInt(teams);
            int second = (first + 1 + random.nextInt(teams - 1)) % teams;
            boolean wins = first + 3 * random.nextGaussian() < second;
            rows.add(List.of(league + (wins ? first : second), league + (wins ? second : first)));
        }
        return MemoryTable.of(List.of("Winner", "Loser"), rows);
    }
}
