package org.rankconfidence.knime;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The parts of the dialogs, from top to bottom. */
interface Sections {
    @Section(title = "Data")
    interface Data {
        interface Shape {}

        @After(Shape.class)
        interface Columns {}
    }

    @Section(title = "Ranking")
    @After(Data.class)
    interface Ranking {}

    @Section(title = "Intervals")
    @After(Ranking.class)
    interface Intervals {}

    @Section(title = "Output")
    @After(Intervals.class)
    interface Output {}
}
