package org.rankconfidence.knime;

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
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Output;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;

/** The node Worst-Best Rank CI. */
public final class IntervalNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Ranks things from many people's rankings or ratings, and says how sure each rank is. The things that are
            ranked (products, players, suppliers) are called <i>entities</i>, and those who judge them (respondents,
            experts, tests) are called <i>rankers</i>. Blanks and ties are welcome.</p>
            <p>Other rankers would have given a somewhat different ranking. So each entity gets a confidence interval
            (CI): the best and the worst rank that it could plausibly have if you asked everyone. "Rank 3, from 2 to 6"
            means that it came third, but that second to sixth all fit the data. If two intervals do not overlap, the
            order of those entities is settled. If they do, do not build on it.</p>
            <p>The intervals allow only for the luck of who was asked. They cannot correct for asking the wrong people,
            and a small panel may never see a rare event.</p>
            <p>Connect a table and execute: the node works out how to read it, and says how at the top of its dialog
            and in its view. To learn whether a rank differs between two waves or segments, use <i>Rank
            Comparison</i>.</p>
            <p>The Worst-Best method follows Shunpu Zhang, "Ranking with Confidence: A Probabilistic Framework for
            Deterministic Ranking Methods".</p>""";

    private static final String INPUT = """
            The rankings or ratings, or scores with standard errors such as the Ranking table of Pairwise Rank
            Estimator.""";

    private static final String INTERVALS = """
            A row for each entity, best first. <i>Best Rank</i> and <i>Worst Rank</i> hold for all entities at once, so
            use them to read the whole table. The <i>Individual</i> pair is for one entity that you picked before you
            saw the result. A new <i>Tier</i> starts at the first entity that is surely behind the leader of the tier
            above. <i>Top k</i> says whether the entity is in the leading places: Yes, No or Maybe.""";

    private static final String VIEW = "The chart of the intervals, with a search box and a summary in words.";

    public IntervalNodeFactory() {
        super(DefaultNode.create()
                .name("Worst-Best Rank CI")
                .icon("intervals.png")
                .shortDescription("Ranks things from many rankings or ratings, and says how sure each rank is.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Judgements", INPUT)
                        .addOutputTable("Intervals", INTERVALS)
                        .addOutputPort("Chart", "The intervals as a PNG image, for reports.", ImagePortObject.TYPE))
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
                        "top k",
                        "tiers",
                        "CPDP",
                        "CTPDP"));
    }

    private static void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
        IntervalParameters parameters = in.getParameters();
        DataSettings data = NodeCaller.check(in, parameters.rankOptions(), RankConfidence::checkIntervals);
        out.setOutSpecs(OutputTables.spec(Output.INTERVALS, data), Charts.spec());
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        IntervalParameters parameters = in.getParameters();
        ExecutionContext exec = in.getExecutionContext();
        var input = new KnimeTable(in.getInTable(0), parameters.data());
        IntervalResult result = NodeCaller.run(
                in,
                0.85,
                caller -> RankConfidence.intervals(input, input.data().options(), parameters.rankOptions(), caller));
        out.setOutData(0, new OutputTables(input, exec).write(Output.INTERVALS, result.table(), 0.05));
        Charts.finish(Plot.of(result), result.warnings(), in, out);
    }
}
