package org.rankconfidence.cli.simulate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
            "  Warned                      How often a warning said not to trust them.",
            "  Unwarned Misses             How often an interval missed without it.",
            "  Paired                      The share of people who answer in both waves.",
            "  Power                       How often a true gain of one place was found.",
            "  With Divided Risk           The coverage when each of k looks takes 1/k of",
            "                              the risk: 0.99 for five looks at 0.95.",
            "",
            "Example:",
            "  rankci simulate --population sparse --rankers 10,55"
        })
public final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_RANKERS = 100_000;

    private enum Table {
        SUMMARY,
        ENTITIES,
        CHANGES,
        LOOKS
    }

    private final Terminal terminal;

    @Option(
            names = "--population",
            paramLabel = "NAME",
            split = ",",
            description = "Any of case1, case2, case3, case4, close, level, camps, likert, sparse, "
                    + "twins, equal, uneven, quota, quota-level, juries, juries-level, ladder, newcomers, "
                    + "home, stars-level, stars-spread, rare-level, rare-spread, two-variants, equal-variants, spend, "
                    + "drift-50, drift-80, drift-95, drift-mixed and drift-spread, "
                    + "separated by commas (default: all).")
    private List<Population> populations = List.of();

    @Option(
            names = "--rankers",
            paramLabel = "N",
            split = ",",
            description = "Numbers of rankers, separated by commas. They count clusters in juries, games in "
                    + "ladder, newcomers and home, periods in drift, and the first entity's values in stars, rare, "
                    + "variants and spend (default: sizes that suit each population).")
    private int[] rankers = {};

    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            split = ",",
            description = "Any of cpdp, ctpdp, strength and mean, separated by commas (default: all that suit).")
    private List<Criterion> criteria = List.of();

    @Option(names = "--ties", paramLabel = "NAME", description = "half (default), or published for the paper's script.")
    private Ties ties = Ties.HALF;

    @Option(
            names = "--ignore-design",
            description = "Leave out weights, clusters, periods and the home advantage, to see what that costs.")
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
                    + "changes, which tests comparisons between two waves; or looks, which ranks a growing table "
                    + "again and again.")
    private Table table = Table.SUMMARY;

    @Option(
            names = "--looks",
            paramLabel = "N",
            split = ",",
            description = "For --table looks: numbers of looks, separated by commas (default: 1,2,5,10,20).")
    private List<Integer> looks = List.of();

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
        if (!looks.isEmpty() && table != Table.LOOKS) {
            throw new RankingException("--looks has a use only with --table looks. Add that, or leave it out.");
        }
        if (ignoresDesign && (table == Table.CHANGES || table == Table.LOOKS)) {
            throw new RankingException(tableOption() + " always keeps the design. Leave out --ignore-design.");
        }
        terminal.print(
                switch (table) {
                    case SUMMARY, ENTITIES -> coverage(simulation);
                    case CHANGES -> changes(simulation);
                    case LOOKS -> looks(simulation);
                },
                format);
        return 0;
    }

    private SimulationTable coverage(Simulation simulation) throws InterruptedException {
        List<Tally> tallies = simulation.run(
                new CoverageStudy(chosen(criteria, List.of()), options(), ignoresDesign),
                cells(
                        rankable(List.of(Population.values())),
                        population -> population.sampler().usualSizes()),
                terminal.caller());
        return table == Table.SUMMARY ? SimulationTable.summary(tallies) : SimulationTable.entities(tallies);
    }

    private SimulationTable changes(Simulation simulation) throws InterruptedException {
        if (!ChangeStudy.CRITERIA.containsAll(criteria)) {
            throw new RankingException("--table changes compares by cpdp or mean. Give one of those to --criterion.");
        }
        refuseOthers(ChangeStudy::canStudy);
        List<Population> studied = chosen(populations, ChangeStudy.USUAL_POPULATIONS);
        return SimulationTable.changes(simulation.run(
                new ChangeStudy(studied, chosen(criteria, List.of(Criterion.CPDP)), options()),
                cells(studied, ChangeStudy::usualSizes),
                terminal.caller()));
    }

    private SimulationTable looks(Simulation simulation) throws InterruptedException {
        refuseOthers(LooksStudy::canStudy);
        return SimulationTable.looks(simulation.run(
                new LooksStudy(chosen(looks, LooksStudy.USUAL_LOOKS), chosen(criteria, List.of()), options()),
                cells(rankable(LooksStudy.USUAL_POPULATIONS), SimulateCommand::largestSize),
                terminal.caller()));
    }

    private static List<Integer> largestSize(Population population) {
        List<Integer> sizes = population.sampler().usualSizes();
        return sizes.subList(sizes.size() - 1, sizes.size());
    }

    /** The populations that were named, or else those of the usual ones that a chosen criterion suits. */
    private List<Population> rankable(List<Population> usual) {
        List<Population> suited = usual.stream()
                .filter(population -> !population.criteriaAmong(criteria).isEmpty())
                .toList();
        List<Population> studied = chosen(populations, suited.isEmpty() ? usual : suited);
        for (Population population : studied) {
            if (population.criteriaAmong(criteria).isEmpty()) {
                throw new RankingException("--criterion holds " + keywords(criteria) + ", but the population "
                        + population.keyword() + " is studied by "
                        + keywords(population.sampler().criteria())
                        + ". Choose one of those, or another --population.");
            }
        }
        return studied;
    }

    private static String keywords(List<Criterion> some) {
        return some.stream().map(Criterion::keyword).collect(Collectors.joining(", "));
    }

    private void refuseOthers(Predicate<Population> canStudy) {
        for (Population population : populations) {
            if (!canStudy.test(population)) {
                throw new RankingException("--population holds " + population.keyword() + ", which " + tableOption()
                        + " cannot study. Choose another, such as close, likert or stars-level.");
            }
        }
    }

    private String tableOption() {
        return "--table " + table.name().toLowerCase(Locale.ROOT);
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
