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

    @Label(value = "Ordered lists", description = """
            A row lists one ranker's entities from best to worst, either in one cell or across columns such as
            "1st choice" and "2nd choice".
            <pre>Respondent  Order
            R1          Tea;Coffee;Juice
            R2          Coffee;Tea;Juice
            R3          Tea;Juice</pre>""")
    LISTS,

    @Label(value = "Head-to-head results", description = """
            A row is one match or one choice between two, with its winner or with both scores.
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
            For Worst-Best Rank CI only. A row is an entity whose score is already known, with the standard error
            that says how precise it is. The Ranking table of Pairwise Rank Estimator has this layout.
            <pre>Entity  Score  Standard Error
            Tea     1.4    0.11
            Coffee  1.9    0.14
            Juice   2.7    0.09</pre>""")
    SCORES;

    static final String TITLE = "Table layout";
    static final String HELP = """
            What one row of the input table is. An <i>entity</i> is a thing that is ranked, and a <i>ranker</i> is
            whoever or whatever judges it. Check the <i>Read as</i> line at the top of the dialog, because a
            table that is read the wrong way round gives a wrong ranking.""";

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
