package org.rankconfidence.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.knime.Choices.CriterionChoice;
import org.rankconfidence.knime.Choices.TiesChoice;

/** The settings of the nodes that let the user choose a criterion. */
abstract class RankingParameters extends DataParameters {
    @Widget(title = "Rank by", description = "What an entity's score measures. A lower score is better.")
    @Layout(Sections.Ranking.class)
    @RadioButtonsWidget
    @Persist(configKey = "criterion")
    CriterionChoice criterion = CriterionChoice.AUTOMATIC;

    @Widget(title = "Ties", description = """
            How it counts when a ranker gives two entities the same value, or when no ranker judged both.""")
    @Layout(Sections.Ranking.class)
    @ValueSwitchWidget
    @Persist(configKey = "ties")
    TiesChoice ties = TiesChoice.HALF;

    RankOptions rankOptions() {
        if (!layout().uses(Setting.CRITERION)) {
            return RankOptions.defaults();
        }
        RankOptions options = RankOptions.defaults().withTies(Choices.twin(ties, Ties.class));
        return criterion == CriterionChoice.AUTOMATIC
                ? options
                : options.withCriterion(Choices.twin(criterion, Criterion.class));
    }
}
