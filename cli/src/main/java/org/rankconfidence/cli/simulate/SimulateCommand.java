package org.rankconfidence.cli.simulate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Ties;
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
            "  Paired                      The share of people who answer in both waves.",
            "  Power                       How often a true gain of one place was found.",
            "",
            "Example:",
            "  rankci simulate --population sparse --rankers 10,55"
        })
public final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_RANKERS = 100_000;

    private enum Table {
        SUMMARY,
        ENTITIES,
        CHANGES
    }

    private final Terminal terminal;

    @Option(
            names = "--population",
            paramLabel = "NAME",
            split = ",",
            description = "Any of case1, case2, case3, case4, close, level, camps, likert, sparse, "
                    + "twins, equal, uneven, quota, quota-level, juries, juries-level, ladder and newcomers, "
                    + "separated by commas (default: all).")
    private List<Population> populations = List.of();

    @Option(
            names = "--rankers",
            paramLabel = "N",
            split = ",",
            description = "Numbers of rankers, separated by commas. They count clusters in juries, and games in "
                    + "ladder and newcomers (default: sizes that suit each population).")
    private int[] rankers = {};

    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            split = ",",
            description = "Any of cpdp, ctpdp and strength, separated by commas (default: all).")
    private List<Criterion> criteria = List.of();

    @Option(names = "--ties", paramLabel = "NAME", description = "half (default), or published for the paper's script.")
    private Ties ties = Ties.HALF;

    @Option(names = "--ignore-design", description = "Leave out the weights and clusters, to see what that costs.")
    private boolean ignoresDesign;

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
            description = "summary (default); entities for each one's true score and individual coverage; "
                    + "or changes, which tests comparisons between two waves.")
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
        Simulation simulation = new Simulation(samples, seed);
        terminal.print(table == Table.CHANGES ? changes(simulation) : coverage(simulation), format);
        return 0;
    }

    private SimulationTable coverage(Simulation simulation) throws InterruptedException {
        List<Tally> tallies = simulation.run(
                new CoverageStudy(chosen(criteria, List.of(Criterion.values())), options(), ignoresDesign),
                cells(
                        chosen(populations, List.of(Population.values())),
                        population -> population.sampler().usualSizes()),
                terminal.caller());
        return table == Table.SUMMARY ? SimulationTable.summary(tallies) : SimulationTable.entities(tallies);
    }

    private SimulationTable changes(Simulation simulation) throws InterruptedException {
        if (ignoresDesign || criteria.stream().anyMatch(criterion -> criterion != Criterion.CPDP)) {
            throw new RankingException("--table changes compares by cpdp, without weights or clusters. Leave out "
                    + (ignoresDesign ? "--ignore-design." : "--criterion."));
        }
        List<Population> studied = chosen(populations, ChangeStudy.USUAL_POPULATIONS);
        return SimulationTable.changes(simulation.run(
                new ChangeStudy(studied, options()),
                cells(studied, population -> ChangeStudy.USUAL_SIZES),
                terminal.caller()));
    }

    private RankOptions options() {
        return RankOptions.defaults().withConfidence(confidence).withTies(ties);
    }

    private List<Cell> cells(List<Population> studied, Function<Population, List<Integer>> usualSizes) {
        List<Integer> sizes = Arrays.stream(rankers).boxed().toList();
        return studied.stream()
                .flatMap(population ->
                        chosen(sizes, usualSizes.apply(population)).stream().map(size -> new Cell(population, size)))
                .toList();
    }

    private static <T> List<T> chosen(List<T> given, List<T> usual) {
        return given.isEmpty() ? usual : given.stream().distinct().toList();
    }
}
