package org.rankconfidence.knime;

import static org.knime.node.parameters.array.ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE;
import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rankconfidence.RankOptions;
import org.rankconfidence.knime.Choices.BestChoice;
import org.rankconfidence.knime.Choices.BlanksChoice;
import org.rankconfidence.knime.Choices.NamesChoice;
import org.rankconfidence.knime.Choices.PeriodsChoice;
import org.rankconfidence.knime.Choices.RepeatsChoice;
import org.rankconfidence.knime.Choices.ScaleChoice;

/**
 * How to read the table, which every node asks. The defaults are all a new node gets, and leave everything to the
 * engine: KNIME would lose a guess made here if the node were saved before it is connected.
 *
 * <p>Each node declares the layout and the criterion itself, because they offer different ones.
 * Old workflows must keep their results: see {@link Persistence} before adding or changing a setting.
 */
abstract class DataParameters extends ColumnParameters {
    @Widget(title = "What to rank", description = """
            The rankings that this table can give, the likeliest first. The list fills once the node before this one is
            executed. <i>Automatic</i> takes the clear favourite, and stops to ask if there is none. <i>All
            questions</i> ranks each question of a survey, or each measure, and adds a <i>Question</i> column.
            <p>Your choice holds when rows are added. If the table no longer offers it, the node stops and says so. A
            flow variable may give a part of a title, or a question's code such as <i>Q7</i>.</p>""")
    @Layout(Sections.Data.Question.class)
    @ChoicesProvider(Questions.class)
    @ValueReference(Questions.Current.class)
    @Persistor(Questions.Saved.class)
    @Migration(Persistence.QuestionOfVersion2.class)
    String question = ColumnRole.AUTOMATIC;

    @ValueProvider(Questions.Picked.class)
    @ValueReference(Questions.Picked.class)
    @Persist(configKey = "pickedTitle", hidden = true)
    @Migrate(loadDefaultIfAbsent = true)
    String pickedTitle = "";

    @ValueProvider(InSight.class)
    @ValueReference(InSight.class)
    @Persistor(InSight.Unsaved.class)
    String inSight = "";

    @Widget(title = "Best value", description = """
            Which end of the numbers is the good one. By average position, only the order within one ranker counts, not
            the size of the gaps. So an entity that most rankers put slightly ahead wins, even if one huge value gives
            another entity the better mean.""")
    @Layout(Sections.Data.Direction.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Best.class)
    @Effect(predicate = Shown.Best.class, type = SHOW)
    @Persist(configKey = "best")
    BestChoice best = BestChoice.AUTOMATIC;

    @Widget(title = "Text scale", description = """
            Which answers are the good ones, where the answers are words. Their order replaces <i>Best value</i>.""")
    @Layout(Sections.Data.Direction.class)
    @ValueSwitchWidget
    @ValueReference(Scales.Listed.class)
    @Effect(predicate = Shown.Scale.class, type = SHOW)
    @Persistor(Scales.Listed.Unsaved.class)
    ScaleChoice scaleOrder = ScaleChoice.AUTOMATIC;

    @Widget(title = "Answers", description = """
            The table's answers. Move the best to the top and the worst to the bottom, and add any that nobody gave.
            Remove one that is no judgement, and enter it under <i>Values that mean blank</i>.""")
    @Layout(Sections.Data.Direction.class)
    @ArrayWidget(elementLayout = HORIZONTAL_SINGLE_LINE, showSortButtons = true, addButtonText = "Add an answer")
    @ValueProvider(Scales.class)
    @ValueReference(Shown.Scale.class)
    @Effect(predicate = Scales.Listed.class, type = SHOW)
    @Persistor(Scales.Saved.class)
    Scales.Answer[] scale = {};

    @Widget(title = Directions.TITLE, description = """
            A scorecard's measures, each with the end that the node takes for the good one. Correct any that is wrong,
            and choose where none is known. In any other table, add a ranker who scored the other way round.""")
    @Layout(Sections.Measures.class)
    @ArrayWidget(elementLayout = HORIZONTAL_SINGLE_LINE, addButtonText = "Add a measure")
    @ValueProvider(Directions.class)
    @ValueReference(Shown.Reverse.class)
    @Persistor(Directions.Saved.class)
    Directions.Measure[] directions = {};

