package org.rankconfidence.knime;

import static org.knime.node.parameters.updates.Effect.EffectType.HIDE;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.knime.Choices.MethodChoice;

/** The settings of Worst-Best Rank CI. */
final class IntervalParameters extends RankingParameters {
    @TextMessage(ReadAsLine.class)
    @Layout(Sections.Data.ReadAs.class)
    @Nullable
    Void readAs;

    @Widget(title = LayoutChoice.TITLE, description = LayoutChoice.HELP)
    @Layout(Sections.Data.Shape.class)
    @ValueReference(LayoutChoice.Current.class)
    @Persist(configKey = "layout")
    LayoutChoice layout = LayoutChoice.AUTOMATIC;

    @Widget(title = "Interval method", description = "How the best and worst plausible ranks are worked out.")
    @Layout(Sections.Intervals.class)
    @RadioButtonsWidget
    @ValueReference(CurrentMethod.class)
    @Effect(predicate = NoMethodToChoose.class, type = HIDE)
    @Persist(configKey = "method")
    MethodChoice method = MethodChoice.WORST_BEST;

    @Widget(title = "Confidence", description = """
            How sure you want to be, between 0 and 1. At 0.95, the aim is that for 95 panels of rankers in 100, every
            entity's true rank lies within its interval. More confidence gives wider intervals.""")
    @Layout(Sections.Intervals.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Persist(configKey = "confidence")
    double confidence = 0.95;

    @Widget(title = "Top k", advanced = true, description = """
            How many leading places matter to you. With 3, the <i>Top k</i> column says whether each entity is in the
            top three: Yes, No or Maybe.""")
    @Layout(Sections.Intervals.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "topK")
    int topK = 3;

    @Override
    LayoutChoice layout() {
        return layout;
    }

    @Override
    RankOptions rankOptions() {
        return super.rankOptions()
                .withMethod(Choices.twin(method, Method.class))
                .withConfidence(confidence)
                .withTopK(topK);
    }

    interface CurrentMethod extends ParameterReference<MethodChoice> {}

    /** Scores allow one method. The other stays in sight while it is chosen, so that the user can undo it. */
    static final class NoMethodToChoose implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LayoutChoice.Current.class)
                    .isOneOf(LayoutChoice.SCORES)
                    .and(dialog.getEnum(CurrentMethod.class).isOneOf(MethodChoice.WORST_BEST));
        }
    }
}
