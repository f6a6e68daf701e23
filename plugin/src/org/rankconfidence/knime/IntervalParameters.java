package org.rankconfidence.knime;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.knime.Choices.MethodChoice;

/** The settings of Worst-Best Rank CI. */
final class IntervalParameters extends RankingParameters {
    @TextMessage(ReadAsLine.OfIntervals.class)
    @Layout(Sections.Data.ReadAs.class)
    @Nullable
    Void readAs;

    @Widget(title = LayoutChoice.TITLE, description = LayoutChoice.HELP)
    @Layout(Sections.Table.Shape.class)
    @ValueReference(LayoutChoice.Current.class)
    @Persist(configKey = "layout")
    LayoutChoice layout = LayoutChoice.AUTOMATIC;

    @Widget(title = "Confidence", description = """
            How sure you want to be, between 0 and 1. At 0.95, the aim is that for 95 samples in 100, every entity's
            true rank lies within its interval. More confidence gives wider intervals.""")
    @Layout(Sections.Intervals.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Persist(configKey = "confidence")
    double confidence = 0.95;

    @Widget(title = "Interval method", advanced = true, description = """
            How the best and worst plausible ranks are worked out.""")
    @Layout(Sections.Intervals.class)
    @ValueSwitchWidget
    @Persist(configKey = "method")
    MethodChoice method = MethodChoice.WORST_BEST;

    @Widget(title = "Top k", advanced = true, description = """
            How many leading places matter to you. With 3, the <i>Top k</i> column says whether each entity is in the
            top three: Yes, No or Maybe.""")
    @Layout(Sections.Intervals.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "topK")
    int topK = 3;

    @Widget(title = "Details", description = """
            Adds <i>Average</i> and <i>Letters</i> to the table, the chart and the view. <i>Average</i> is the mean of
            the entity's own values. Two entities that share a letter are too close to call.""")
    @Layout(Sections.Output.class)
    @Persist(configKey = "details")
    @Migration(Persistence.DetailsOfVersion2.class)
    boolean details = true;

    @Override
    RankOptions rankOptions() {
        return super.rankOptions()
                .withMethod(Choices.twin(method, Method.class))
                .withConfidence(confidence)
                .withTopK(topK)
                .withDetails(details);
    }
}
