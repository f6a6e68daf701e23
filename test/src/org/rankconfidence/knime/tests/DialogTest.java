package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Choice;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EntityNames;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.Periods;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;

/** What the dialogs show, checked against the engine's declaration of its settings. */
class DialogTest extends WorkflowCase {
    private static final Map<Kind, String> OWN =
            Map.of(Kind.ESTIMATOR, "", Kind.INTERVALS, " confidence", Kind.COMPARISON, " baseline confidence");

    private static final Map<Kind, Set<Setting>> OF_OTHER_NODES = Map.of(
            Kind.ESTIMATOR,
            Set.of(Setting.METHOD, Setting.CONFIDENCE, Setting.TOP_K, Setting.DETAILS, Setting.BASELINE),
            Kind.INTERVALS,
            Set.of(Setting.BASELINE),
            Kind.COMPARISON,
            Set.of(Setting.METHOD, Setting.TOP_K, Setting.DETAILS, Setting.TIES, Setting.ADVANTAGE));

    /** Entries of a list, and not settings of their own. */
    private static final Set<Setting> ENTRIES = Set.of(Setting.ALL_QUESTIONS);

    private static final Set<String> HIDDEN_FIELDS = Set.of("settingsVersion", "pickedTitle", "inSight");

    @ParameterizedTest
    @CsvSource({
        "nfl, best",
        "made-up-waves, best",
        "made-up-reviews, best",
        "made-up-conversions, best",
        "made-up-months, best",
        "made-up-survey, scaleOrder"
    })
    void aNewNodeShowsWhatToRankTheDirectionTheGroupAndTheConfidence(String example, String direction)
            throws Exception {
        Node table = workflow.readExample(example).execute();

        for (Kind kind : Kind.values()) {
            var dialog = new Dialog(workflow.add(kind, table));
            assertEquals("question " + direction + " group" + OWN.get(kind), brief(dialog.shown()));
        }
    }

    /** Messages tell users which setting to change, so each must be there, under the same words. */
    @ParameterizedTest
    @EnumSource
    void eachLayoutOffersExactlyTheSettingsThatItUses(Kind kind) throws Exception {
        var dialog = new Dialog(workflow.add(kind, Table.nfl())).enter("showAll", true);
        assertTrue(dialog.choices("question").contains(Setting.ALL_QUESTIONS.label()));

        for (Layout layout : Layout.values()) {
            List<String> titles = dialog.enter("layout", layout.name()).shownWithAdvanced().stream()
                    .map(key -> dialog.schema(key).path("title").asText())
                    .toList();
            for (Setting setting : Setting.values()) {
                assertEquals(
                        layout.uses(setting)
                                && !OF_OTHER_NODES.get(kind).contains(setting)
                                && !ENTRIES.contains(setting),
                        titles.contains(setting.label()),
                        layout + ": " + setting.label());
            }
        }
    }

