package org.rankconfidence.check;

import java.util.Set;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Guess;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;

/** Runs every check on a table that has been read. */
public final class Checks {
    /** The guess itself has weighed which way round these lie. */
    private static final Set<Layout> WIDE = Set.of(Layout.RANKER_ROWS, Layout.RANKER_COLUMNS);

    private static final int MOST_COLUMNS_GUESSED_AGAIN = 200;

    private Checks() {}

    /** Takes the direction as all the rows show it. */
    public static void warn(Source source, Contents contents, Direction direction) {
        Plan plan = source.plan();
        warnOfOtherLayout(source);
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
        for (Group<Contents.Judged> group : contents.judged()) {
            BlankChecks.warn(group.name(), group.data(), source);
        }
        ScoreChecks.warn(source, contents.scored());
    }

    /** A user who has named columns has looked at the table, and is not told twice. */
    private static void warnOfOtherLayout(Source source) {
        Plan plan = source.plan();
        DataOptions options = plan.options();
        boolean confirmed = Stream.of(
                        Setting.COLUMNS,
                        Setting.QUESTION,
                        Setting.ENTITY,
                        Setting.VALUE,
                        Setting.STANDARD_ERROR,
                        Setting.FIRST,
                        Setting.MOST)
                .anyMatch(options::isChosen);
        if (options.isChosen(Setting.LAYOUT)
                && !confirmed
                && source.table().columns().size() <= MOST_COLUMNS_GUESSED_AGAIN
                && plan.doubts().stream().noneMatch(doubt -> doubt.kind() == Warning.Kind.WRONG_LAYOUT)) {
            Guess.rival(source.table(), options, source.job().wording())
                    .filter(rival -> rival.shown() || !plan.doubts().isEmpty())
                    .filter(rival -> !(WIDE.contains(rival.layout()) && WIDE.contains(plan.layout())))
                    .ifPresent(rival -> source.warn(
                            Warning.Kind.WRONG_LAYOUT,
                            rival.advice() + " It is read as " + Plan.describe(plan.layout())
                                    + ". If that is right, confirm its columns by choosing them."));
        }
    }
}
