package org.rankconfidence.knime;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.rankconfidence.knime.Choices.ColumnsChoice;

/** The settings that give columns their roles. They are the first half of {@link DataParameters}. */
abstract class ColumnParameters implements NodeParameters {
    /** First, so that a newer release's settings are refused before one of their values is. */
    @Persistor(Persistence.Version.class)
    int settingsVersion = Persistence.VERSION;

    @Widget(title = "Entity column", description = """
            The names of the things that are ranked. With one column per ranker, <i>Automatic</i> takes the first
            text column, or the RowID if there is none. In a win matrix it names the rows, and MaxDiff tasks need it
            only where a row is one shown entity.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Names.class)
    @ValueReference(Shown.Entity.class)
    @Effect(predicate = Shown.Entity.class, type = SHOW)
    @Persist(configKey = "entityColumn")
    @Migration(Persistence.EntityOfVersion2.class)
    String entityColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Ranker column", description = """
            The name or number of whoever judged, such as a respondent ID. This column is never ranked. In reviews,
            head-to-head results and MaxDiff tasks, it keeps one person's many votes from counting as many people.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Names.class)
    @ValueReference(Shown.Ranker.class)
    @Effect(predicate = Shown.Ranker.class, type = SHOW)
    @Persist(configKey = "rankerColumn")
    String rankerColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Value column", description = """
            The rank, rating, outcome or amount. In a table of scores, the score.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Value.class)
    @Effect(predicate = Shown.Value.class, type = SHOW)
    @Persist(configKey = "valueColumn")
    String valueColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Columns to rank", description = """
            The columns that hold the ranks, ratings, lists, ticks or counts, or the entities that a MaxDiff task
            showed. With one row per rating, they are several criteria, and a ranker's mean over them counts.""")
    @Layout(Sections.Table.Columns.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Columns.class)
    @Effect(predicate = Shown.Columns.class, type = SHOW)
    @Persist(configKey = "valueColumns")
    @Migration(Persistence.ColumnsOfVersion2.class)
    ColumnsChoice valueColumns = ColumnsChoice.ALL_SUITABLE;

    @Widget(title = "Chosen columns", description = """
            The columns to rank. One that has another role, such as the group column, keeps that role. Lists that
            run across columns are read from left to right, unless names such as "2nd choice" give their order.
            <p>If a column that you picked by hand leaves the table, the node stops and says so. A wildcard, a regular
            expression, a type or <i>Any unknown column</i> takes whatever matches at the time, so a column can then
            come or go without a message.</p>""")
    @Layout(Sections.Table.Columns.class)
    @ColumnFilterWidget(choicesProvider = AllColumnsProvider.class)
    @ValueReference(ChosenColumns.class)
    @Effect(predicate = ChosenColumns.class, type = SHOW)
    @Persist(configKey = "chosenColumns")
    ColumnFilter chosenColumns = new ColumnFilter();

