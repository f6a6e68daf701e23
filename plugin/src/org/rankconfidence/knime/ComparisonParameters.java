package org.rankconfidence.knime;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.EnumChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.rankconfidence.RankOptions;
import org.rankconfidence.knime.Choices.CriterionChoice;

/** The settings of Rank Comparison. */
final class ComparisonParameters extends DataParameters {
    @TextMessage(ReadAsLine.OfComparison.class)
    @Layout(Sections.Data.ReadAs.class)
    @Nullable
    Void readAs;

    @Widget(title = LayoutChoice.TITLE, description = LayoutChoice.HELP)
    @Layout(Sections.Table.Shape.class)
    @ValueReference(LayoutChoice.Current.class)
    @Persist(configKey = "layout")
    LayoutChoice layout = LayoutChoice.AUTOMATIC;

    @Widget(title = "Baseline group", description = """
            The value of the <i>Group column</i> that every other group is compared with, such as the control group.
            <i>Earliest</i> takes the first in time where the groups are periods or numbered waves, and otherwise
            the first by name. <i>First by name</i> takes "Wave 1" before "Wave 2", but also "After" before
            "Before".""")
    @Layout(Sections.Comparison.class)
    @ChoicesProvider(Baselines.class)
    @ValueReference(Baselines.Current.class)
    @Persist(configKey = "baseline")
    String baseline = Baselines.EARLIEST;

    @Widget(title = "Confidence", description = """
            How sure you want to be, between 0 and 1. At 0.95, if nothing has really changed, only about 5 comparisons
            in 100 call any entity higher or lower. More confidence finds fewer changes.""")
    @Layout(Sections.Comparison.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Persist(configKey = "confidence")
    double confidence = 0.95;

    @Widget(title = "Rank by", description = """
            What is compared. A position is relative: it improves when the others get worse. An average is the entity's
            own. This node offers neither head-to-head wins nor strength, and compares games by average position.""")
    @Layout(Sections.Ranking.Criterion.class)
    @ChoicesProvider(Criteria.class)
    @ValueReference(Shown.Criterion.class)
    @Effect(predicate = Shown.Criterion.class, type = SHOW)
    @Persist(configKey = "criterion")
    @Migration(Persistence.ComparisonOfVersion2.class)
    CriterionChoice criterion = CriterionChoice.AUTOMATIC;

    @Override
    RankOptions rankOptions() {
        RankOptions options = super.rankOptions().withConfidence(confidence);
        return Baselines.EARLIEST.equals(baseline)
                ? options.withEarliestBaseline(true)
                : options.withBaseline(ColumnRole.column(baseline));
    }

    /** The criteria that have a test of change. */
    static final class Criteria implements EnumChoicesProvider<CriterionChoice> {
        @Override
        public List<CriterionChoice> choices(NodeParametersInput context) {
            return Stream.of(CriterionChoice.values())
                    .filter(criterion -> criterion != CriterionChoice.CTPDP && criterion != CriterionChoice.STRENGTH)
                    .toList();
        }
    }
}
