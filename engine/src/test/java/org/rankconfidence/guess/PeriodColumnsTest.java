package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Periods;

/** However a table names its periods, they carry over in the same way. */
class PeriodColumnsTest {
    private static final List<String> STORES = List.of("Ash", "Elm", "Oak");
    private static final List<String> MONTHS = List.of("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "));
    private static final int PERIODS = 48;

    private final double[][] sales = new double[STORES.size()][PERIODS];

    PeriodColumnsTest() {
        Random random = new Random(5);
        for (double[] store : sales) {
            double level = 0;
            for (int period = 0; period < PERIODS; period++) {
                level = 0.8 * level + random.nextGaussian();
                store[period] = Math.round(10_000 + 500 * level) / 10.0;
            }
        }
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                spelling("Week", at -> "" + (at + 1)),
                spelling("Woche", at -> "" + (at + 1)),
                spelling("Week", at -> "" + (202_401 + at)),
                spelling("Year|Month", at -> 2020 + at / 12 + "|" + (at % 12 + 1)),
                spelling("Month|Year", at -> MONTHS.get(at % 12) + "|" + (2020 + at / 12)),
                spelling("Year|Quarter", at -> 2010 + at / 4 + "|Q" + (at % 4 + 1)));
    }

    private static Arguments spelling(String header, IntFunction<String> cells) {
        return Arguments.of(header, cells);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void longOrWideTheyGiveOneResult(String header, IntFunction<String> cells) {
        InputTable plain =
                lengthwise("Month", at -> YearMonth.of(2020, 1).plusMonths(at).toString());
        InputTable wide = table(
                header + "|Sales Ash|Sales Elm|Sales Oak",
                PERIODS,
                row -> cells.apply(row - 1) + "|" + sales[0][row - 1] + "|" + sales[1][row - 1] + "|"
                        + sales[2][row - 1]);

        assertThat(errors(plain, AUTOMATIC)).isNotEqualTo(errors(plain, AUTOMATIC.withPeriods(Periods.NO)));
        assertThat(errors(lengthwise(header, cells), AUTOMATIC)).isEqualTo(errors(plain, AUTOMATIC));
        assertThat(errors(wide, AUTOMATIC)).isEqualTo(errors(plain, AUTOMATIC));
    }

    @Test
    void numberedJudgesAndRoundsAreNoPeriods() {
        for (String name : List.of("Judge", "Round")) {
            assertThat(summary(lengthwise(name, at -> "" + (at + 1)), AUTOMATIC.withRankerColumn(name)))
                    .contains("48 rankers");
        }
    }

    @Test
    void aTotalOrATargetBesideTheMonthsIsLeftOut() {
        InputTable table = table("Store|Jan|Feb|Mar|Total Q1", "A|310|320|330|960", "B|210|220|430|860");

        assertThat(summary(table, AUTOMATIC)).contains("3 periods", "left out: Total Q1");
    }

    @Test
    void manyColumnsFromW1OnAreWeeks() {
        String weeks =
                IntStream.rangeClosed(1, 20).mapToObj(week -> "|W" + week).collect(Collectors.joining());
        InputTable table =
                new MadeTables(new Random(2)).made("Product" + weeks + "|Max", "P#" + "|[100:900]".repeat(21), 6);

        assertThat(summary(table, AUTOMATIC)).contains("20 periods", "weeks", "left out: Max");
    }

    private InputTable lengthwise(String header, IntFunction<String> cells) {
        return table(
                header + "|Store|Sales",
                STORES.size() * PERIODS,
                row -> cells.apply((row - 1) / 3) + "|" + STORES.get(row % 3) + "|" + sales[row % 3][(row - 1) / 3]);
    }

    private static List<String> errors(InputTable table, DataOptions options) {
        return intervals(table, options).groups().get(0).ranked().stream()
                .map(entity -> String.format(Locale.ROOT, "%.9f", entity.standardError()))
                .toList();
    }
}
