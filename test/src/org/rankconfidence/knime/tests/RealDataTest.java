package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataRow;

/** Public data with reference results. Their licences keep both outside the project, so these tests may be skipped. */
class RealDataTest extends WorkflowCase {
    @ParameterizedTest
    @CsvSource({
        "CPDP, WORST_BEST, cpdp-weighted",
        "CPDP, PAIRWISE, cpdp-weighted-pairwise",
        "CTPDP, WORST_BEST, ctpdp-weighted",
        "CTPDP, PAIRWISE, ctpdp-weighted-pairwise",
        "MEAN, PAIRWISE, mean-weighted-pairwise"
    })
    void aWeightedSurvey(String criterion, String method, String expected) throws Exception {
        Node node = goodCitizen(Kind.INTERVALS).set("criterion", criterion).set("method", method);

        assertMatches("good-citizen-" + expected, node);
    }

    @Test
    void aWeightedSurveyInTheEstimator() throws Exception {
        assertMatches("good-citizen-cpdp-weighted", goodCitizen(Kind.ESTIMATOR));
    }

    @Test
    void theChangeBetweenItsSegments() throws Exception {
        Node node = goodCitizen(Kind.COMPARISON).set("groupColumn", "voter_category");

        assertMatches("good-citizen-change", node.set("baseline", "always"));
        assertMatches("good-citizen-mean-change", node.set("criterion", "MEAN"));
    }

    @ParameterizedTest
    @RankingNodes
    void matchResultsInANewNode(Kind kind) throws Exception {
        Node node = workflow.add(kind, read("football"));

        assertMatches("football-strength", node);
        if (kind == Kind.INTERVALS) {
            assertMatches("football-strength-pairwise", node.set("method", "PAIRWISE"));
            node.set("method", "WORST_BEST");
        }
        assertMatches("football-cpdp", node.set("criterion", "CPDP"));
    }

    @ParameterizedTest
    @CsvSource({
        "MEAN, WORST_BEST, mean",
        "MEAN, PAIRWISE, mean-pairwise",
        "CPDP, WORST_BEST, cpdp",
        "CPDP, PAIRWISE, cpdp-pairwise"
    })
    void customersRatings(String criterion, String method, String expected) throws Exception {
        Node node = intervals("supermarket")
                .set("entityColumn", "Product line")
                .set("valueColumn", "Customer stratification rating");

        assertMatches(
                "supermarket-" + expected, node.set("criterion", criterion).set("method", method));
    }

    @Test
    void publishedEstimatesWithMargins() throws Exception {
        Node node = intervals("rent-and-income").set("groupColumn", "variable").set("best", "HIGHEST");
        new Dialog(node).enter("statedConfidence", 0.9).pressOk();

        assertMatches("rent-and-income-scores", ranked(node));
        assertMatches("rent-and-income-scores-pairwise", ranked(node.set("method", "PAIRWISE")));
    }

    @Test
    void ticksInAFormsExport() throws Exception {
        assertMatches("course-tools-mean-pairwise", intervals("course-tools").set("method", "PAIRWISE"));
    }

    @Test
    void monthlyFigures() throws Exception {
        Node node = intervals("unemployment").set("best", "LOWEST");

        assertMatches("unemployment-cpdp", node);
        assertMatches("unemployment-mean", node.set("criterion", "MEAN"));
    }

    /** It has two header rows and several questions, and is not in UTF-8. */
    @Test
    void aSurveyAsItsOwnersSavedIt() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, read("star-wars-survey").execute());

        new Dialog(node).pick("question", "Please rank").pressOk();

        assertMentions(node.execute().column("Entity").get(0), "The Empire Strikes Back");
        Expected.assertMatches(Expected.shared("expected/star-wars-films-cpdp.csv"), node, "Entity");
    }

    /** Puerto Rico has no income figure, and the reference no row for it. */
    private Node ranked(Node node) throws Exception {
        List<DataRow> rows = node.execute().rows(0).stream()
                .filter(row -> !row.getKey().getString().equals("income_Puerto Rico"))
                .toList();
        assertEquals("?", node.column("Rank").get(51));
        return workflow.source(new Table(node.spec(0), rows.size(), rows::get));
    }

    private Node intervals(String data) throws Exception {
        return workflow.add(Kind.INTERVALS, read(data));
    }

    private Node read(String data) throws Exception {
        return workflow.readCsv(Expected.shared("data/" + data + ".csv"));
    }

    private Node goodCitizen(Kind kind) throws Exception {
        return workflow.add(kind, read("good-citizen"))
                .set("layout", "RANKER_ROWS")
                .set("rankerColumn", "RespId")
                .match("WILDCARD", "Q2_*")
                .set("best", "LOWEST")
                .set("notRated", "-1")
                .set("weightColumn", "weight");
    }

    private static void assertMatches(String expected, Node node) throws Exception {
        Expected.assertMatches(Expected.shared("expected/" + expected + ".csv"), node.execute());
    }
}
