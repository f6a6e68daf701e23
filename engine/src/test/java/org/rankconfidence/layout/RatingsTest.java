package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankconfidence.layout.Sheets.AUTOMATIC;
import static org.rankconfidence.layout.Sheets.assertRefused;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.by;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.row;
import static org.rankconfidence.layout.Sheets.scores;
import static org.rankconfidence.layout.Sheets.table;
import static org.rankconfidence.layout.Sheets.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Warning;

class RatingsTest {
    private static final DataOptions RATINGS = AUTOMATIC
            .withLayout(Layout.RATINGS)
            .withEntityColumn("Store")
            .withValueColumn("Stars")
            .withBest(Best.HIGHEST);

    @ParameterizedTest
    @EnumSource(names = {"MEAN", "TOP_BOX", "TOP_TWO", "CPDP"})
    void ratingsATallyAndCountedRatingsAgree(Criterion criterion) {
        Random random = new Random(criterion.name().length());
        List<String> single = new ArrayList<>();
        List<String> counted = new ArrayList<>(List.of("Store,Stars,Times"));
        List<String> tally = new ArrayList<>(List.of("Store,1 star,2 stars,3 stars,4 stars,5 stars"));
        for (String store : List.of("Ash", "Elm", "Oak", "Yew", "Ash", "Oak")) {
            int[] counts = random.ints(5, 0, 25).toArray();
            tally.add(
                    store + Arrays.stream(counts).mapToObj(count -> "," + count).collect(Collectors.joining()));
            for (int stars = 1; stars <= 5; stars++) {
                counted.add(store + "," + stars + "," + counts[stars - 1]);
                single.addAll(Collections.nCopies(counts[stars - 1], store + "," + stars));
            }
        }
        Collections.shuffle(single, random);
        single.add(0, "Store,Stars");
        for (Method method : Method.values()) {
            RankOptions options = by(criterion).withMethod(method);
            IntervalResult expected = rank(table(single), RATINGS, options);
            assertSameResult(rank(table(counted), RATINGS.withCountColumn("Times"), options), expected);
            assertSameResult(rank(table(tally), AUTOMATIC.withLayout(Layout.TALLY), options), expected);
        }
    }

    @Test
    void aRankerIsTheUnitAsInTheLongLayout() {
        List<String> lines = new ArrayList<>(List.of("Guest,Store,Stars"));
        Random random = new Random(1);
        for (int guest = 0; guest < 40; guest++) {
            int mood = random.nextInt(3);
            for (String store : List.of("Ash", "Elm", "Oak")) {
                lines.add("G" + guest + "," + store + "," + (1 + mood + random.nextInt(3)));
            }
        }
        DataOptions named = RATINGS.withRankerColumn("Guest");
        RankOptions options = by(Criterion.MEAN).withMethod(Method.PAIRWISE);
        assertSameResult(
                rank(table(lines), named, options), rank(table(lines), named.withLayout(Layout.LONG), options));
    }

    @Test
    void wordsCountFromOneForTheWorstOfTheirScale() {
        InputTable table = table(
                "Store,Stars",
                "Ash,Strongly agree",
                "Ash,Agree",
                "Elm,Neutral",
                "Elm,Strongly disagree",
                "Elm,Disagree",
                "Elm,Don't know");
        assertThat(scores(rank(table, RATINGS.withBest(Best.AUTOMATIC)))).isEqualTo("Ash 4.5, Elm 2");
    }

    @Test
    void largeValuesThatDifferByOneKeepTheirPrecision() {
        List<String> small = List.of("Ash,1", "Ash,2", "Ash,2", "Elm,0", "Elm,1", "Elm,1");
        IntervalResult near0 = rank(table(with("Store,Stars", small.stream())), RATINGS);
        IntervalResult near1e9 =
                rank(table(with("Store,Stars", small.stream().map(line -> line.replace(",", ",100000000")))), RATINGS);
        assertThat(row(near1e9, "Ash").score() - 1e9).isCloseTo(5.0 / 3, within(1e-6));
        assertThat(row(near1e9, "Ash").standardError())
                .isCloseTo(row(near0, "Ash").standardError(), within(1e-6));
    }

