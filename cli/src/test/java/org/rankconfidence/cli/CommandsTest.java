package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.cli.Checkout.NFL;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandsTest {
    private static final String RANKED = "Item,A,B,C\nTea,1,1,2\nCoffee,2,3,1\nJuice,3,2,3\n";

    @Test
    void intervalsPrintsThePapersResult() {
        List<String> lines = Run.of("intervals", NFL).result().lines().toList();

        assertThat(lines).hasSize(25);
        assertThat(lines.get(1)).matches("Andrew Luck +1 +\\[1, 2] +\\[1, 1] +1.308 +0.200 +13 +1 +Yes");
        assertThat(lines.get(2)).matches("Aaron Rodgers +2 +\\[1, 3] .*");
        assertThat(lines.get(3)).matches("Peyton Manning +3 +\\[2, 6] .*");
        assertThat(lines.get(4)).matches("Tom Brady +4 +\\[3, 8] .*");
    }

    @Test
    void warningsGoToStandardErrorAndNameOptions() {
        Run run = Run.of("intervals", NFL);

        assertThat(run.result()).doesNotContain("warning");
        assertThat(run.err()).startsWith("read as: ");
        assertThat(run.err().lines().skip(1)).isNotEmpty().allMatch(line -> line.startsWith("warning: "));
        assertThat(run.err()).contains("--method pairwise");
    }

    @Test
    void confidenceAndTopReachTheEngine() {
        Run run = Run.of("intervals", NFL, "--format=csv", "--top=1", "--confidence=0.2");

        assertThat(run.column("Worst Rank")).startsWith("1");
        assertThat(run.column("Top k")).startsWith("Yes", "No");
    }

    @Test
    void estimatePrintsEachOfItsTables() {
        assertThat(Run.of("estimate", NFL, "--format=csv").result())
                .startsWith("Entity,Rank,Score,Standard Error,Win Rate,Rankers\nAndrew Luck,1,1.30769230769230");
        assertThat(Run.of("estimate", NFL, "--format=csv", "--table=pairs").column("Opponent"))
                .hasSize(24 * 23);
        assertThat(Run.of("estimate", NFL, "--format=csv", "--table=rankers").column("Squared Error").stream()
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isEqualTo(2588);
    }

    @Test
    void intervalsPrintsEachOfItsTables() {
        assertThat(Run.of("intervals", NFL, "--format=csv", "--details").column("Letters"))
                .hasSize(24)
                .startsWith("a");
        assertThat(Run.of("intervals", NFL, "--format=csv", "--table=differences")
                        .column("Verdict"))
                .hasSize(24 * 23)
                .contains("Ahead", "Behind", "Too close to call");
        assertThat(Run.of("intervals", NFL, "--format=csv", "--table=summary").column("Leader"))
                .containsExactly("Andrew Luck");
        assertThat(Run.of("intervals", NFL, "--table=summary").result())
                .containsPattern("\nLeader: +Andrew Luck\nLeader Is Sure: +No\n");
    }

    @Test
    void anEntityThatNobodyRatedKeepsARowWithoutBrackets() {
        assertThat(Run.withInput(RANKED + "Milk,,,\n", "intervals", "-").result())
                .containsPattern("\nMilk +0\n$");
    }

    @Test
    void estimateFeedsTheScoresLayoutWithNamesIntact() {
        List<String> names = List.of(
                "=SUM(1)",
                "+x",
                "@x",
                "-x",
                "-5",
                "'=x",
                "'tis",
                "<script>alert(1)</script>",
                "A&B",
                "\"quoted\"",
                "a, b; c",
                "Zoë",
                "東京");
        String csv = "Name,A,B,C\n"
                + names.stream()
                        .map(name -> '"' + (name.equals("'=x") ? "'" : "") + name.replace("\"", "\"\"") + "\","
                                + names.indexOf(name) + "," + names.indexOf(name) + "," + name.length() + "\n")
                        .collect(Collectors.joining());
        Run estimate = Run.withInput(csv, "estimate", "-", "--format=csv");
        Run direct = Run.withInput(csv, "intervals", "-", "--format=csv");
        Run chained = Run.withInput(estimate.result(), "intervals", "-", "--format=csv", "--layout=scores");

        assertThat(estimate.column("Entity"))
                .contains("'=SUM(1)", "'+x", "'@x", "'-x", "-5", "''=x", "'tis")
                .containsAll(names.subList(7, names.size()));
        for (String column : List.of("Entity", "Rank", "Best Rank", "Worst Rank", "Score", "Standard Error")) {
            assertThat(chained.column(column)).as(column).isEqualTo(direct.column(column));
        }
        String text = Run.withInput(estimate.result(), "intervals", "-", "--layout=scores")
                .result();
        assertThat(text.lines().skip(1).map(line -> line.substring(0, line.indexOf("  "))))
                .containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void columnsWithCommasInTheirNamesCanBeChosen() {
        String csv = "Item,\"Smith, J\",Smith,\"Lee, A, Dr\",J\nTea,1,2,1,2\nCoffee,2,1,2,1\n";

        assertThat(rankers(csv, "--columns=Smith, J,Lee, A, Dr")).containsExactly("Lee, A, Dr", "Smith, J");
        assertThat(rankers(csv, "--columns=\"Smith, J\", J")).containsExactly("J", "Smith, J");
        assertThat(rankers(csv, "--columns=Smith", "--columns=J")).containsExactly("J", "Smith");
        assertThat(Run.withInput(csv, "estimate", "-", "--columns=J,Jones").refusal())
                .contains("\"Jones\"");
    }

    private static List<String> rankers(String csv, String... columns) {
        Stream<String> args =
                Stream.concat(Stream.of("estimate", "-", "--format=csv", "--table=rankers"), Stream.of(columns));
        return Run.withInput(csv, args.toArray(String[]::new)).column("Ranker");
    }

    @Test
    void listsInOneColumnAreNotSplitIntoColumns() {
        String csv = "Ranking\nA;B;C;D;E;\nA;C;D;E;B;\nC;A;B;D;E;\n";

        assertThat(Run.withInput(csv, "estimate", "-", "--layout=lists", "--format=csv")
                        .column("Entity"))
                .containsExactly("A", "C", "B", "D", "E");
        assertThat(Run.withInput(csv, "estimate", "-", "--format=csv").column("Entity"))
                .containsExactly("A", "C", "B", "D", "E");
    }

    @Test
    void aColumnWithoutANameIsNeverRanked() {
        assertThat(rankers(",A,B\n0,3,2\n1,2,1\n2,1,3\n", "--layout=ranker-columns"))
                .containsExactly("A", "B");
        assertThat(Run.withInput("Item,A,\nTea,1,2\nMilk,2,1\n", "estimate", "-")
                        .refusal())
                .contains("3", "no name");
    }

    @Test
    void valuesMayStartWithAMinusOrAnAtSign() {
        String csv = RANKED + "Milk,-99,@none,-\n";
        Run run = Run.withInput(csv, "estimate", "-", "--format=csv", "--not-rated", "-99", "--not-rated", "@none");

        assertThat(run.column("Rankers")).containsExactly("3", "3", "3", "0");
    }

    @Test
    void dashesCanMeanBlank() {
        Run run = Run.of("estimate", Checkout.made("faults/dashes.csv"), "--format=csv", "--not-rated=--");

        assertThat(run.column("Rankers")).containsExactly("2", "3", "3");
    }

    @Test
    void anErrorInACellNamesItsLineAndStaysOnOneLine() {
        String csv = "Title\n\n" + RANKED + "Milk,4,\"o\u001b[2J\nps\",4\n";

        assertThat(Run.withInput(csv, "intervals", "-").refusal())
                .containsIgnoringCase("line 7")
                .contains("\"B\"")
                .doesNotContain("\u001b");
    }

    @Test
    void theDecimalOptionSettlesAnAmbiguousFile() {
        String csv = "Item\tA\tB\nTea\t1,500\t1,500\nCoffee\t2\t2\n";

        assertThat(Run.withInput(csv, "estimate", "-").refusal()).contains("Line 2", "\"1,500\"", "--decimal");
        assertThat(Run.withInput(csv, "estimate", "-", "--format=csv", "--decimal=comma")
                        .column("Entity"))
                .containsExactly("Tea", "Coffee");
        assertThat(Run.withInput(csv, "estimate", "-", "--format=csv", "--decimal=point")
                        .column("Entity"))
                .containsExactly("Coffee", "Tea");
    }
}
