package org.rankconfidence.knime;

import java.util.Arrays;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.EnumChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;

/** The engine's layouts, with their help. */
enum LayoutChoice {
    @Label(value = "Automatic", description = """
            The node works out the layout from the table's headers and values, each time it runs.""")
    AUTOMATIC,

    @Label(value = "One column per ranker", description = """
            A row is an entity, as on a judging sheet.
            <pre>Drink    Judge 1  Judge 2
            Tea      1        2
            Coffee   2        1
            Juice    3        3</pre>""")
    RANKER_COLUMNS,

    @Label(value = "One row per ranker", description = """
            A column is an entity, as in a survey export.
            <pre>Respondent  Tea  Coffee  Juice
            R1          1    2       3
            R2          2    1       3
            R3          1    3       2</pre>""")
    RANKER_ROWS,

    @Label(value = "One row per rating", description = """
            A row says who gave which value to what, as in a database.
            <pre>Customer  Drink   Stars
            C1        Tea     5
            C1        Coffee  3
            C2        Tea     4</pre>""")
    LONG,

    @Label(value = "Reviews or outcomes", description = """
            A row is one value for one entity, from someone who need not have rated any other: stars, yes or no, or an
            amount.
            <pre>Store    Stars
            Airport  3
            Harbour  5
            Harbour  4</pre>""")
    RATINGS,

    @Label(value = "Counts of answers or successes", description = """
            A row is an entity, with how many gave each answer, or with its successes and trials.
            <pre>Campaign  Visitors  Conversions
            Spring    8400      344
            Summer    2650      56
            Autumn    310       15</pre>""")
    TALLY,

    @Label(value = "Picks, ticks or votes", description = """
            A row is one respondent's favourite or ticks, in one cell or across columns. Or it is an entity with its
            votes.
            <pre>Respondent  Which do you drink?
            R1          Tea;Juice
            R2          Coffee
            R3          Tea;Coffee</pre>""")
    CHOICES,

    @Label(value = "Ordered lists", description = """
            A row lists one ranker's entities from best to worst, either in one cell or across columns such as
            "1st choice" and "2nd choice".
            <pre>Respondent  Order
            R1          Tea;Coffee;Juice
            R2          Coffee;Tea;Juice
            R3          Tea;Juice</pre>""")
    LISTS,

    @Label(value = "Head-to-head results", description = """
            A row is one match or one choice between two, with its winner or with both scores. Or it holds a pair's win
            totals, or is a row of a win matrix.
            <pre>Left    Right   Winner
            Tea     Coffee  Tea
            Juice   Tea     Tea
            Coffee  Juice   tie</pre>""")
    HEAD_TO_HEAD,

    @Label(value = "MaxDiff tasks", description = """
            A row is one task: the entities shown, and the most and the least liked of them. Or a row is one shown
            entity, with a 1 that marks the most or the least liked.
            <pre>Item 1  Item 2  Item 3  Most    Least
            Tea     Coffee  Juice   Tea     Juice
            Milk    Juice   Tea     Tea     Milk
            Coffee  Milk    Juice   Coffee  Milk</pre>""")
    MAXDIFF,

    @Label(value = "Scores with standard errors", description = """
            A row is an entity whose score is already known, with something that says how precise it is: a standard
            error, a deviation and a count, a margin of error, two bounds, or a count alone. Pairwise Rank Estimator
            does not take this layout, but its Ranking table has it.
            <pre>Entity  Score  Standard Error
            Tea     1.4    0.11
            Coffee  1.9    0.14
            Juice   2.7    0.09</pre>""")
    SCORES;

    static final String TITLE = "Table layout";
    static final String HELP = """
            What one row of the input table is. Choose it only if <i>What to rank</i> does not offer what you want.
            Check the <i>Read as</i> line, because a table that is read the wrong way round gives a wrong ranking.""";

    /** A setting that a layout does not use is hidden in the dialog, and kept from the engine. */
    boolean uses(Setting setting) {
        return Choices.twin(this, Layout.class).uses(setting);
    }

    /** The layout that the dialog shows. */
    interface Current extends ParameterReference<LayoutChoice> {}

    /** The layouts that hold rankers' own judgements. */
    static final class Judgements implements EnumChoicesProvider<LayoutChoice> {
        @Override
        public List<LayoutChoice> choices(NodeParametersInput context) {
            return Arrays.stream(values()).filter(layout -> layout != SCORES).toList();
        }
    }
}
