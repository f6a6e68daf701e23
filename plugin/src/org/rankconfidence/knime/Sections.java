package org.rankconfidence.knime;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;

/** The parts of the dialogs, from top to bottom. */
interface Sections {
    @Section(title = "Data", description = """
            How the table is read. An <i>entity</i> is a thing that is ranked, such as a product or a team. A
            <i>ranker</i> is whoever or whatever judges it, such as a respondent or a test.""")
    interface Data {
        interface ReadAs {}

        @After(ReadAs.class)
        interface Shape {}

        @After(Shape.class)
        interface Columns {}

        @After(Columns.class)
        interface Values {}

        @After(Values.class)
        interface Rankers {}
    }

    @Section(title = "Ranking")
    @Advanced
    @Effect(predicate = Shown.Criterion.class, type = Effect.EffectType.SHOW)
    @After(Data.class)
    interface Ranking {}

    @Section(title = "Intervals")
    @After(Ranking.class)
    interface Intervals {}

    @Section(title = "Comparison")
    @After(Intervals.class)
    interface Comparison {}

    @Section(title = "Output")
    @After(Comparison.class)
    interface Output {}
}
