package org.rankconfidence.check;

import java.util.List;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.ScoresRule;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Limits;

/** Warns where the other columns of a table of scores cast doubt on it. */
final class ScoreChecks {
    private ScoreChecks() {}

    static void warn(Source source, List<Group<Contents.Scored>> groups) {
        Plan plan = source.plan();
        if (plan.layout() != Layout.SCORES) {
            return;
        }
        Column errors = plan.required(Setting.STANDARD_ERROR);
        if (errors.suggests(Meaning.DEVIATION) && !errors.suggests(Meaning.STANDARD_ERROR)) {
            source.warn(
                    Warning.Kind.SUSPECT_COLUMN,
                    "Column " + errors.label() + " is read as standard errors, but is named like a spread of"
                            + " single values. The standard error of a mean is the standard deviation divided by the"
                            + " square root of the count: compute it, and choose it with "
                            + source.setting(Setting.STANDARD_ERROR) + ".");
        }
        ScoresRule.estimatorGroup(source.table().columns())
                .filter(plan.leftOut()::contains)
                .ifPresent(column -> source.warn(
                        Warning.Kind.COLUMN_LEFT_OUT,
                        "Column " + column.label() + " looks like the estimator's groups, whose scores cannot be"
                                + " compared. Choose it with " + source.setting(Setting.GROUP) + "."));
        groups.forEach(group -> warn(source, group.name(), group.data()));
    }

    private static void warn(Source source, String group, Contents.Scored scored) {
        Plan plan = source.plan();
        scored.bestByRanks()
                .filter(best -> best != plan.direction().best())
                .ifPresent(best -> source.warn(
                        group,
                        Warning.Kind.WRONG_DIRECTION,
                        "The " + (plan.highestIsBest() ? "highest" : "lowest") + " value in column "
                                + plan.required(Setting.VALUE).label() + " is read as the best, but column \"Rank\""
                                + " runs the other way. To follow it, " + source.choose(best) + "."));
        if (scored.fewestRankers() < Limits.ENOUGH_RANKERS) {
            source.warn(
                    group,
                    Warning.Kind.INTERVALS_TOO_NARROW,
                    "Column \"Rankers\" goes down to " + CellText.show(scored.fewestRankers()) + ". With fewer than "
                            + Limits.ENOUGH_RANKERS + " rankers these intervals can be too narrow, and scores alone"
                            + " cannot show whether they are. Compute the intervals from the rankers' own table to"
                            + " have that checked.");
        }
    }
}
