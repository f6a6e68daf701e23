package org.rankconfidence.knime;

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
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Output;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;

/** The node Rank Comparison. */
public final class ComparisonNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Answers "we fell from 3rd to 5th: is that real?" and "did our rating or NPS really rise?". It compares
            the ranking in each group of a table (a survey wave, a segment, a variant) with the ranking in a baseline
            group, and says which changes are larger than chance. The things that are ranked are called
            <i>entities</i>, and those who judge them are called <i>rankers</i>.</p>
            <p>Put all groups in one table, choose the <i>Group column</i> in the dialog, and execute. Then open the
            view. A ranker whose name or ID is in both groups is compared with their own other answer, which shows
            smaller changes. So an ID must stand for the same person in every group.</p>
            <p><b>"No clear change" does not mean "no change".</b> It means that these rankers are too few, or disagree
            too much, to tell. The interval says how large a change could still be hidden.</p>
            <p>The node tests each entity's score, not its rank: its average position, or an average of its own values.
            So an entity can change rank with no clear change of its own, as when a close neighbour passes it by luck.
            It can also change clearly and keep its rank, as when a leader pulls further ahead. Positions are relative:
            an entity can rise while its own ratings fall.</p>
            <p>An entity that only one of two groups rated is left out of that comparison, with a warning.</p>""";

    private static final String CHANGES = """
            A row for each entity in each group but the baseline. <i>Score</i> is the average position, where lower is
            better, or an average in the table's own units. <i>Change</i> is the number of places gained since the
            baseline, or the change in that average. The true change very probably lies between <i>Change Low</i> and
            <i>Change High</i>. <i>Verdict</i> is Higher or Lower where that range excludes 0, and otherwise No clear
            change.""";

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
        RankOptions options = in.<ComparisonParameters>getParameters().rankOptions();
        DataSettings data = NodeCaller.check(in, options, RankConfidence::checkCompare);
        out.setOutSpecs(OutputTables.spec(Output.CHANGES, data, options), Charts.spec());
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        ComparisonParameters parameters = in.getParameters();
        var input = new KnimeTable(in.getInTable(0), parameters.data());
        ComparisonResult result = NodeCaller.run(in, input, 0.85, RankConfidence::compare);
        var tables = new OutputTables(input, parameters.rankOptions(), in.getExecutionContext());
        out.setOutData(0, tables.write(Output.CHANGES, result.table(), 0.05));
        Charts.finish(Plot.of(result), result.warnings(), in, out);
    }
}
