package org.rankconfidence.cli.simulate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the coverage study. */
@Command(
        name = "simulate",
        description = {
            "Measure how often the intervals hold, on made-up rankers.",
            "",
            "It draws samples from populations whose true ranks are known, and ranks each in every way.",
            ""
        },
        footer = {
            "",
            "Reading the result:",
            "  Simultaneous Coverage       How often all the intervals held at once.",
            "  Lowest Individual Coverage  The same for the worst single entity.",
            "  Mean Width                  Worst rank minus best rank, on average.",
            "  Warned                      How often the too-narrow warning appeared.",
            "  Unwarned Misses             How often an interval missed without it.",
            "",
            "Example:",
            "  rankci simulate --population sparse --rankers 10,55"
        })
public final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_RANKERS = 100_000;

    private enum Table {
        SUMMARY,
        ENTITIES
    }

    private final Terminal terminal;

    @Option(
            names = "--population",
            paramLabel = "NAME",
            split = ",",
            description = "Any of case1, case2, case3, case4, close, level, camps, likert, sparse, "
                    + "twins and equal, separated by commas (default: all).")
    private List<Population> populations = List.of(Population.values());

    @Option(
            names = "--rankers",
            paramLabel = "N",
            split = ",",
            description = "Numbers of rankers, separated by commas (default: 5,10,20,55,200).")
    private int[] rankers = {5, 10, 20, 55, 200};

    @Option(names = "--samples", paramLabel = "N", description = "Samples for each row (default: ${DEFAULT-VALUE}).")
    private int samples = 2000;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same result (default: ${DEFAULT-VALUE}).")
    private int seed = 1;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The confidence that the intervals claim (default: ${DEFAULT-VALUE}).")
    private double confidence = RankOptions.defaults().confidence();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "summary (default), or entities for each one's true score and individual coverage.")
    private Table table = Table.SUMMARY;

    @Option(names = "--format", paramLabel = "NAME", description = "text (default) or csv.")
    private Format format = Format.TEXT;

    public SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (samples < 1) {
            throw new RankingException("--samples is " + samples + ", but it must be 1 or more, such as 2000.");
        }
        for (int count : rankers) {
            if (count < 1 || count > MOST_RANKERS) {
                throw new RankingException("--rankers holds " + count + ", but each must be from 1 to 100,000.");
            }
        }
        List<Tally> tallies = new Simulation(samples, seed, confidence)
                .run(
                        populations.stream().distinct().toList(),
                        Arrays.stream(rankers).distinct().boxed().toList(),
                        terminal.caller());
        terminal.print(
                table == Table.SUMMARY ? SimulationTable.summary(tallies) : SimulationTable.entities(tallies), format);
        return 0;
    }
}
