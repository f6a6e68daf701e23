package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.estimate;
import static org.rankconfidence.input.Tables.inputWarnings;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.Warning.Kind;
import org.rankconfidence.input.Panels;

/** Entities whose names look like something else, and blanks whose meaning shows in their pattern. */
class LookalikesTest {
    private final Random random = new Random(8);

    @ParameterizedTest
    @ValueSource(strings = {"Face ID", "ID.4", "Weight", "Email", "Total", "Customer", "Progress", "Number"})
    void aColumnThatCompletesTheRanksIsAnEntity(String name) {
        for (int position = 0; position < 5; position++) {
            String header = "Respondent|" + Panels.headed("@").replace(Panels.DRINKS.get(position), name);
            InputTable table = new Panels(8, position).rows(header, "#|", Panels::rank);
            for (DataOptions data : List.of(AUTOMATIC, ROWS)) {
                assertThat(scores(table, data)).contains(name + " ");
                assertQuiet(table, data);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Face ID", "ID.4", "Phone"})
    void soIsOneWithRatingsLikeItsNeighbours(String name) {
        for (String header : List.of("A|@|B", "A|B|@")) {
            InputTable table = table(header.replace("@", name), 30, row -> rating() + "|" + rating() + "|" + rating());
            assertThat(scores(table, AUTOMATIC)).contains(name + " ");
            assertQuiet(table, ROWS);
        }
        InputTable first = table(name + "|A|B", 30, row -> rating() + "|" + rating() + "|" + rating());
        assertThat(scores(first, ROWS)).contains(name + " ");
    }

    @Test
    void aRealIdentifierStaysOut() {
        InputTable table = new Panels(4, 1).rows("ID|Store ID|" + Panels.headed("@"), "#|2|", Panels::rank);
        assertThat(summary(table, AUTOMATIC)).startsWith("5 entities").endsWith("left out: Store ID");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "Nan", "na"})
    void aNameThatLooksLikeABlankStaysInAList(String name) {
        for (String list : List.of("@|EMEA|APAC", "EMEA|@|APAC", "EMEA|APAC|@")) {
            String row = list.replace("@", name);
            String expected = row.replaceFirst("\\|", " 1, ").replace("|", " 2, ") + " 3";
            for (DataOptions data : List.of(AUTOMATIC, LISTS)) {
                assertThat(scores(table("1st|2nd|3rd", row, row), data)).isEqualTo(expected);
                assertThat(scores(table("Order", row.replace('|', ';'), row.replace('|', ';')), data))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void theFillerOfShortListsIsABlank() {
        assertThat(scores(table("1st|2nd|3rd", "A|B|C", "A|NA|NA", "A|B|NA"), LISTS))
                .isEqualTo("A 1, B 2, C 3");
        assertThat(scores(table("1st|2nd|3rd", "A|B|C", "A|B|NA"), LISTS)).isEqualTo("A 1, B 2, C 3");
        assertThat(scores(table("Order", "A;B", "NA", "A;-;B"), LISTS)).isEqualTo("A 1, B 2");
    }

    @Test
    void listsHoldTiesAndNamesWithSeparators() {
        assertThat(scores(table("Order", "A > B = C > D"), AUTOMATIC)).isEqualTo("A 1, B 2.5, C 2.5, D 4");
        assertThat(scores(table("Order", "Bo, Jr.;New York", "Bo, Jr.;New York"), AUTOMATIC))
                .isEqualTo("Bo, Jr. 1, New York 2");
        assertThat(scores(table("Order", "['Tea (hot, black)', 'Milk']"), LISTS))
                .isEqualTo("Tea (hot, black) 1, Milk 2");
        InputTable picks = table("Pick", "New York", "New Delhi", "New York");
        assertThat(scores(picks, LISTS.withBlanks(Blanks.LAST))).isEqualTo("New York 1.333, New Delhi 1.667");
    }

    @ParameterizedTest
    @CsvSource({"Medow,true", "Maedow,true", "Meadows,true", "Meadow 2,false", "Window,false"})
    void aRareNameBesideACommonOne(String rare, boolean warned) {
        InputTable table = table("Order", 12, row -> (row == 5 ? rare : "Meadow") + ";Tundra");
        assertThat(inputWarnings(table, LISTS).stream().filter(warning -> warning.kind() == Kind.SIMILAR_NAMES))
                .hasSize(warned ? 1 : 0)
                .allSatisfy(warning -> assertThat(warning.message()).contains('"' + rare + '"', "\"Meadow\""));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void rankedLastIsAdvisedForTopFewBallotsAndNotWhereEachSawItsOwnFew(int size) {
        assertWarns(table("Order", 120, row -> ballot(size, false)), AUTOMATIC, Kind.BLANKS_LOOK_LAST, "--blank last");
        for (int rankers : new int[] {12, 40, 300}) {
            assertQuiet(table("Order", rankers, row -> ballot(size, true)), LISTS);
        }
    }

    @Test
    void memoryFollowsTheValuesInManyGroupsOfManyColumns() {
        String header =
                IntStream.range(0, 1_500).mapToObj(judge -> "|J" + judge).collect(Collectors.joining());
        InputTable table = table(
                "G|Item" + header,
                1_400,
                row -> (row + 1) / 2 + "|e" + row % 2 + "|".repeat((row + 1) / 2) + row
                        + "|".repeat(1_500 - (row + 1) / 2));
        EstimateResult result = estimate(table, COLUMNS.withGroupColumn("G"));
        assertThat(result.groups())
                .hasSize(700)
                .allSatisfy(group -> assertThat(group.agreements()).hasSize(1));
    }

    private int rating() {
        return random.nextInt(1, 6);
    }

    /** The ranker's favourites among ten entities, or a few that it was handed, in its order. */
    private String ballot(int size, boolean handed) {
        double[] taste = IntStream.range(0, 10)
                .mapToDouble(entity -> entity + 3 * random.nextGaussian())
                .toArray();
        List<Integer> entities = new ArrayList<>(IntStream.range(0, 10).boxed().toList());
        Collections.shuffle(entities, random);
        return entities.stream()
                .limit(handed ? size : 10)
                .sorted(Comparator.comparingDouble(entity -> taste[entity]))
                .limit(size)
                .map(entity -> "e" + entity)
                .collect(Collectors.joining(";"));
    }
}
