package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every reference result, from the paper's R script or an independent NumPy program, through the command line. */
class ReferenceResultsTest {
    private static final String FAVOUR = "Very favorably|Somewhat favorably|Neither favorably nor unfavorably (neutral)"
            + "|Somewhat unfavorably|Very unfavorably";
    private static final Map<String, List<String>> DATA_OPTIONS = Map.ofEntries(
            options("nfl"),
            options("skating"),
            options("ties-and-gaps"),
            options("burlington", "--layout=ranker-rows", "--count=Ballots"),
            options("star-wars-films", "--layout=ranker-rows", "--ranker=Respondent"),
            options(
                    "star-wars-characters",
                    "--layout=ranker-rows",
                    "--ranker=Respondent",
                    "--scale=" + FAVOUR,
                    "--not-rated=Unfamiliar (N/A)"),
            options("good-citizen", "--layout=ranker-rows", "--ranker=RespId", "--columns=Q2_*", "--not-rated=-1"),
            options(
                    "football",
                    "--layout=head-to-head",
                    "--first=home_team",
                    "--second=away_team",
                    "--first-score=home_score",
                    "--second-score=away_score"),
            options(
                    "eurovision",
                    "--layout=long",
                    "--entity=To",
                    "--ranker=From",
                    "--value=Points",
                    "--group=Year",
                    "--best=highest"),
            options(
                    "supermarket",
                    "--layout=ratings",
                    "--entity=Product line",
                    "--value=Customer stratification rating"),
            options(
                    "rent-and-income",
                    "--entity=NAME",
                    "--value=estimate",
                    "--margin=moe",
                    "--stated-confidence=0.9",
                    "--group=variable",
                    "--best=highest"),
            options("unemployment", "--entity=LOCATION", "--ranker=TIME", "--value=Value", "--best=lowest"),
            options("course-tools", "--layout=choices", "--columns=Please*"));
    private static final Map<String, List<String>> VARIANT_OPTIONS = Map.of(
            "published", List.of("--ties=published"),
            "pairwise", List.of("--method=pairwise"),
            "scores", List.of(),
            "skip", List.of("--blank=skip"),
            "last", List.of("--blank=last"),
            "weighted", List.of("--weight=weight"),
            "change", List.of("--weight=weight", "--group=voter_category", "--baseline=always"));

    /** The files have ten significant digits. */
    private static final double TOLERANCE = 1e-8;

    @TestFactory
    List<DynamicTest> everyReferenceFileIsMatched() throws IOException {
        if (!Checkout.hasShared()) {
            // Maven reports neither a factory that is skipped nor the reason.
            System.out.println(Checkout.NO_SHARED);
            return List.of(DynamicTest.dynamicTest("reference files", () -> Assumptions.abort(Checkout.NO_SHARED)));
        }
        try (Stream<Path> files = Files.list(Checkout.shared("expected"))) {
            List<DynamicTest> tests = files.sorted()
                    .map(file ->
                            DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file, arguments(file))))
                    .toList();
            assertThat(tests).isNotEmpty();
            return tests;
        }
    }

    @Test
    void footballNeedsNoOptions() throws IOException {
        check(Checkout.shared("expected/football-strength.csv"), "intervals", data("football"), "--format=csv");
    }

    /** Two header rows and several questions, not in UTF-8. */
    @Test
    void theSurveyAsItsOwnersSavedItGivesTheResultOfItsRankingQuestion() throws IOException {
        Path expected = Checkout.shared("expected/star-wars-films-cpdp.csv");

        Run run = Run.of("intervals", data("star-wars-survey"), "--format=csv", "--question=Please rank");

        Run.assertMatches(run.result(), Files.readString(expected), column -> !column.equals("Entity"), TOLERANCE);
        assertThat(run.column("Entity").get(0)).contains("The Empire Strikes Back");
    }

    private static Map.Entry<String, List<String>> options(String data, String... options) {
        return Map.entry(data, List.of(options));
    }

    private static void check(Path expected, String... args) throws IOException {
        // Entities with no rank have no row in the reference.
        String ranked = Run.of(args).result().replaceAll("(?m)^.*,,,,,.*\\R", "");
        Run.assertMatches(ranked, Files.readString(expected), column -> true, TOLERANCE);
    }

    private static String data(String name) {
        return Checkout.shared("data/" + name + ".csv").toString();
    }

    /** A name reads DATA-CRITERION[-VARIANT...].csv. */
    private static String[] arguments(Path expected) {
        String name = expected.getFileName().toString().replace(".csv", "");
        String data = DATA_OPTIONS.keySet().stream()
                .filter(name::startsWith)
                .findFirst()
                .orElseThrow();
        List<String> args = new ArrayList<>(
                List.of(name.endsWith("-change") ? "compare" : "intervals", data(data), "--format=csv"));
        args.addAll(DATA_OPTIONS.get(data));
        for (String word : name.substring(data.length() + 1).split("-")) {
            args.addAll(VARIANT_OPTIONS.getOrDefault(word, List.of("--criterion=" + word)));
        }
        return args.toArray(String[]::new);
    }
}
