package org.rankconfidence.knime;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.knime.Choices.CriterionChoice;
import org.rankconfidence.knime.Choices.TiesChoice;

/** The settings of the two nodes that rank. */
abstract class RankingParameters extends DataParameters {
    @Widget(title = "Rank by", description = """
            What an entity's score measures. Under the first three, the score is a position and lower is better. The
            others are in the table's own units.""")
    @Layout(Sections.Ranking.Criterion.class)
    @ValueReference(Shown.Criterion.class)
    @Effect(predicate = Shown.Criterion.class, type = SHOW)
    @Persist(configKey = "criterion")
    CriterionChoice criterion = CriterionChoice.AUTOMATIC;

    @Widget(title = "Ties", description = """
            How it counts when a ranker gives two entities the same value, or when no ranker judged both.""")
    @Layout(Sections.Ranking.Rest.class)
    @ValueSwitchWidget
    @Effect(predicate = Shown.Ties.class, type = SHOW)
    @Persist(configKey = "ties")
    TiesChoice ties = TiesChoice.HALF;

    @Override
    RankOptions rankOptions() {
        RankOptions options = super.rankOptions();
        return data().layout().uses(Setting.TIES) ? options.withTies(Choices.twin(ties, Ties.class)) : options;
    }
}
