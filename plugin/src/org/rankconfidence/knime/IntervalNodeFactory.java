package org.rankconfidence.knime;

import java.util.OptionalInt;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Output;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;

/** The node Worst-Best Rank CI. */
public final class IntervalNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Says who ranks where, and how sure each rank is: from a survey, reviews, conversion counts, monthly
            figures, a scorecard or match results. The things that are ranked (products, stores, suppliers) are called
            <i>entities</i>, and those who judge them (respondents, experts, months) are called <i>rankers</i>. Blanks
            and ties are welcome.</p>
            <p>Other rankers would have given a somewhat different ranking. So each entity gets a confidence interval
            (CI): the best and the worst rank that it could plausibly have if you asked everyone. "Rank 3, from 2 to 6"
            means that it came third, but that second to sixth all fit the data. If two intervals do not overlap, the
            order of those entities is settled. If they do, do not build on it.</p>
            <p>The intervals allow only for the luck of who was asked. They cannot correct for asking the wrong people,
            and a small panel may never see a rare event.</p>
            <p>Connect a table and execute: the node works out how to read it, and says how at the top of its dialog
            and in its view. To learn whether a rank differs between two waves or segments, use <i>Rank
            Comparison</i>.</p>
            <p>The plus sign on the node's right adds a verdict for each pair, or a summary in words, as a table.</p>
            <p>The Worst-Best method follows Shunpu Zhang, "Ranking with Confidence: A Probabilistic Framework for
            Deterministic Ranking Methods".</p>""";

    private static final String INPUT = """
            The rankings, ratings, reviews, counts or match results. Or scores that are already known, such as
            published estimates or the Ranking table of Pairwise Rank Estimator.""";

    private static final String INTERVALS = """
            A row for each entity, best first. <i>Best Rank</i> and <i>Worst Rank</i> hold for all entities at once, so
            use them to read the whole table. The <i>Individual</i> pair is for one entity that you picked before you
            saw the result. A new <i>Tier</i> starts at the first entity that is surely behind the leader of the tier
            above. <i>Top k</i> says whether the entity is in the leading places: Yes, No or Maybe. With
            <i>Details</i>, entities that share one of the <i>Letters</i> are too close to call, and <i>Average</i> is
            the mean of the entity's own values. It is missing for lists, games and scorecards, which have none.""";

    private static final String DIFFERENCES = """
            A row for each entity and opponent, with the <i>Difference</i> of their scores and a <i>Verdict</i>: Ahead,
            Behind, or Too close to call. It has about a million rows for 1,000 entities.""";

    private static final String SUMMARY = """
            A row for each group and question: the leader, whether that lead is sure, the summary in words, how the
            table was read, and the warnings. <i>Kendall W</i> runs from 0 to 1 for full agreement, and is missing
            unless every ranker placed every entity and there are no weights. With Table Row to Variable, a workflow can
            mail the summary or branch on it.""";

    private static final String VIEW = "The chart of the intervals, with a search box and a summary in words.";

    public IntervalNodeFactory() {
        super(DefaultNode.create()
                .name("Worst-Best Rank CI")
                .icon("intervals.png")
                .shortDescription("Ranks from surveys, reviews, rates or results, and says how sure each rank is.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(IntervalNodeFactory::ports)
                .model(model -> model.parametersClass(IntervalParameters.class)
                        .configure(IntervalNodeFactory::configure)
                        .execute(IntervalNodeFactory::execute))
                .addView(view -> ResultView.define(view, VIEW))
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "ranking",
                        "confidence interval",
                        "uncertainty",
                        "margin of error",
                        "league table",
                        "survey",
                        "ratings",
                        "reviews",
                        "conversion rate",
                        "NPS",
                        "scorecard",
                        "significance letters",
                        "top k",
                        "tiers",
                        "CPDP",
                        "CTPDP"));
    }

    private static void ports(DynamicPortsAdder ports) {
        new Ports(ports)
                .input("Judgements", INPUT)
                .output("Intervals", INTERVALS, BufferedDataTable.TYPE)
                .output("Chart", "The intervals as a PNG image, for reports.", ImagePortObject.TYPE)
                .optional("Differences", DIFFERENCES, BufferedDataTable.TYPE)
                .optional("Summary", SUMMARY, BufferedDataTable.TYPE);
    }

    private static void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
        RankOptions options = in.<IntervalParameters>getParameters().rankOptions();
        DataSettings data = NodeCaller.check(in, options, RankConfidence::checkIntervals);
        out.setOutSpecs(OutputTables.spec(Output.INTERVALS, data, options), Charts.spec());
        Ports.find("Differences")
                .ifPresent(port -> out.setOutSpec(port, OutputTables.spec(Output.DIFFERENCES, data, options)));
        Ports.find("Summary").ifPresent(port -> out.setOutSpec(port, OutputTables.spec(Output.SUMMARY, data, options)));
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        IntervalParameters parameters = in.getParameters();
        OptionalInt differences = Ports.find("Differences");
        OptionalInt summary = Ports.find("Summary");
        var input = new KnimeTable(in.getInTable(0), parameters.data());
        IntervalResult result =
                NodeCaller.run(in, input, differences.isPresent() ? 0.6 : 0.85, RankConfidence::intervals);

        var tables = new OutputTables(input, parameters.rankOptions(), in.getExecutionContext());
        out.setOutData(0, tables.write(Output.INTERVALS, result.table(), 0.04));
        if (differences.isPresent()) {
            out.setOutData(differences.getAsInt(), tables.write(Output.DIFFERENCES, result.differences(), 0.25));
        }
        if (summary.isPresent()) {
            out.setOutData(summary.getAsInt(), tables.write(Output.SUMMARY, result.summary(), 0.01));
        }
        Charts.finish(Plot.of(result), result.warnings(), in, out);
    }
}
