package org.rankconfidence.knime;

import java.util.function.Function;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.ConfigurablePort;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.RequirePortName;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.Output;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;

/** The node Pairwise Rank Estimator. */
public final class EstimatorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Combines many people's rankings or ratings into one ranking. The things that are ranked (products,
            players, suppliers) are called <i>entities</i>, and those who judge them (respondents, experts, tests) are
            called <i>rankers</i>. Blanks and ties are welcome.</p>
            <p>For every two entities, the node counts how many rankers put each one ahead, and builds each entity's
            score from these head-to-heads. Only the order within one ranker counts, so a strict ranker and a generous
            one have the same weight.</p>
            <p>Connect a table and execute: the node works out how to read it, and says how at the top of its dialog
            and in its view. It also takes match results, A/B choices and MaxDiff surveys. To learn how sure the ranking
            is, connect the same table to <i>Worst-Best Rank CI</i>.</p>
            <p>To put the heat map in a report, add the optional port with the plus sign on the node's right.</p>
            <p>The scores follow Shunpu Zhang, "Ranking with Confidence: A Probabilistic Framework for Deterministic
            Ranking Methods".</p>""";

    private static final String RANKING = """
            A row for each entity, best first. <i>Score</i> is what the rank is based on, and lower is better.
            <i>Standard Error</i> is about how far the score would move with other rankers. <i>Win Rate</i> is the share
            of head-to-heads won, and <i>Rankers</i> the number who judged the entity.""";

    private static final String PAIRS = """
            A row for each entity and opponent: how many rankers put the entity ahead, behind or level, and its chance
            of winning. A Pivot node turns this into a matrix.""";

    private static final String RANKERS = """
            How close each ranker is to the overall ranking. <i>Squared Error</i> is 0 for full agreement. <i>Kendall
            Tau</i> runs from 1 (the same order) to -1 (the reverse, which may mean a misread question).""";

    private static final String VIEW = "A heat map of how often each entity beats each other one, in rank order.";

    public EstimatorNodeFactory() {
        super(DefaultNode.create()
                .name("Pairwise Rank Estimator")
                .icon("estimator.png")
                .shortDescription("Combines many rankings or ratings, with blanks and ties, into one ranking.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(EstimatorNodeFactory::ports)
                .model(model -> model.parametersClass(EstimatorParameters.class)
                        .configure(EstimatorNodeFactory::configure)
                        .execute(EstimatorNodeFactory::execute))
                .addView(view -> ResultView.define(view, VIEW))
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "ranking",
                        "rank aggregation",
                        "consensus",
                        "survey",
                        "ratings",
                        "ballots",
                        "head-to-head",
                        "MaxDiff",
                        "Bradley-Terry",
                        "Borda",
                        "Copeland",
                        "CPDP",
                        "CTPDP"));
    }

    /** Saved workflows store the group IDs. A fixed new port would be empty in a node that was saved as executed. */
    private static void ports(DynamicPortsAdder ports) {
        ports.addInputPortGroup("Judgements", table("Judgements", "The rankings, ratings or match results."))
                .addOutputPortGroup("Ranking", table("Ranking", RANKING))
                .addOutputPortGroup("Pairs", table("Pairs", PAIRS))
                .addOutputPortGroup("Rankers", table("Rankers", RANKERS))
                .addOutputPortGroup(
                        "Heat map",
                        port -> port.name("Heat map")
                                .description("The view's heat map as a PNG image, for reports.")
                                .optional()
                                .supportedTypes(ImagePortObject.TYPE));
    }

    private static Function<RequirePortName, ConfigurablePort> table(String name, String description) {
        return port -> port.name(name).description(description).fixed(BufferedDataTable.TYPE);
    }

    private static void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
        EstimatorParameters parameters = in.getParameters();
        DataSettings data = NodeCaller.check(in, parameters.rankOptions(), RankConfidence::checkEstimate);
        out.setOutSpecs(
                OutputTables.spec(Output.RANKING, data),
                OutputTables.spec(Output.PAIRS, data),
                OutputTables.spec(Output.RANKERS, data));
        int heatMap = Charts.port(in.getOutPortTypes());
        if (heatMap >= 0) {
            out.setOutSpec(heatMap, Charts.spec());
        }
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        EstimatorParameters parameters = in.getParameters();
        ExecutionContext exec = in.getExecutionContext();
        var input = new KnimeTable(in.getInTable(0), parameters.data());
        EstimateResult result = NodeCaller.run(
                in,
                0.55,
                caller -> RankConfidence.estimate(input, input.data().options(), parameters.rankOptions(), caller));

        var tables = new OutputTables(input, exec);
        BufferedDataTable ranking = tables.write(Output.RANKING, result.ranking(), 0.05);
        BufferedDataTable pairs =
                parameters.fillPairs ? tables.write(Output.PAIRS, result.pairs(), 0.15) : tables.empty(Output.PAIRS);
        BufferedDataTable rankers = tables.write(Output.RANKERS, result.rankers(), parameters.fillPairs ? 0.15 : 0.3);
        out.setOutData(ranking, pairs, rankers);
        Charts.finish(Plot.of(result), result.warnings(), in, out);
    }
}
