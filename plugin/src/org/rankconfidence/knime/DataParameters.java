package org.rankconfidence.knime;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.EnumMap;
import java.util.Map;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rankconfidence.Setting;
import org.rankconfidence.knime.Choices.BestChoice;
import org.rankconfidence.knime.Choices.BlanksChoice;
import org.rankconfidence.knime.Choices.ColumnsChoice;
import org.rankconfidence.knime.Choices.NamesChoice;
import org.rankconfidence.knime.Choices.RepeatsChoice;

/**
 * The Data section, which every node has. The defaults are all a new node gets, and leave everything to the engine:
 * KNIME would lose a guess made here if the node were saved before it is connected.
 *
 * <p>Old workflows must keep their results: see {@link Persistence} before adding or changing a setting.
 */
abstract class DataParameters implements NodeParameters {
    /** First, so that a newer release's settings are refused before one of their values is. */
    @Persistor(Persistence.Version.class)
    int settingsVersion = Persistence.VERSION;

    @Widget(title = "Question", advanced = true, description = """
            If the form asked several questions, type a part of the text or code of the one to rank, such as
            <i>Venue</i> or <i>Q7</i>. Leave it empty if there is only one.""")
    @Layout(Sections.Data.Columns.class)
    @TextInputWidget(placeholder = "Part of its text, if the form has several")
    @ValueReference(Shown.Question.class)
    @Effect(predicate = Shown.Question.class, type = SHOW)
    @Persist(configKey = "question")
    @Migrate(loadDefaultIfAbsent = true)
    String question = "";

    @Widget(title = Shown.AllColumns.TITLE, advanced = true, description = """
            Lets you name a column, such as the <i>Ranker column</i> or the <i>Value columns</i>, while the layout
            stays automatic. It changes only what the dialog shows: a column that you have named is always shown.""")
    @Layout(Sections.Data.Columns.class)
    @ValueReference(Shown.AllColumns.class)
    @Effect(predicate = Shown.UnderAutomatic.class, type = SHOW)
    @Persistor(Persistence.NotSaved.class)
    boolean showAllColumns;

