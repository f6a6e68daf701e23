package org.rankconfidence.knime;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.knime.Choices.BestChoice;
import org.rankconfidence.knime.Choices.BlanksChoice;
import org.rankconfidence.knime.Choices.ColumnsChoice;
import org.rankconfidence.knime.Choices.CriterionChoice;
import org.rankconfidence.knime.Choices.TiesChoice;

/**
 * The settings that both nodes have.
 *
 * <p>Old workflows must keep opening: never change a key, and give a new setting {@code @Migrate(loadDefaultIfAbsent
 * = true)} and a default that keeps the old result. Raise {@link #VERSION} when an older release would misread the
 * settings.
 */
abstract class RankingParameters implements NodeParameters {
    private static final int VERSION = 1;

    @Persist(configKey = "settingsVersion", hidden = true)
    int settingsVersion = VERSION;

    @Widget(title = "Entity column", description = """
            The names of the things that are ranked. With one column per ranker, <i>Automatic</i> takes the first text
            column, or the RowID if there is none.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Names.class)
    @Effect(predicate = Shown.Entity.class, type = SHOW)
    @Persist(configKey = "entityColumn")
    String entityColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Ranker column", description = """
            The name or number of whoever judged, such as a respondent ID. This column is never ranked.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Names.class)
    @Effect(predicate = Shown.Ranker.class, type = SHOW)
    @Persist(configKey = "rankerColumn")
    String rankerColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Value column", description = """
            The rank, rating or measurement that the ranker gave. In a table of scores, the score.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Numbers.class)
    @Effect(predicate = Shown.Value.class, type = SHOW)
    @Persist(configKey = "valueColumn")
    String valueColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Standard error column", description = """
            How precise each score is. For a mean, this is the standard deviation divided by the square root of the
            number of values, not the standard deviation itself.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Numbers.class)
    @Effect(predicate = Shown.StandardError.class, type = SHOW)
    @Persist(configKey = "standardErrorColumn")
    String standardErrorColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Value columns", description = "The columns that hold the ranks, ratings or lists.")
    @Layout(Sections.Data.Columns.class)
    @ValueSwitchWidget
    @ValueReference(CurrentColumnsChoice.class)
    @Effect(predicate = Shown.Columns.class, type = SHOW)
    @Persist(configKey = "valueColumns")
    ColumnsChoice valueColumns = ColumnsChoice.ALL_SUITABLE;

    @Widget(title = "Chosen columns", description = """
            The value columns. A column that has another role, such as the group column, keeps that role. Lists that
            run across columns are read from left to right, unless names such as "2nd choice" give their order.""")
    @Layout(Sections.Data.Columns.class)
    @ColumnFilterWidget(choicesProvider = AllColumnsProvider.class)
    @Effect(predicate = ColumnsAreChosen.class, type = SHOW)
    @Persist(configKey = "chosenColumns")
    ColumnFilter chosenColumns = new ColumnFilter();

    @Widget(title = "Best value", description = """
            Which end of the numbers is the good one. Only the order within one ranker counts, not the size of the
            gaps. So an entity that most rankers put slightly ahead wins, even if one huge value gives another entity
            the better mean.""")
    @Layout(Sections.Data.Columns.class)
    @ValueSwitchWidget
    @Effect(predicate = Shown.Best.class, type = SHOW)
    @Persist(configKey = "best")
    BestChoice best = BestChoice.LOWEST;

    @Widget(title = "Blanks mean", description = "What it means when a ranker gave an entity no value.")
    @Layout(Sections.Data.Columns.class)
    @ValueSwitchWidget
    @Effect(predicate = Shown.Blanks.class, type = SHOW)
    @Persist(configKey = "blanks")
    BlanksChoice blanks = BlanksChoice.SKIP;

    @Widget(title = "Text scale", description = """
            If the answers are words, list them from best to worst, one on each line: for example <i>Good</i>, then
            <i>Fair</i>, then <i>Poor</i>. This order then replaces <i>Best value</i>. Leave it empty for numbers.""")
    @Layout(Sections.Data.Columns.class)
    @TextAreaWidget(rows = 3)
    @ValueReference(Shown.CurrentScale.class)
    @Effect(predicate = Shown.Scale.class, type = SHOW)
    @Persist(configKey = "scale")
    String scale = "";

    @Widget(title = "Values that mean blank", description = """
            Answers that are no judgement, one on each line: for example <i>0</i>, <i>99</i> or <i>Don't know</i>.
            Among numbers, missing cells, NA, N/A, a dash and a question mark are always blank.""")
    @Layout(Sections.Data.Columns.class)
    @TextAreaWidget(rows = 2)
    @Persist(configKey = "notRated")
    String notRated = "";

    @Widget(title = "Count column", description = """
            How many rankers a row stands for, as a whole number. A count of 3 is the same as three equal rows.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @Effect(predicate = Shown.Count.class, type = SHOW)
    @Persist(configKey = "countColumn")
    String countColumn = ColumnRole.NONE;

    @Widget(title = "Group column", description = """
            Makes a separate ranking for each value of this column, such as each region or year. The output tables
            then start with this column.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @Persist(configKey = "groupColumn")
    String groupColumn = ColumnRole.NONE;

    @Widget(title = "Rank by", description = "What an entity's score measures. A lower score is better.")
    @Layout(Sections.Ranking.class)
    @RadioButtonsWidget
    @Effect(predicate = Shown.Criterion.class, type = SHOW)
    @Persist(configKey = "criterion")
    CriterionChoice criterion = CriterionChoice.CPDP;

    @Widget(title = "Ties", advanced = true, description = """
            How it counts when a ranker gives two entities the same value, or when no ranker judged both.""")
    @Layout(Sections.Ranking.class)
    @ValueSwitchWidget
    @Effect(predicate = Shown.Criterion.class, type = SHOW)
    @Persist(configKey = "ties")
    TiesChoice ties = TiesChoice.HALF;

    /** Each node declares this setting itself, because they offer different layouts. */
    abstract LayoutChoice layout();

    /** Takes over the engine's guess, and returns its layout. */
    final LayoutChoice adopt(DataOptions guess) {
        entityColumn = guess.entityColumn().orElse(ColumnRole.AUTOMATIC);
        rankerColumn = guess.rankerColumn().orElse(ColumnRole.AUTOMATIC);
        valueColumn = guess.valueColumn().orElse(ColumnRole.AUTOMATIC);
        standardErrorColumn = guess.standardErrorColumn().orElse(ColumnRole.AUTOMATIC);
        countColumn = guess.countColumn().orElse(ColumnRole.NONE);
        groupColumn = guess.groupColumn().orElse(ColumnRole.NONE);
        valueColumns = guess.columns().isEmpty() ? ColumnsChoice.ALL_SUITABLE : ColumnsChoice.CHOSEN;
        chosenColumns = new ColumnFilter(guess.columns().toArray(String[]::new));
        best = Choices.twin(guess.best(), BestChoice.class);
        blanks = Choices.twin(guess.blanks(), BlanksChoice.class);
        scale = String.join("\n", guess.scale());
        notRated = String.join("\n", guess.notRated());
        return Choices.twin(guess.layout(), LayoutChoice.class);
    }

    RankOptions rankOptions() {
        return layout().uses(Setting.CRITERION)
                ? RankOptions.defaults()
                        .withCriterion(Choices.twin(criterion, Criterion.class))
                        .withTies(Choices.twin(ties, Ties.class))
                : RankOptions.defaults();
    }

    @Override
    public void validate() throws InvalidSettingsException {
        if (settingsVersion > VERSION) {
            throw new InvalidSettingsException(
                    "These settings were saved by a newer Rank Confidence. Update the extension to use them.");
        }
    }

    interface CurrentColumnsChoice extends ParameterReference<ColumnsChoice> {}

    static final class ColumnsAreChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(Shown.Columns.class)
                    .and(dialog.getEnum(CurrentColumnsChoice.class).isOneOf(ColumnsChoice.CHOSEN));
        }
    }
}
