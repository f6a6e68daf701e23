package org.rankconfidence.knime;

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
import org.rankconfidence.EstimateResult;
import org.rankconfidence.Output;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;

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
            and in its view. It also takes match results and MaxDiff surveys; and reviews, rates and votes, which it
            ranks by their average. To learn how sure the ranking is, connect the same table to <i>Worst-Best Rank
            CI</i>.</p>
            <p>To put the heat map in a report, add the optional port with the plus sign on the node's right.</p>
            <p>The scores follow Shunpu Zhang, "Ranking with Confidence: A Probabilistic Framework for Deterministic
            Ranking Methods".</p>""";

    private static final String RANKING = """
            A row for each entity, best first. <i>Score</i> is what the rank is based on: a position, where lower is
            better, or an average in the table's own units. <i>Standard Error</i> is about how far the score would move
            with other rankers. <i>Win Rate</i> is the share of head-to-heads won, and <i>Rankers</i> the number who
            judged the entity.""";

    private static final String PAIRS = """
            A row for each entity and opponent: how many rankers put the entity ahead, behind or level, and its chance
            of winning. A Pivot node turns this into a matrix. For reviews and counts, it holds only the chance that a
            random value of the entity beats one of the opponent. For picks, ticks and votes it is empty.""";

    private static final String RANKERS = """
            How close each ranker is to the overall ranking. <i>Squared Error</i> is 0 for full agreement. <i>Kendall
            Tau</i> runs from 1 (the same order) to -1 (the reverse, which may mean a misread question). It is empty
            under an average, and for reviews, counts, picks and votes, where nobody gave an order.""";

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

    private static void ports(DynamicPortsAdder ports) {
        new Ports(ports)
                .input("Judgements", "The rankings, ratings, reviews, counts or match results.")
                .output("Ranking", RANKING, BufferedDataTable.TYPE)
                .output("Pairs", PAIRS, BufferedDataTable.TYPE)
                .output("Rankers", RANKERS, BufferedDataTable.TYPE)
                .optional("Heat map", "The view's heat map as a PNG image, for reports.", ImagePortObject.TYPE);
    }

    private static void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
        RankOptions options = in.<EstimatorParameters>getParameters().rankOptions();
        DataSettings data = NodeCaller.check(in, options, RankConfidence::checkEstimate);
        out.setOutSpecs(
                OutputTables.spec(Output.RANKING, data, options),
                OutputTables.spec(Output.PAIRS, data, options),
                OutputTables.spec(Output.RANKERS, data, options));
        int heatMap = Charts.port(in.getOutPortTypes());
        if (heatMap >= 0) {
            out.setOutSpec(heatMap, Charts.spec());
        }
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        EstimatorParameters parameters = in.getParameters();
        var input = new KnimeTable(in.getInTable(0), parameters.data());
        EstimateResult result = NodeCaller.run(in, input, 0.55, RankConfidence::estimate);

        var tables = new OutputTables(input, parameters.rankOptions(), in.getExecutionContext());
        BufferedDataTable ranking = tables.write(Output.RANKING, result.ranking(), 0.05);
        BufferedDataTable pairs =
                parameters.fillPairs ? tables.write(Output.PAIRS, result.pairs(), 0.15) : tables.empty(Output.PAIRS);
        BufferedDataTable rankers = tables.write(Output.RANKERS, result.rankers(), parameters.fillPairs ? 0.15 : 0.3);
        out.setOutData(ranking, pairs, rankers);
        Charts.finish(Plot.of(result), result.warnings(), in, out);
    }
}