    @Test
    void aCatalogueFitsIfFewProductsHaveEnoughReviews() {
        InputTable table = table(with(
                "Store,Stars",
                Stream.concat(
                        IntStream.range(0, 6_000).mapToObj(number -> "Shop " + number + ",5"),
                        Stream.of("Ash,4", "Ash,5", "Elm,1", "Elm,2"))));
        assertRefused(table, RATINGS, "5,000 entities", "--min-rankers");

        IntervalResult result = rank(table, RATINGS.withMinRankers(2));
        assertThat(scores(result)).isEqualTo("Ash 4.5, Elm 1.5");
        assertThat(result.groups().get(0).context().unranked()).hasSize(6_000);
        assertThat(result.reading().summary()).contains("2 entities, 4 ratings", "no rank for 6,000 entities");
        assertRefused(table, RATINGS.withMinRankers(3), "Lower --min-rankers");
    }

    @Test
    void anAverageNamesTheCellThatItCannotTake() {
        InputTable infinite = table("Store,Stars", "Ash,4", "Ash,3", "Elm,Infinity", "Elm,2");
        assertRefused(infinite, RATINGS, "\"Stars\", row 3", "infinite", "--criterion cpdp");
        assertThat(rank(infinite, RATINGS, by(Criterion.CPDP)).groups()).hasSize(1);

        RankOptions nps = by(Criterion.NPS);
        assertRefused(table("Store,Stars", "Ash,9", "Ash,3", "Elm,7.5", "Elm,2"), RATINGS, nps, "row 3", "0 to 10");
        assertRefused(table("Store,Stars", "Ash,9", "Ash,99", "Elm,7", "Elm,2"), RATINGS, nps, "row 2", "--not-rated");
        assertRefused(table("Store,Stars", "Ash,5", "Ash,3", "Elm,1", "Elm,2"), RATINGS, nps, "\"Stars\"", "1 to 5");
    }

    @Test
    void answersFromZeroToTenAreOfferedNpsUnlessItIsInUse() {
        InputTable table = table("Store,Stars", "Ash,10", "Ash,9", "Ash,7", "Elm,0", "Elm,8", "Elm,9");
        assertThat(rank(table, RATINGS).reading().summary()).contains("--criterion nps");

        IntervalResult result = rank(table, RATINGS, by(Criterion.NPS));
        assertThat(result.reading().summary()).doesNotContain("--criterion nps");
        assertThat(scores(result)).isEqualTo("Ash 66.667, Elm 0");
    }

    @Test
    void whatLooksLikeASlipIsNamed() {
        List<String> lines = with(
                "Store,Stars",
                IntStream.range(0, 20).mapToObj(row -> (row < 10 ? "Harbour," : "Meadow,") + (1 + row % 5)));
        lines.addAll(List.of("Harbuor,4", "Meadow,99", ",3"));
        IntervalResult result = rank(table(lines), RATINGS);
        assertThat(warnings(result, Warning.Kind.SIMILAR_NAMES)).contains("\"Harbuor\" (1) beside \"Harbour\" (10)");
        assertThat(warnings(result, Warning.Kind.SUSPECT_VALUE)).contains("row 22", "99");
        assertThat(warnings(result, Warning.Kind.ROWS_LEFT_OUT)).contains("row 23");
    }

    @Test
    void eachCombinationOfGroupColumnsIsRankedAlone() {
        InputTable table = table(
                "Region,Year,Store,Stars",
                "North,2024,Ash,1",
                "South,9,Ash,5",
                "North,9,Ash,3",
                "North,2024,Elm,2",
                "North,9,Elm,1",
                "South,9,Elm,4");
        IntervalResult result = rank(table, RATINGS.withGroupColumns(List.of("Region", "Year")));
        assertThat(result.groups())
                .extracting(group -> group.context().key())
                .containsExactly(List.of("North", "9"), List.of("North", "2024"), List.of("South", "9"));
        assertThat(scores(result)).isEqualTo("Ash 3, Elm 1, Elm 2, Ash 1, Ash 5, Elm 4");
        assertThat(result.reading().options().groupColumns()).containsExactly("Region", "Year");
    }

    private static List<String> with(String header, Stream<String> rows) {
        return Stream.concat(Stream.of(header), rows).collect(Collectors.toCollection(ArrayList::new));
    }
}
