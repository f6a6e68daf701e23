package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    /** The same 40 people answer twice, and 36 of them swap Tea and Rum. */
    private static String waves() {
        StringBuilder csv = new StringBuilder("Person,Wave,Tea,Milk,Rum\n");
        for (int person = 0; person < 40; person++) {
            csv.append("p" + person + ",Spring,1,2,3\n");
            csv.append("p" + person + (person < 4 ? ",Winter,1,2,3\n" : ",Winter,3,2,1\n"));
        }
        return csv.toString();
    }

    private static Run compare(String... options) {
        Stream<String> start = Stream.of("compare", "-", "--layout=ranker-rows", "--ranker=Person");
        return Run.withInput(waves(), Stream.concat(start, Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void csvIsTheChangesTableAlone() {
        Run run = compare("--group=Wave", "--format=csv");

        assertThat(run.result())
                .startsWith(
                        "Wave,Entity,Baseline Rank,Rank,Baseline Score,Score,Change,Change Low,Change High,Verdict\n")
                .hasLineCount(4);
        assertThat(run.column("Entity")).containsExactly("Rum", "Milk", "Tea");
        assertThat(run.column("Verdict")).containsExactly("Higher", "No clear change", "Lower");
        assertThat(run.err()).startsWith("read as: ").contains("baseline \"Spring\" (40 rankers)", "40 paired");
    }

    @Test
    void textEndsInSentences() {
        assertThat(compare("--group=Wave").result())
                .contains("Verdict", "Rum rose clearly against the others, from 3rd to 1st");
    }

    @Test
    void baselineAndConfidenceReachTheEngine() {
        Run usual = compare("--group=Wave", "--format=csv", "--baseline=Winter");
        Run loose = compare("--group=Wave", "--format=csv", "--baseline=Winter", "--confidence=0.5");

        assertThat(usual.column("Wave")).containsOnly("Spring");
        assertThat(Double.parseDouble(loose.column("Change Low").get(0)))
                .isGreaterThan(Double.parseDouble(usual.column("Change Low").get(0)));
    }

    @Test
    void aMissingGroupOrUnknownBaselineListsTheChoices() {
        assertThat(compare().refusal()).contains("--group", "\"Wave\"");
        assertThat(compare("--group=Wave", "--baseline=Fall").refusal()).contains("\"Spring\"", "\"Winter\"");
    }

    @Test
    void theChangeInTheMeanMatchesTheReference() throws IOException {
        Run run = Run.of(
                "compare",
                Checkout.shared("data/good-citizen.csv").toString(),
                "--layout=ranker-rows",
                "--ranker=RespId",
                "--columns=Q2_*",
                "--not-rated=-1",
                "--weight=weight",
                "--group=voter_category",
                "--baseline=always",
                "--criterion=mean",
                "--format=csv");
        Run expected = new Run(0, Files.readString(Checkout.shared("expected/good-citizen-mean-change.csv")), "");

        assertThat(run.column("Entity")).isEqualTo(expected.column("Entity"));
        for (String column : "Baseline Rank,Rank,Baseline Score,Score,Change,Change Low,Change High".split(",")) {
            assertThat(numbers(run, column)).as(column).containsExactly(numbers(expected, column), within(1e-8));
        }
    }

    private static double[] numbers(Run run, String column) {
        return run.column(column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** The favourite dish changes, the ranking of drinks does not, and only the later wave was asked for a seat. */
    @Test
    void eachQuestionIsComparedByItsOwnCriterion() {
        StringBuilder csv = new StringBuilder("Wave,Rank the drinks [Tea],Rank the drinks [Milk],Rank the drinks [Rum],"
                + "Which dish is your favourite?,Which seat do you prefer?\n");
        for (int person = 0; person < 60; person++) {
            String drinks = person % 3 == 0 ? "2,3,1," : "1,2,3,";
            csv.append("Before," + drinks + (person % 4 == 0 ? "Soup" : "Curry") + ",\n");
            csv.append("Later," + drinks + (person % 4 == 0 ? "Curry,Window" : "Soup,Aisle") + "\n");
        }
        Run run = Run.withInput(csv.toString(), "compare", "-", "--group=Wave", "--all-questions", "--format=csv");

        assertThat(run.column("Entity")).containsExactly("Tea", "Milk", "Rum", "Soup", "Curry");
        assertThat(run.column("Question")).startsWith("Rank the drinks").endsWith("Which dish is your favourite?");
        assertThat(numbers(run, "Change")).containsExactly(new double[] {0, 0, 0, 0.5, -0.5}, within(1e-12));
        assertThat(run.err()).contains("\"Which seat do you prefer?\" is not compared");
    }

    @Test
    void theEstimatorsOwnPositionsAreRefused() {
        String[] estimate = {"estimate", "-", "--layout=ranker-rows", "--ranker=Person", "--group=Wave", "--format=csv"
        };
        String positions = Run.withInput(waves(), estimate).result();

        assertThat(Run.withInput(positions, "compare", "-", "--group=Wave").refusal())
                .contains("rankers' table");
    }

    @Test
    void oneCompanysAnswersAreComparedWithThemselves() {
        StringBuilder csv = new StringBuilder("Quarter,How likely are you to recommend us?\n");
        for (int person = 0; person < 220; person++) {
            csv.append("2025 Q1," + person % 11 + "\n2025 Q2," + (person % 2 == 0 ? 10 : person % 11) + "\n");
        }
        Run run = Run.withInput(csv.toString(), "compare", "-", "--group=Quarter", "--criterion=nps", "--format=csv");

        assertThat(run.column("Verdict")).containsExactly("Higher");
        assertThat(numbers(run, "Baseline Score")).containsExactly(new double[] {-500.0 / 11}, within(1e-9));
        assertThat(numbers(run, "Change")).containsExactly(new double[] {800.0 / 11}, within(1e-9));
    }

    @Test
    void thePlotIsTheSlopeChart(@TempDir Path folder) throws IOException {
        Path chart = folder.resolve("moves.svg");

        compare("--group=Wave", "--plot", chart.toString()).result();

        assertThat(Files.readString(chart)).contains("<svg", "Spring", "Winter", "Rum");
    }
}
