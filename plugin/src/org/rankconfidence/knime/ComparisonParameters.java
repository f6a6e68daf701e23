package org.rankconfidence.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.rankconfidence.RankOptions;

/** The settings of Rank Comparison. */
final class ComparisonParameters extends DataParameters {
    @Widget(title = LayoutChoice.TITLE, description = LayoutChoice.HELP)
    @Layout(Sections.Data.Shape.class)
    @ChoicesProvider(LayoutChoice.Judgements.class)
    @ValueReference(LayoutChoice.Current.class)
    @Persist(configKey = "layout")
    LayoutChoice layout = LayoutChoice.AUTOMATIC;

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
}