    @Widget(title = "Successes column", description = """
            How many of an entity's trials succeeded, as a count or a rate: conversions, clicks or defects. If fewer
            is better, set <i>Best value</i> to <i>Lowest</i>.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Successes.class)
    @Effect(predicate = Shown.Successes.class, type = SHOW)
    @Persist(configKey = "successesColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String successesColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Trials column", description = """
            Out of how many: visitors, units inspected, or the number of people behind a row of percentages.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Trials.class)
    @Effect(predicate = Shown.Trials.class, type = SHOW)
    @Persist(configKey = "trialsColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String trialsColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Standard error column", description = """
            How precise each score is. For a mean, this is the standard deviation divided by the square root of the
            number of values, not the standard deviation itself.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.StandardError.class)
    @Effect(predicate = Shown.StandardError.class, type = SHOW)
    @Persist(configKey = "standardErrorColumn")
    String standardErrorColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Standard deviation column", description = """
            How far the values behind each score are spread, as a GroupBy node gives it. It needs a <i>Count
            column</i>.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Deviation.class)
    @Effect(predicate = Shown.Deviation.class, type = SHOW)
    @Persist(configKey = "deviationColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String deviationColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Margin of error column", description = """
            The plus-or-minus of each score, as in 21.6 ± 1.1. <i>Confidence of the table</i> gives its level.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Margin.class)
    @Effect(predicate = Shown.Margin.class, type = SHOW)
    @Persist(configKey = "marginColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String marginColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Lower bound column", description = """
            The lower end of each score's confidence interval.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Low.class)
    @Effect(predicate = Shown.Low.class, type = SHOW)
    @Persist(configKey = "lowColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String lowColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Upper bound column", description = """
            The upper end of each score's confidence interval.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.High.class)
    @Effect(predicate = Shown.High.class, type = SHOW)
    @Persist(configKey = "highColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String highColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "First entity column", description = """
            One side of each comparison, such as the home team or the option shown on the left. If the table has
            neither a winner nor scores, this side won.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.First.class)
    @Effect(predicate = Shown.First.class, type = SHOW)
    @Persist(configKey = "firstColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String firstColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Second entity column", description = """
            The other side of each comparison, such as the away team or the option shown on the right.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Second.class)
    @Effect(predicate = Shown.Second.class, type = SHOW)
    @Persist(configKey = "secondColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String secondColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Winner column", description = """
            Who won: the entity's name, the name of its column, <i>left</i> or <i>right</i>, <i>first</i> or
            <i>second</i>, <i>1</i> or <i>2</i>, or else <i>tie</i> or <i>draw</i>. A table with scores needs none.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Winner.class)
    @Effect(predicate = Shown.Winner.class, type = SHOW)
    @Persist(configKey = "winnerColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String winnerColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "First score column", description = """
            The first entity's goals or points. The higher score wins, unless <i>Best value</i> is <i>Lowest</i>. The
            margin does not count.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.FirstScore.class)
    @Effect(predicate = Shown.FirstScore.class, type = SHOW)
    @Persist(configKey = "firstScoreColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String firstScoreColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Second score column", description = "The second entity's goals or points. Equal scores are a tie.")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.SecondScore.class)
    @Effect(predicate = Shown.SecondScore.class, type = SHOW)
    @Persist(configKey = "secondScoreColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String secondScoreColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "First wins column", description = """
            Where a row sums up all the games of a pair: how many the first entity won.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.FirstWins.class)
    @Effect(predicate = Shown.FirstWins.class, type = SHOW)
    @Persist(configKey = "firstWinsColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String firstWinsColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Second wins column", description = """
            Where a row sums up all the games of a pair: how many the second entity won.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.SecondWins.class)
    @Effect(predicate = Shown.SecondWins.class, type = SHOW)
    @Persist(configKey = "secondWinsColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String secondWinsColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Draws column", description = """
            Where a row sums up all the games of a pair: how many were drawn.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Draws.class)
    @Effect(predicate = Shown.Draws.class, type = SHOW)
    @Persist(configKey = "drawsColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String drawsColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Most liked column", description = """
            The entity that was picked as the best of a MaxDiff task. Where a row is one shown entity, the column that
            marks it with a 1.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Most.class)
    @Effect(predicate = Shown.Most.class, type = SHOW)
    @Persist(configKey = "mostColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String mostColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Least liked column", description = """
            The entity that was picked as the worst of a MaxDiff task, or the column that marks it with a 1.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Least.class)
    @Effect(predicate = Shown.Least.class, type = SHOW)
    @Persist(configKey = "leastColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String leastColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Task column", description = """
            Where a row is one shown entity, the number of the task or screen on which it was shown.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Task.class)
    @Effect(predicate = Shown.Task.class, type = SHOW)
    @Persist(configKey = "taskColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String taskColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Count column", description = """
            How many real people gave the answer in this row, as a whole number. For example, if 120 voters cast the
            same ballot, one row with a count of 120 is the same as 120 equal rows. In a table of scores, how many
            values are behind each. Counts add people, and so make the intervals narrower. Never put a survey weight
            here.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @ValueReference(Shown.Count.class)
    @Effect(predicate = Shown.Count.class, type = SHOW)
    @Persist(configKey = "countColumn")
    @Migration(Persistence.CountOfVersion2.class)
    String countColumn = ColumnRole.NONE;

    @Widget(title = "Weight column", description = """
            How much each ranker's answer should count, so that your sample mirrors the population. For example, if
            the young are 10% of your respondents but 20% of your customers, each of them has a weight of 2. A weight
            adds no people: unequal weights usually make the intervals wider. It is a number from 0 up, the same on
            all of a ranker's rows. Where each column is a ranker, as on a scorecard, choose the row of weights.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(Weights.class)
    @ValueReference(Shown.Weight.class)
    @Effect(predicate = Shown.Weight.class, type = SHOW)
    @Persist(configKey = "weightColumn")
    @Migration(Persistence.WeightOfVersion2.class)
    String weightColumn = ColumnRole.NONE;

    @Widget(title = "Cluster column", description = """
            Which rankers belong together, and so tend to think alike. For example, if 200 staff from 40 branches
            answered, choose the branch: colleagues influence each other, so they tell you less than 200 strangers
            would. There is still one ranking for all, and its intervals allow for that. For a ranking of each branch,
            use the <i>Group column</i>.""")
    @Layout(Sections.Table.Columns.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @ValueReference(Shown.Cluster.class)
    @Effect(predicate = Shown.Cluster.class, type = SHOW)
    @Persist(configKey = "clusterColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String clusterColumn = ColumnRole.NONE;

    static final class ChosenColumns implements ParameterReference<ColumnFilter>, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(Shown.Columns.class)
                    .and(dialog.getEnum(Shown.Columns.class).isOneOf(ColumnsChoice.CHOSEN));
        }
    }
}
