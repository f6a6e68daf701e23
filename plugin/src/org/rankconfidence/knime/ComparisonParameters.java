package org.rankconfidence.knime;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.rankconfidence.RankOptions;

/** The settings of Rank Comparison. */
final class ComparisonParameters extends DataParameters {
    @TextMessage(ReadAsLine.OfJudgements.class)
    @Layout(Sections.Data.ReadAs.class)
    @Nullable
    Void readAs;

    @Widget(title = LayoutChoice.TITLE, description = LayoutChoice.HELP)
    @Layout(Sections.Data.Shape.class)
    @ChoicesProvider(LayoutChoice.Judgements.class)
    @ValueReference(LayoutChoice.Current.class)
    @Persist(configKey = "layout")
    LayoutChoice layout = LayoutChoice.AUTOMATIC;

    @TextMessage(GroupIsNeeded.class)
    @Layout(Sections.Comparison.class)
    @Effect(predicate = GroupIsNeeded.class, type = Effect.EffectType.SHOW)
    @Nullable
    Void groupIsNeeded;

    @Widget(title = "Baseline group", description = """
            The value of the <i>Group column</i> that every other group is compared with, such as the earliest wave or
            the control group. <i>First by name</i> takes "Wave 1" before "Wave 2", but also "After" before
            "Before".""")
    @Layout(Sections.Comparison.class)
    @ChoicesProvider(Baselines.class)
    @ValueReference(Baselines.Current.class)
    @Persist(configKey = "baseline")
    String baseline = ColumnRole.AUTOMATIC;

    @Widget(title = "Confidence", description = """
            How sure you want to be, between 0 and 1. At 0.95, if nothing has really changed, only about 5 comparisons
            in 100 call any entity higher or lower. More confidence finds fewer changes.""")
    @Layout(Sections.Comparison.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Persist(configKey = "confidence")
    double confidence = 0.95;

    @Override
    LayoutChoice layout() {
        return layout;
    }

    RankOptions rankOptions() {
        return RankOptions.defaults().withBaseline(ColumnRole.column(baseline)).withConfidence(confidence);
    }

    /** The other nodes run without a group column, so nothing else in the dialog says that this one cannot. */
    static final class GroupIsNeeded implements TextMessage.SimpleTextMessageProvider, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getString(Shown.Group.class).isEqualTo(ColumnRole.NONE);
        }

        @Override
        public boolean showMessage(NodeParametersInput input) {
            return true;
        }

        @Override
        public String title() {
            return "Choose a Group column above";
        }

        @Override
        public String description() {
            return "It is the column that names the waves, segments or variants to compare.";
        }

        @Override
        public TextMessage.MessageType type() {
            return TextMessage.MessageType.WARNING;
        }
    }
}
