package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Choice;
import org.rankconfidence.Criterion;
import org.rankconfidence.EntityNames;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;

class DialogTest extends WorkflowCase {
    private static final Map<Kind, String> OWN = Map.of(
            Kind.ESTIMATOR, "fillPairs", Kind.INTERVALS, "method confidence", Kind.COMPARISON, "baseline confidence");

    @ParameterizedTest
    @EnumSource
    void aNewNodeShowsAtMostSixSettings(Kind kind) throws Exception {
        var dialog = new Dialog(workflow.add(kind, Table.nfl()));

        assertEquals("layout best blanks groupColumn " + OWN.get(kind), String.join(" ", dialog.shown()));
    }

    /** Messages tell users which setting to change, so each must be there, under the same words. */
    @ParameterizedTest
    @EnumSource
    void everySettingThatAMessageCanNameIsWithinReachUnderAutomatic(Kind kind) throws Exception {
        Set<Setting> ofOtherNodes =
                switch (kind) {
                    case ESTIMATOR -> Set.of(Setting.METHOD, Setting.CONFIDENCE, Setting.TOP_K, Setting.BASELINE);
                    case INTERVALS -> Set.of(Setting.BASELINE);
                    case COMPARISON -> Set.of(Setting.METHOD, Setting.TOP_K, Setting.CRITERION, Setting.TIES);
                };
        var dialog = new Dialog(workflow.add(kind, Table.nfl()));
        assertTrue(dialog.shownWithAdvanced().contains("showAllColumns"));

        List<String> titles = dialog.enter("showAllColumns", true).shownWithAdvanced().stream()
                .map(key -> dialog.schema(key).path("title").asText())
                .toList();

        for (Setting setting : Setting.values()) {
            assertEquals(!ofOtherNodes.contains(setting), titles.contains(setting.label()), setting.label());
        }
    }

    /** A column that the table lacks makes the engine name the setting that asks for it. */
    @ParameterizedTest
    @ValueSource(strings = {"groupColumn", "weightColumn", "clusterColumn", "countColumn", "winnerColumn", "question"})
    void aMessageSaysWhereToFindASettingThatIsOutOfSight(String key) throws Exception {
        var dialog = new Dialog(
                workflow.add(Kind.INTERVALS, workflow.source(Table.nfl()).execute()));

        String message = dialog.enter(key, "Gone").readAs();

        assertMentions(message, '"' + dialog.schema(key).path("title").asText() + '"');
        assertEquals(!dialog.shown().contains(key), message.contains("Show advanced settings"), message);
    }

