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
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Output;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;

/** The node Rank Comparison. */
public final class ComparisonNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Answers "we fell from 3rd to 5th: is that real?" and "do the young rank these differently?". It compares
            the ranking in each group of a table (a survey wave, a segment, a variant) with the ranking in a baseline
            group, and says which changes are larger than chance. The things that are ranked are called
            <i>entities</i>, and those who judge them are called <i>rankers</i>.</p>
            <p>Put all groups in one table, choose the <i>Group column</i> in the dialog, and execute. Then open the
            view. A ranker whose name or ID is in both groups is compared with their own other answer, which shows
            smaller changes. So an ID must stand for the same person in every group.</p>
            <p><b>"No clear change" does not mean "no change".</b> It means that these rankers are too few, or disagree
            too much, to tell. The interval says how large a change could still be hidden.</p>
            <p>The node tests each entity's average position, not its rank. So an entity can change rank with no clear
            change of its own: a close neighbour passed it by luck, or another entity really moved. It can also
            change clearly and keep its rank, as when a leader pulls further ahead.</p>
            <p>An entity that only one of two groups rated is left out of that comparison, with a warning.</p>""";

    private static final String CHANGES = """
            A row for each entity in each group but the baseline. <i>Score</i> is the average position, and lower is
            better. <i>Change</i> is the number of places gained since the baseline, and the true change very probably
            lies between <i>Change Low</i> and <i>Change High</i>. <i>Verdict</i> is Higher or Lower where that range
            excludes 0, and otherwise No clear change.""";

    private static final String CHART = """
            A PNG image for reports: a line for each entity from its baseline rank to its rank in each group. Only
            clear changes stand out.""";

    private static final String VIEW = "The chart, each change with its interval, and a summary in words.";

    public ComparisonNodeFactory() {
        super(DefaultNode.create()
                .name("Rank Comparison")
                .icon("comparison.png")
                .shortDescription("Says which ranks really differ between survey waves, segments or variants.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Judgements", "The rankings or ratings of all groups.")
                        .addOutputTable("Changes", CHANGES)
                        .addOutputPort("Chart", CHART, ImagePortObject.TYPE))
                .model(model -> model.parametersClass(ComparisonParameters.class)
                        .configure(ComparisonNodeFactory::configure)
                        .execute(ComparisonNodeFactory::execute))
                .addView(view -> ResultView.define(view, VIEW))
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "ranking",
                        "change",
                        "trend",
                        "tracker",
                        "wave",
                        "segment",
                        "before and after",
                        "significance",
                        "slope chart",
                        "survey"));
    }

    private static void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
        ComparisonParameters parameters = in.getParameters();
        DataSettings data = NodeCaller.check(in, parameters.rankOptions(), RankConfidence::checkCompare);
        out.setOutSpecs(OutputTables.spec(Output.CHANGES, data), Charts.spec());
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        ComparisonParameters parameters = in.getParameters();
        ExecutionContext exec = in.getExecutionContext();
        var input = new KnimeTable(in.getInTable(0), parameters.data());
        ComparisonResult result = NodeCaller.run(
                in,
                0.85,
                caller -> RankConfidence.compare(input, input.data().options(), parameters.rankOptions(), caller));
        out.setOutData(0, new OutputTables(input, exec).write(Output.CHANGES, result.table(), 0.05));
        Charts.finish(Plot.of(result), result.warnings(), in, out);
    }
}
