package org.rankconfidence.knime;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** The settings of Pairwise Rank Estimator. */
final class EstimatorParameters extends RankingParameters {
    @TextMessage(ReadAsLine.OfEstimate.class)
    @Layout(Sections.Data.ReadAs.class)
    @Nullable
    Void readAs;

    @Widget(title = LayoutChoice.TITLE, description = LayoutChoice.HELP)
    @Layout(Sections.Table.Shape.class)
    @ChoicesProvider(LayoutChoice.Judgements.class)
    @ValueReference(LayoutChoice.Current.class)
    @Persist(configKey = "layout")
    LayoutChoice layout = LayoutChoice.AUTOMATIC;

    @Widget(title = "Fill the Pairs table", description = """
            The Pairs table has a row for every entity and opponent: about a million rows for 1,000 entities. Switch
            this off to leave it empty, which saves time and disk space.""")
    @Layout(Sections.Output.class)
    @Persist(configKey = "fillPairs")
    boolean fillPairs = true;
}