    @Widget(title = "Group column", description = """
            Splits the table by the values of this column, such as regions or survey waves. Each group is ranked alone,
            and the output tables start with this column. Rank Comparison needs one, and compares its groups.""")
    @Layout(Sections.Data.Groups.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @ValueReference(Shown.Group.class)
    @Persist(configKey = "groupColumn")
    String groupColumn = ColumnRole.NONE;

    @Widget(title = "More group columns", advanced = true, description = """
            Split the groups further, such as each region by year. Each combination is ranked alone. Rank Comparison
            takes only the one <i>Group column</i>.""")
    @Layout(Sections.Data.Groups.class)
    @ChoicesProvider(ColumnRole.Any.class)
    @ValueReference(MoreGroups.class)
    @Effect(predicate = MoreGroups.class, type = SHOW)
    @Persist(configKey = "moreGroupColumns")
    @Migrate(loadDefaultIfAbsent = true)
    String[] moreGroupColumns = {};

    @Widget(title = "Fewest rankers", description = """
            An entity with fewer rankers, reviews or trials than this is listed last, without a rank. Use it to keep
            products with a handful of reviews out of a league table.""")
    @Layout(Sections.Ranking.Rest.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @ValueReference(Shown.MinRankers.class)
    @Persist(configKey = "minRankers")
    @Migrate(loadDefaultIfAbsent = true)
    int minRankers = 1;

    @Widget(title = "Rankers are periods", description = """
            A store that did well last month tends to do well this month, so 36 months say less than 36 independent
            judges would. Where the rankers are periods, the intervals are widened to allow for that.""")
    @Layout(Sections.Ranking.Rest.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Periods.class)
    @Effect(predicate = Shown.Periods.class, type = SHOW)
    @Persist(configKey = "periods")
    @Migrate(loadDefaultIfAbsent = true)
    PeriodsChoice periods = PeriodsChoice.AUTOMATIC;

    @Widget(title = "Allow for the first side's advantage", description = """
            Estimates how much it helps to be the first entity of a game, such as the home team or the option on the
            left, and ranks by strength without that help. Rank Comparison does not offer it.""")
    @Layout(Sections.Ranking.Rest.class)
    @ValueReference(Shown.Advantage.class)
    @Effect(predicate = Shown.Advantage.class, type = SHOW)
    @Persist(configKey = "advantage")
    @Migrate(loadDefaultIfAbsent = true)
    boolean advantage;

    @Widget(title = InSight.All.TITLE, description = """
            The dialog shows the settings that fit the way in which the table is read, and those that you have changed.
            Tick this to see the others too. It changes no result.""")
    @Layout(Sections.Table.Shape.class)
    @ValueReference(InSight.All.class)
    @Persistor(InSight.All.Unsaved.class)
    boolean showAll;

    @Widget(title = "Blanks mean", description = "What it means when a ranker gave an entity no value.")
    @Layout(Sections.Values.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Blanks.class)
    @Effect(predicate = Shown.Blanks.class, type = SHOW)
    @Persist(configKey = "blanks")
    BlanksChoice blanks = BlanksChoice.SKIP;

    @Widget(title = "Values that mean blank", description = """
            Answers that are no judgement, one on each line: for example <i>0</i>, <i>99</i> or <i>Don't know</i>.
            Among numbers, missing cells, NA, N/A, a dash and a question mark are always blank.""")
    @Layout(Sections.Values.class)
    @TextAreaWidget(rows = 2)
    @ValueReference(Shown.NotRated.class)
    @Persist(configKey = "notRated")
    String notRated = "";

    @Widget(title = "Values that mean last", description = """
            Values that put an entity behind all others, one on each line: for example <i>Disqualified</i>. DNF, DSQ and
            Ret always do.""")
    @Layout(Sections.Values.class)
    @TextAreaWidget(rows = 2)
    @ValueReference(Shown.Last.class)
    @Effect(predicate = Shown.Last.class, type = SHOW)
    @Persist(configKey = "last")
    @Migrate(loadDefaultIfAbsent = true)
    String last = "";

    @Widget(title = "Repeated ratings", description = """
            What to do where one ranker gave one entity several values, on several rows.""")
    @Layout(Sections.Values.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Repeats.class)
    @Effect(predicate = Shown.Repeats.class, type = SHOW)
    @Persist(configKey = "repeats")
    @Migrate(loadDefaultIfAbsent = true)
    RepeatsChoice repeats = RepeatsChoice.REFUSE;

    @Widget(title = "Entity names", description = """
            How column headers become the names of entities. Survey tools repeat the question in every header.""")
    @Layout(Sections.Values.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Names.class)
    @Effect(predicate = Shown.Names.class, type = SHOW)
    @Persist(configKey = "names")
    @Migration(Persistence.NamesOfVersion1.class)
    NamesChoice names = NamesChoice.SHORT;

    @Widget(title = "Confidence of the table", description = """
            The level of the table's own margins or bounds, such as 0.9. Unless you set it, it is the level that their
            header states, or else 0.95.""")
    @Layout(Sections.Values.class)
    @OptionalWidget(defaultProvider = UsualLevel.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @ValueReference(Shown.StatedConfidence.class)
    @Effect(predicate = Shown.StatedConfidence.class, type = SHOW)
    @Persist(configKey = "statedConfidence")
    @Migrate(loadDefaultIfAbsent = true)
    Optional<Double> statedConfidence = Optional.empty();

    @Widget(title = "Ends of the scale", description = """
            For a table of averages and counts alone: the lowest and the highest possible value, such as <i>1 to 5</i>.
            They limit how far the values behind an average can be spread.""")
    @Layout(Sections.Values.class)
    @TextInputWidget(placeholder = "For example, 1 to 5")
    @ValueReference(Shown.Range.class)
    @Effect(predicate = Shown.Range.class, type = SHOW)
    @Persist(configKey = "range")
    @Migrate(loadDefaultIfAbsent = true)
    String range = "";

    final DataChoices data() {
        return DataChoices.of(this);
    }

    RankOptions rankOptions() {
        return data().rankOptions();
    }

    static final class MoreGroups implements ParameterReference<String[]>, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return Baselines.areIn(dialog) ? dialog.never() : dialog.always();
        }
    }

    static final class UsualLevel implements OptionalWidget.DefaultValueProvider<Double> {
        @Override
        public Double computeState(NodeParametersInput input) {
            return RankOptions.defaults().confidence();
        }
    }
}