    @Test
    void namesEveryChoiceAsTheEnginesMessagesDo() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl()));

        Map.<String, Choice[]>of(
                        "layout", Layout.values(),
                        "best", Best.values(),
                        "blanks", Blanks.values(),
                        "repeats", Repeats.values(),
                        "names", EntityNames.values(),
                        "criterion", Criterion.values(),
                        "ties", Ties.values(),
                        "method", Method.values())
                .forEach((key, choices) -> {
                    var expected = Arrays.stream(choices).collect(Collectors.toMap(Choice::name, Choice::label));
                    if (key.equals("criterion")) {
                        expected.put("AUTOMATIC", "Automatic");
                    }
                    var offered = dialog.schema(key).path("oneOf").findParents("const").stream()
                            .collect(Collectors.toMap(
                                    choice -> choice.get("const").asText(),
                                    choice -> choice.get("title").asText()));
                    assertEquals(expected, offered);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RANKER_COLUMNS | entity valueColumns best blanks                   | scale notRated
            RANKER_ROWS    | ranker valueColumns best blanks                   | question scale notRated names +count
            LONG           | entity ranker value valueColumns best blanks      | scale notRated repeats +
            LISTS          | ranker valueColumns blanks                        | question notRated +count
            HEAD_TO_HEAD   | ranker first second winner firstScore secondScore best | notRated +count
            MAXDIFF        | entity ranker valueColumns most least task        | notRated +count
            """)
    void showsOnlyTheSettingsOfTheLayout(String layout, String plain, String advanced) throws Exception {
        for (Kind kind : Kind.values()) {
            var dialog = new Dialog(workflow.add(kind, Table.nfl())).enter("layout", layout);

            assertEquals("layout " + plain + " group " + OWN.get(kind), brief(dialog.shown()));
            if (kind == Kind.COMPARISON) {
                assertEquals(
                        advanced.replace("+", "weight cluster ").strip(),
                        brief(dialog.shownWithAdvanced().stream()
                                .filter(key -> !dialog.shown().contains(key))
                                .toList()));
            }
        }
    }

    @Test
    void showsTheMethodForScoresOnlyWhileItIsWrong() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl())).enter("layout", "SCORES");

        assertEquals(
                "layout entity value standardError best notRated group confidence topK",
                brief(dialog.shownWithAdvanced()));
        assertTrue(dialog.enter("method", "PAIRWISE").shown().contains("method"));
    }

    @Test
    void aColumnThatWasNamedStaysInSightUnderAutomatic() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.nfl()).set("entityColumn", "Player");

        assertEquals(
                "layout entity valueColumns chosenColumns best blanks group fillPairs",
                brief(new Dialog(node.choose("Expert 1", "Expert 2")).shown()));
    }

    @Test
    void showingMoreSettingsDoesNotResetTheNode() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.nfl());
        new Dialog(node).pressOk();

        new Dialog(node.execute()).enter("showAllColumns", true).pressOk();

        assertTrue(node.isExecuted());
    }

    @Test
    void showsTheListOfColumnsOnlyWhenItApplies() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.ESTIMATOR, Table.nfl()));

        assertTrue(dialog.enter("valueColumns", "CHOSEN").shown().contains("chosenColumns"));
        assertFalse(dialog.enter("layout", "HEAD_TO_HEAD").shown().contains("chosenColumns"));
    }

    @Test
    void hidesTheBestValueWhileAScaleGivesTheOrder() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl()));

        assertFalse(dialog.enter("scale", "Good\nBad").shown().contains("best"));
        assertTrue(dialog.enter("layout", "SCORES").shown().contains("best"));
    }

    @ParameterizedTest
    @EnumSource
    void offersTheTablesColumnsAndTheNodesLayouts(Kind kind) throws Exception {
        var dialog = new Dialog(workflow.add(kind, Table.of("Drink,Judge:int")));

        assertEquals(List.of("Automatic", "RowID", "Drink", "Judge"), dialog.choices("entityColumn"));
        assertEquals(List.of("None", "Drink", "Judge"), dialog.choices("groupColumn"));
        assertEquals("Automatic", dialog.choices("layout").get(0));
        assertEquals(kind == Kind.INTERVALS, dialog.choices("layout").contains(Layout.SCORES.label()));
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionHasHelpAndEveryLayoutAThreeRowExample(Kind kind) throws Exception {
        var dialog = new Dialog(workflow.add(kind.factory));

        dialog.values().fieldNames().forEachRemaining(key -> {
            String help = dialog.schema(key).path("description").asText();
            assertTrue(key.equals("settingsVersion") || help.length() > 40, key);
        });
        for (String key : List.of("countColumn", "weightColumn", "clusterColumn")) {
            assertMentions(dialog.schema(key).path("description").asText(), "For example");
        }
        List<Long> lines = Pattern.compile("(?s)<pre>.*?</pre>")
                .matcher(dialog.schema("layout").path("description").asText())
                .results()
                .map(example -> example.group().lines().count())
                .toList();
        assertEquals(Collections.nCopies(Layout.values().length - 1, 4L), lines, "a header and three rows each");
    }

    @ParameterizedTest
    @RankingNodes
    void appliesWhatTheUserChose(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.nfl());

        new Dialog(node).enter("criterion", "CTPDP").pressOk();

        Expected.assertMatches("nfl-ctpdp-published", node.execute());
    }

    private static String brief(List<String> keys) {
        return String.join(" ", keys).replaceAll("Column\\b", "");
    }
}