    @Test
    void namesEveryChoiceAsTheEnginesMessagesDo() throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl()));
        Map<String, Choice[]> choices = Map.of(
                "layout", Layout.values(),
                "best", Best.values(),
                "blanks", Blanks.values(),
                "repeats", Repeats.values(),
                "names", EntityNames.values(),
                "periods", Periods.values(),
                "criterion", Criterion.values(),
                "ties", Ties.values(),
                "method", Method.values());
        assertEquals(
                Stream.of(Setting.values())
                        .filter(setting -> setting.kind() == Setting.Kind.CHOICE)
                        .collect(Collectors.toSet()),
                choices.values().stream().map(values -> values[0].setting()).collect(Collectors.toSet()));

        choices.forEach((key, values) -> {
            var expected = Arrays.stream(values).collect(Collectors.toMap(Choice::name, Choice::label));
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

    /** A column that the table lacks makes the engine name the setting, which proves that it got there. */
    @Test
    void everyColumnSettingReachesTheEngineAndSaysWhereItIs() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS, workflow.readExample("made-up-waves").execute());
        var fresh = new Dialog(node).enter("showAll", true);
        List<String> keys = fresh.shownWithAdvanced().stream()
                .filter(key -> key.endsWith("Column"))
                .toList();
        assertEquals(DataOptions.ROLES.size(), keys.size());

        for (String key : keys) {
            var dialog = new Dialog(node).enter(key, "Gone");
            String message = dialog.readAs();

            assertMentions(
                    message,
                    "ERROR",
                    "\"Gone\"",
                    '"' + dialog.schema(key).path("title").asText() + '"');
            assertTrue(dialog.shownWithAdvanced().contains(key), key);
            assertEquals(!dialog.shown().contains(key), message.contains("Show advanced settings"), message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            made-up-reviews     | entity ranker value count weight cluster
            made-up-conversions | entity valueColumns successes trials
            nfl                 | entity valueColumns weight
            """)
    void theAdvancedPartShowsTheColumnsOfTheLayoutThatWasFound(String example, String columns) throws Exception {
        var dialog = new Dialog(
                workflow.add(Kind.COMPARISON, workflow.readExample(example).execute()));

        assertEquals(
                "group " + columns,
                brief(dialog.shownWithAdvanced().stream()
                        .filter(key -> key.matches(".*Columns?"))
                        .toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LONG", "RATINGS"})
    void showsTheValueColumnOrTheColumnsToRankButNotBoth(String layout) throws Exception {
        var dialog = new Dialog(workflow.add(Kind.INTERVALS, Table.nfl())).enter("layout", layout);
        Predicate<String> ofValues = key -> key.matches("value.*|chosenColumns");

        assertEquals(
                List.of("valueColumn"),
                dialog.shownWithAdvanced().stream().filter(ofValues).toList());
        dialog.enter("valueColumns", "CHOSEN");
        assertEquals(
                List.of("valueColumns", "chosenColumns"),
                dialog.shownWithAdvanced().stream().filter(ofValues).toList());
    }

    @Test
    void aSettingThatWasChangedStaysInSight() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.nfl());
        assertFalse(new Dialog(node).shownWithAdvanced().contains("winnerColumn"));

        node.set("winnerColumn", "Player").set("advantage", true);

        assertTrue(new Dialog(node).shownWithAdvanced().containsAll(List.of("winnerColumn", "advantage")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nfl", "made-up-scorecard", "made-up-survey"})
    void lookingAroundDoesNotResetTheNode(String example) throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, workflow.readExample(example));
        new Dialog(node).pressOk();

        new Dialog(node.execute()).enter("showAll", true).pressOk();

        assertTrue(node.isExecuted());
    }

    @ParameterizedTest
    @EnumSource
    void offersTheTablesColumnsAndWhatTheNodeCanDo(Kind kind) throws Exception {
        var dialog = new Dialog(workflow.add(kind, Table.of("Drink,Judge:int")));

        assertEquals(List.of("Automatic", "RowID", "Drink", "Judge"), dialog.choices("entityColumn"));
        assertEquals(List.of("None", "Drink", "Judge"), dialog.choices("groupColumn"));
        assertEquals("Automatic", dialog.choices("layout").get(0));
        assertEquals(kind != Kind.ESTIMATOR, dialog.choices("layout").contains(Layout.SCORES.label()));
        assertEquals(kind != Kind.COMPARISON, dialog.choices("criterion").contains(Criterion.STRENGTH.label()));
        assertEquals(kind != Kind.COMPARISON, dialog.shownWithAdvanced().contains("moreGroupColumns"));
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionHasHelpAndEveryLayoutAThreeRowExample(Kind kind) throws Exception {
        var dialog = new Dialog(workflow.add(kind.factory));

        dialog.schema("").fieldNames().forEachRemaining(key -> {
            String help = dialog.schema(key).path("description").asText();
            assertTrue(HIDDEN_FIELDS.contains(key) || key.equals("readAs") || help.length() > 40, key);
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
