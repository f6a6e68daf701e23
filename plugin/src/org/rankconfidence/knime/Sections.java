package org.rankconfidence.knime;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;

/** The parts of the dialogs, from top to bottom. The advanced ones come last, beside the link that shows them. */
interface Sections {
    @Section(title = "Data", description = """
            How the table is read. An <i>entity</i> is a thing that is ranked, such as a product or a team. A
            <i>ranker</i> is whoever or whatever judges it, such as a respondent or a test.""")
    interface Data {
        interface Question {}

        @After(Question.class)
        interface ReadAs {}

        @After(ReadAs.class)
        interface Direction {}

        @After(Direction.class)
        interface Groups {}
    }

    /** KNIME shows no title above a list of settings, so this one has a section to itself. */
    @Section(title = Directions.TITLE)
    @Effect(predicate = Shown.Reverse.class, type = Effect.EffectType.SHOW)
    @After(Data.class)
    interface Measures {}

    @Section(title = "Intervals")
    @After(Measures.class)
    interface Intervals {}

    @Section(title = "Comparison")
    @After(Intervals.class)
    interface Comparison {}

    @Section(title = "Ranking")
    @Advanced
    @After(Comparison.class)
    interface Ranking {
        interface Criterion {}

        @After(Criterion.class)
        interface Rest {}
    }

    @Section(title = "Layout")
    @Advanced
    @After(Ranking.class)
    interface Table {
        interface Shape {}

        @After(Shape.class)
        interface Columns {}
    }

    @Section(title = "Values")
    @Advanced
    @After(Table.class)
    interface Values {}

    @Section(title = "Output")
    @Advanced
    @After(Values.class)
    interface Output {}
}
