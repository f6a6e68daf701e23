package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of league tables and periods with every role named, so that a failure lies in the statistics. */
class StatedOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reviews             | layout=ratings;entity=Store;value=Rating
            repeat-customers    | layout=ratings;entity=Store;value=Stars;ranker=Customer
            several-measures    | layout=ratings;entity=Airline;value=Food rating
            recommend           | layout=ratings;entity=Branch;value=How likely are you to recommend us? (0-10);\
            criterion=nps
            successes           | layout=tally;entity=Variant;successes=Conversions;trials=Visitors
            zero-events         | layout=tally;successes=Defects;trials=Units inspected;entity=Supplier;best=lowest
            star-tally          | layout=tally;entity=Product;columns=*star*
            answer-tally        | layout=tally;entity=Item;columns=Strongly disagree,Disagree,Neutral,Agree,\
            Strongly agree;criterion=top-two
            restaurants         | layout=tally;entity=Restaurant;columns=*star*;criterion=cpdp
            pick-one            | layout=choices;columns=Which*
            ticks-in-cell       | layout=choices;columns=Which*
            poll                | layout=choices;entity=Option;count=Votes
            margin              | entity=Region;value=Estimate;margin=Margin of error (90%);stated-confidence=0.9;\
            best=lowest
            bounds              | entity=Area;value=Value;low=Lower 95% CI;high=Upper 95% CI;best=highest
            average-and-count   | entity=Product;value=Average rating;count=Reviews;range=1,5;best=highest
            deviation-and-count | entity=Store;value=Mean(Rating);sd=Standard deviation(Rating);count=Count(Rating);\
            best=highest;method=pairwise
            months              | layout=ranker-columns;best=highest
            weeks-long          | layout=long;ranker=Week;entity=Store;value=Sales;best=highest;method=pairwise
            """)
    void givesTheExpectedResult(String name, String options) throws IOException {
        Run.assertMatches(
                run("intervals", name, options).result(),
                Files.readString(Path.of(Checkout.made(name + ".expected.csv"))),
                column -> true,
                1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reviews     | layout=ratings;entity=Store;value=Rating
            zero-events | layout=tally;successes=Defects;trials=Units inspected;entity=Supplier;best=lowest
            restaurants | layout=tally;entity=Restaurant;columns=*star*;criterion=cpdp
            poll        | layout=choices;entity=Option;count=Votes
            """)
    void theEstimatorsRankingGivesTheSameIntervals(String name, String options) throws IOException {
        Run fed = Run.withInput(run("estimate", name, options).result(), "intervals", "-", "--format=csv");

        Run.assertMatches(
                fed.result(),
                Files.readString(Path.of(Checkout.made(name + ".expected.csv"))),
                column -> !column.equals("Rankers"),
                1e-8);
    }

    @Test
    void aConfidenceNextToOneStillSeparatesScoresThirtyErrorsApart() {
        Run run = run("intervals", "faults/confidence", "confidence=0.9999999999999999");

        assertThat(run.column("Best Rank")).containsExactly("1", "2", "3").isEqualTo(run.column("Worst Rank"));
    }

    private static Run run(String command, String name, String options) {
        List<String> args = new ArrayList<>(List.of(command, Checkout.made(name + ".csv"), "--format=csv"));
        for (String option : options.split(";", -1)) {
            args.add("--" + option);
        }
        return Run.of(args.toArray(String[]::new));
    }
}
