package org.rankconfidence.check;

import org.rankconfidence.Layout;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;

/** Runs every check on a table that has been read. */
public final class Checks {
    private Checks() {}

    /** Takes the direction as all the rows show it. */
    public static void warn(Source source, Contents contents, Direction direction) {
        Plan plan = source.plan();
        plan.doubts().forEach(source.warnings()::add);
        DirectionChecks.warn(source, direction);
        LeftOutColumns.warn(source);
        boolean summaryNamed = NameChecks.warn(source, contents);
        if (plan.layout() == Layout.RANKER_ROWS || plan.layout() == Layout.RANKER_COLUMNS) {
            ColumnChecks columns = new ColumnChecks(contents.values(), source);
            contents.sums().ifPresent(columns::warnOfRanked);
            if (!summaryNamed) {
                columns.warnOfTotalRow();
            }
        }
        ValueChecks.warn(contents.values(), source);
        for (Group<Contents.Judged> group : contents.judged()) {
            BlankChecks.warn(group.name(), group.data(), source);
        }
        ScoreChecks.warn(source, contents.scored());
    }
}
