package org.rankconfidence.knime.tests;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public data with reference results. Their licences keep both outside the project, so these tests may be skipped. */
class RealDataTest extends WorkflowCase {
    @ParameterizedTest
    @CsvSource({
        "CPDP, WORST_BEST, cpdp-weighted",
        "CPDP, PAIRWISE, cpdp-weighted-pairwise",
        "CTPDP, WORST_BEST, ctpdp-weighted",
        "CTPDP, PAIRWISE, ctpdp-weighted-pairwise"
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
    }

    @ParameterizedTest
    @RankingNodes
    void matchResultsInANewNode(Kind kind) throws Exception {
        Node node = workflow.add(kind, workflow.readCsv(Expected.shared("data/football.csv")));

        assertMatches("football-strength", node);
        if (kind == Kind.INTERVALS) {
            assertMatches("football-strength-pairwise", node.set("method", "PAIRWISE"));
            node.set("method", "WORST_BEST");
        }
        assertMatches("football-cpdp", node.set("criterion", "CPDP"));
    }

    private Node goodCitizen(Kind kind) throws Exception {
        return workflow.add(kind, workflow.readCsv(Expected.shared("data/good-citizen.csv")))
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
