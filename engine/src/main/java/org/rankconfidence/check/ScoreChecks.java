package org.rankconfidence.check;

import java.util.List;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Limits;

/** Warns where the other columns of a table of scores cast doubt on it. */
final class ScoreChecks {
    private ScoreChecks() {}

    static void warn(Source source, List<Group<Found.Scored>> groups) {
        Plan plan = source.plan();
        if (plan.layout() != Layout.SCORES) {
            return;
        }
        Column errors = plan.column(Setting.STANDARD_ERROR);
        if (errors != null
                && errors.suggests(Meaning.DEVIATION, Meaning.VARIANCE)
                && !errors.suggests(Meaning.STANDARD_ERROR)) {
            source.warn(
                    Warning.Kind.SUSPECT_COLUMN,
                    "Column " + errors.label() + " is read as standard errors, but is named like a spread of"
                            + " single values. If it is their standard deviation, choose it with "
                            + source.setting(Setting.DEVIATION) + " in place of "
                            + source.setting(Setting.STANDARD_ERROR)
                            + ", and the number of values with " + source.setting(Setting.COUNT) + ".");
        }
        groups.forEach(group -> warn(source, group.name(), group.data()));
    }

    private static void warn(Source source, String group, Found.Scored scored) {
        Plan plan = source.plan();
        scored.bestByRanks()
                .filter(best -> best != plan.direction().best())
                .ifPresent(best -> source.warn(
                        group,
                        Warning.Kind.WRONG_DIRECTION,
                        "The " + (plan.highestIsBest() ? "highest" : "lowest") + " value in column "
                                + plan.values().get(0).column().label() + " is read as the best, but column \"Rank\""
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
