package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Choice;
import org.rankconfidence.Criterion;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;

class DialogTest extends WorkflowCase {
    /** Messages tell users which setting to change, so they must use the dialog's own words. */
    @Test
    void usesTheWordsOfTheEnginesMessages() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl()));

        for (Setting setting : Setting.values()) {
            assertEquals(
                    setting.label(), dialog.schema(key(setting)).path("title").asText());
        }
        for (Choice[] choices : List.<Choice[]>of(
                Layout.values(), Best.values(), Blanks.values(), Criterion.values(), Ties.values(), Method.values())) {
            String key = key(choices[0].setting());
            assertEquals(Arrays.stream(choices).map(Choice::label).toList(), dialog.choices(key));
            assertEquals(
                    Arrays.stream(choices).map(Choice::name).toList(),
                    dialog.schema(key).findValuesAsText("const"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RANKER_COLUMNS | entityColumn valueColumns best blanks scale notRated
            RANKER_ROWS    | rankerColumn valueColumns best blanks scale notRated countColumn
            LONG           | entityColumn rankerColumn valueColumn best blanks scale notRated
            LISTS          | rankerColumn valueColumns blanks notRated countColumn
            """)
    void showsOnlyTheOptionsOfTheLayout(String layout, String options) throws Exception {
        Map<Kind, String> own = Map.of(Kind.ESTIMATOR, "fillPairs", Kind.INTERVALS, "method confidence topK");
        for (Kind kind : Kind.values()) {
            var dialog = new Dialog(workflow.add(kind, Table.nfl()));

            dialog.values().put("layout", layout);

            assertEquals(
                    "layout " + options + " groupColumn criterion ties " + own.get(kind),
                    String.join(" ", dialog.shown()));
        }
    }

    @Test
    void showsTheMethodForScoresOnlyWhileItIsWrong() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl()));

        dialog.values().put("layout", "SCORES");
        assertEquals(
                "layout entityColumn valueColumn standardErrorColumn best notRated groupColumn confidence topK",
                String.join(" ", dialog.shown()));

        dialog.values().put("method", "PAIRWISE");
        assertTrue(dialog.shown().contains("method"));
    }

    @Test
    void showsTheListOfColumnsOnlyWhenItApplies() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.ESTIMATOR, Table.nfl()));

        dialog.values().put("valueColumns", "CHOSEN");
        assertTrue(dialog.shown().contains("chosenColumns"));

        dialog.values().put("layout", "LONG");
        assertFalse(dialog.shown().contains("chosenColumns"));
    }

    @Test
    void hidesTheBestValueWhileAScaleGivesTheOrder() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl()));

        dialog.values().put("scale", "Good\nBad");
        assertFalse(dialog.shown().contains("best"));

        dialog.values().put("layout", "SCORES");
        assertTrue(dialog.shown().contains("best"));
    }

    @Test
    void offersTheTablesColumnsAndTheEstimatorsLayouts() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.ESTIMATOR, Table.of("Drink,Judge:int")));

        assertEquals(List.of("Automatic", "RowID", "Drink", "Judge"), dialog.choices("entityColumn"));
        assertEquals(List.of("None", "Drink", "Judge"), dialog.choices("groupColumn"));
        assertEquals(
                List.of("One column per ranker", "One row per ranker", "One row per rating", "Ordered lists"),
                dialog.choices("layout"));
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionHasHelpAndEveryLayoutAThreeRowExample(Kind kind) throws Exception {
        var dialog = new Dialog(workflow.add(kind.factory));

        dialog.values().fieldNames().forEachRemaining(key -> {
            String help = dialog.schema(key).path("description").asText();
            assertTrue(key.equals("settingsVersion") || help.length() > 40, key);
        });
        List<Long> lines = Pattern.compile("(?s)<pre>.*?</pre>")
                .matcher(dialog.schema("layout").path("description").asText())
                .results()
                .map(example -> example.group().lines().count())
                .toList();
        assertEquals(List.of(4L, 4L, 4L, 4L, 4L), lines, "a header and three rows for each layout");
    }

    @ParameterizedTest
    @EnumSource
    void appliesWhatTheUserChose(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.nfl());
        var dialog = new Dialog(node);

        dialog.values().put("criterion", "CTPDP");
        dialog.pressOk();

        Expected.assertMatches("nfl-ctpdp-published", node.execute());
        assertEquals(1, node.settings().getInt("settingsVersion_Internals"));
    }

    private static String key(Setting setting) {
        return switch (setting) {
            case ENTITY, RANKER, VALUE, COUNT, GROUP -> setting.name().toLowerCase(Locale.ROOT) + "Column";
            case STANDARD_ERROR -> "standardErrorColumn";
            case COLUMNS -> "valueColumns";
            case NOT_RATED -> "notRated";
            case TOP_K -> "topK";
            default -> setting.name().toLowerCase(Locale.ROOT);
        };
    }
}
