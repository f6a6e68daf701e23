package org.rankconfidence.check;

import java.util.Set;
import org.rankconfidence.Layout;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;

/** Runs every check on a table that has been read. */
public final class Checks {
    private static final Set<Layout> WIDE = Set.of(Layout.RANKER_ROWS, Layout.RANKER_COLUMNS);

    private Checks() {}

    /** Takes the direction as all the rows show it. */
    public static void warn(Source source, Contents contents, Direction direction) {
        Plan plan = source.plan();
        plan.doubts().forEach(source.warnings()::add);
        DirectionChecks.warn(source, direction);
        LeftOutColumns.warn(source);
        boolean summaryNamed = NameChecks.warn(source, contents);
        if (WIDE.contains(plan.layout())) {
            ColumnChecks columns = new ColumnChecks(contents.values(), direction.ranks(), source);
            contents.sums().ifPresent(columns::warnOfRanked);
            if (!summaryNamed) {
                columns.warnOfTotalRow();
            }
        }
        ValueChecks.warn(contents.values(), source);
        for (Group<Found.Judged> group : contents.all(Found.Judged.class)) {
            BlankChecks.warn(group.name(), group.data(), source);
        }
        ScoreChecks.warn(source, contents.all(Found.Scored.class));
        SampleChecks.warn(source, contents, summaryNamed);
    }
}