    @Widget(title = "Entity column", description = """
            The names of the things that are ranked. With one column per ranker, <i>Automatic</i> takes the first text
            column, or the RowID if there is none. MaxDiff tasks need it only where a row is one shown entity.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Names.class)
    @ValueReference(Shown.Entity.class)
    @Effect(predicate = Shown.Entity.class, type = SHOW)
    @Persist(configKey = "entityColumn")
    String entityColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Ranker column", description = """
            The name or number of whoever judged, such as a respondent ID. This column is never ranked. In head-to-head
            results and MaxDiff tasks, it keeps one person's many votes from counting as many people.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Names.class)
    @ValueReference(Shown.Ranker.class)
    @Effect(predicate = Shown.Ranker.class, type = SHOW)
    @Persist(configKey = "rankerColumn")
    String rankerColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Value column", description = """
            The rank, rating or measurement that the ranker gave. In a table of scores, the score.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Value.class)
    @Effect(predicate = Shown.Value.class, type = SHOW)
    @Persist(configKey = "valueColumn")
    String valueColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Standard error column", description = """
            How precise each score is. For a mean, this is the standard deviation divided by the square root of the
            number of values, not the standard deviation itself.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.StandardError.class)
    @Effect(predicate = Shown.StandardError.class, type = SHOW)
    @Persist(configKey = "standardErrorColumn")
    String standardErrorColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Value columns", description = """
            The columns that hold the ranks, ratings or lists, or the entities that a MaxDiff task showed. With one row
            per rating, they are several criteria, and a ranker's mean over them counts.""")
    @Layout(Sections.Data.Columns.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Columns.class)
    @Effect(predicate = Shown.Columns.class, type = SHOW)
    @Persist(configKey = "valueColumns")
    @Migration(Persistence.ColumnsOfVersion1.class)
    ColumnsChoice valueColumns = ColumnsChoice.ALL_SUITABLE;

    @Widget(title = "Chosen columns", description = """
            The value columns. A column that has another role, such as the group column, keeps that role. Lists that
            run across columns are read from left to right, unless names such as "2nd choice" give their order.
            <p>If a column that you picked by hand leaves the table, the node stops and says so. A wildcard, a regular
            expression, a type or <i>Any unknown column</i> takes whatever matches at the time, so a column can then
            come or go without a message.</p>""")
    @Layout(Sections.Data.Columns.class)
    @ColumnFilterWidget(choicesProvider = AllColumnsProvider.class)
    @ValueReference(Shown.ChosenColumns.class)
    @Effect(predicate = Shown.ChosenColumns.class, type = SHOW)
    @Persist(configKey = "chosenColumns")
    ColumnFilter chosenColumns = new ColumnFilter();

    @Widget(title = "First entity column", description = """
            One side of each comparison, such as the home team or the option shown on the left. If the table has
            neither a winner nor scores, this side won.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.First.class)
    @Effect(predicate = Shown.First.class, type = SHOW)
    @Persist(configKey = "firstColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String firstColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Second entity column", description = """
            The other side of each comparison, such as the away team or the option shown on the right.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Second.class)
    @Effect(predicate = Shown.Second.class, type = SHOW)
    @Persist(configKey = "secondColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String secondColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Winner column", description = """
            Who won: the entity's name, the name of its column, <i>left</i> or <i>right</i>, <i>first</i> or
            <i>second</i>, <i>1</i> or <i>2</i>, or else <i>tie</i> or <i>draw</i>. A table with scores needs none.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Winner.class)
    @Effect(predicate = Shown.Winner.class, type = SHOW)
    @Persist(configKey = "winnerColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String winnerColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "First score column", description = """
            The first entity's goals or points. The higher score wins, unless <i>Best value</i> is <i>Lowest</i>. The
            margin does not count.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.FirstScore.class)
    @Effect(predicate = Shown.FirstScore.class, type = SHOW)
    @Persist(configKey = "firstScoreColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String firstScoreColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Second score column", description = "The second entity's goals or points. Equal scores are a tie.")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.SecondScore.class)
    @Effect(predicate = Shown.SecondScore.class, type = SHOW)
    @Persist(configKey = "secondScoreColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String secondScoreColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Most liked column", description = """
            The entity that was picked as the best of a MaxDiff task. Where a row is one shown entity, the column that
            marks it with a 1.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Most.class)
    @Effect(predicate = Shown.Most.class, type = SHOW)
    @Persist(configKey = "mostColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String mostColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Least liked column", description = """
            The entity that was picked as the worst of a MaxDiff task, or the column that marks it with a 1.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Least.class)
    @Effect(predicate = Shown.Least.class, type = SHOW)
    @Persist(configKey = "leastColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String leastColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Task column", description = """
            Where a row is one shown entity, the number of the task or screen on which it was shown.""")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(ColumnRole.Guessed.class)
    @ValueReference(Shown.Task.class)
    @Effect(predicate = Shown.Task.class, type = SHOW)
    @Persist(configKey = "taskColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String taskColumn = ColumnRole.AUTOMATIC;

    @Widget(title = "Best value", description = """
            Which end of the numbers is the good one. Only the order within one ranker counts, not the size of the
            gaps. So an entity that most rankers put slightly ahead wins, even if one huge value gives another entity
            the better mean.""")
    @Layout(Sections.Data.Values.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Best.class)
    @Effect(predicate = Shown.Best.class, type = SHOW)
    @Persist(configKey = "best")
    BestChoice best = BestChoice.AUTOMATIC;

    @Widget(title = "Blanks mean", description = "What it means when a ranker gave an entity no value.")
    @Layout(Sections.Data.Values.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Blanks.class)
    @Effect(predicate = Shown.Blanks.class, type = SHOW)
    @Persist(configKey = "blanks")
    BlanksChoice blanks = BlanksChoice.SKIP;

    @Widget(title = "Text scale", advanced = true, description = """
            If the answers are words, list them from best to worst, one on each line: for example <i>Good</i>, then
            <i>Fair</i>, then <i>Poor</i>. This order then replaces <i>Best value</i>. Leave it empty for numbers, for
            answers such as <i>1st choice</i> or <i>5 - Great</i>, and for the common English scales of agreement and
            satisfaction.""")
    @Layout(Sections.Data.Values.class)
    @TextAreaWidget(rows = 3)
    @ValueReference(Shown.Scale.class)
    @Effect(predicate = Shown.Scale.class, type = SHOW)
    @Persist(configKey = "scale")
    String scale = "";

    @Widget(title = "Values that mean blank", advanced = true, description = """
            Answers that are no judgement, one on each line: for example <i>0</i>, <i>99</i> or <i>Don't know</i>.
            Among numbers, missing cells, NA, N/A, a dash and a question mark are always blank.""")
    @Layout(Sections.Data.Values.class)
    @TextAreaWidget(rows = 2)
    @ValueReference(Shown.NotRated.class)
    @Persist(configKey = "notRated")
    String notRated = "";

    @Widget(title = "Repeated ratings", advanced = true, description = """
            What to do where one ranker gave one entity several values, on several rows.""")
    @Layout(Sections.Data.Values.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Repeats.class)
    @Effect(predicate = Shown.Repeats.class, type = SHOW)
    @Persist(configKey = "repeats")
    @Migrate(loadDefaultIfAbsent = true)
    RepeatsChoice repeats = RepeatsChoice.REFUSE;

    @Widget(title = "Entity names", advanced = true, description = """
            How column headers become the names of entities. Survey tools repeat the question in every header.""")
    @Layout(Sections.Data.Values.class)
    @ValueSwitchWidget
    @ValueReference(Shown.Names.class)
    @Effect(predicate = Shown.Names.class, type = SHOW)
    @Persist(configKey = "names")
    @Migration(Persistence.NamesOfVersion1.class)
    NamesChoice names = NamesChoice.SHORT;

    @Widget(title = "Group column", description = """
            Splits the table by the values of this column, such as regions or survey waves. Each group is ranked alone,
            and the output tables start with this column. Rank Comparison needs one, and compares its groups.""")
    @Layout(Sections.Data.Rankers.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @ValueReference(Shown.Group.class)
    @Persist(configKey = "groupColumn")
    String groupColumn = ColumnRole.NONE;

    @Widget(title = "Weight column", advanced = true, description = """
            How much each ranker's answer should count, so that your sample mirrors the population. For example, if
            the young are 10% of your respondents but 20% of your customers, each of them has a weight of 2. A weight
            adds no people: unequal weights usually make the intervals wider. It is a number from 0 up, the same on
            all of a ranker's rows.""")
    @Layout(Sections.Data.Rankers.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @ValueReference(Shown.Weight.class)
    @Effect(predicate = Shown.Weight.class, type = SHOW)
    @Persist(configKey = "weightColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String weightColumn = ColumnRole.NONE;

    @Widget(title = "Cluster column", advanced = true, description = """
            Which rankers belong together, and so tend to think alike. For example, if 200 staff from 40 branches
            answered, choose the branch: colleagues influence each other, so they tell you less than 200 strangers
            would. There is still one ranking for all, and its intervals allow for that. For a ranking of each branch,
            use the <i>Group column</i>.""")
    @Layout(Sections.Data.Rankers.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @ValueReference(Shown.Cluster.class)
    @Effect(predicate = Shown.Cluster.class, type = SHOW)
    @Persist(configKey = "clusterColumn")
    @Migrate(loadDefaultIfAbsent = true)
    String clusterColumn = ColumnRole.NONE;

    @Widget(title = "Count column", advanced = true, description = """
            How many real people gave the answer in this row, as a whole number. For example, if 120 voters cast the
            same ballot, one row with a count of 120 is the same as 120 equal rows. Counts add people, and so make the
            intervals narrower. Never put a survey weight here.""")
    @Layout(Sections.Data.Rankers.class)
    @ChoicesProvider(ColumnRole.Extra.class)
    @ValueReference(Shown.Count.class)
    @Effect(predicate = Shown.Count.class, type = SHOW)
    @Persist(configKey = "countColumn")
    String countColumn = ColumnRole.NONE;

    /** Each node declares this setting itself, because they offer different layouts. */
    abstract LayoutChoice layout();

    final DataChoices data() {
        Map<Setting, String> roles = new EnumMap<>(Setting.class);
        roles.put(Setting.ENTITY, entityColumn);
        roles.put(Setting.FIRST, firstColumn);
        roles.put(Setting.SECOND, secondColumn);
        roles.put(Setting.WINNER, winnerColumn);
        roles.put(Setting.FIRST_SCORE, firstScoreColumn);
        roles.put(Setting.SECOND_SCORE, secondScoreColumn);
        roles.put(Setting.MOST, mostColumn);
        roles.put(Setting.LEAST, leastColumn);
        roles.put(Setting.TASK, taskColumn);
        roles.put(Setting.RANKER, rankerColumn);
        roles.put(Setting.VALUE, valueColumn);
        roles.put(Setting.STANDARD_ERROR, standardErrorColumn);
        roles.put(Setting.GROUP, groupColumn);
        roles.put(Setting.WEIGHT, weightColumn);
        roles.put(Setting.CLUSTER, clusterColumn);
        roles.put(Setting.COUNT, countColumn);
        return new DataChoices(
                layout(), roles, valueColumns, chosenColumns, question, best, blanks, scale, notRated, repeats, names);
    }
}
