package org.rankconfidence.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Source;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Warns where the number of values behind the entities shows that the table is not what it is read as. */
final class SampleChecks {
    private static final int FEWEST_BESIDE_TOTAL = 3;

    private SampleChecks() {}

    /** Takes whether a total is already known by its name. */
    static void warn(Source source, Contents contents, boolean totalNamed) {
        Plan plan = source.plan();
        if (holdsOneValueEach(plan, contents)) {
            source.warn(
                    Warning.Kind.SINGLE_VALUES,
                    "Column " + plan.values().get(0).column().label() + " gives each entity one number, so nothing"
                            + " shows how sure the order is. For that, add each number's standard error or margin of"
                            + " error, or the count that it rests on; or rank the single ratings, rankers or periods"
                            + " behind it.");
        }
        if (!totalNamed && (plan.layout() == Layout.TALLY || plan.shape() instanceof Shape.Votes)) {
            contents.groups().forEach(group -> warnOfTotal(source, group.name(), group.data()));
        }
    }

    private static boolean holdsOneValueEach(Plan plan, Contents contents) {
        if (plan.layout() == Layout.RANKER_COLUMNS) {
            return plan.values().size() == 1;
        }
        return plan.layout() == Layout.RATINGS
                && plan.column(Setting.ENTITY) != null
                && contents.all(Found.Valued.class).stream()
                        .map(group -> group.data().samples())
                        .allMatch(samples -> samples.count() == samples.entityCount());
    }

    /** A leader can have exactly half of a few votes by chance, so only a larger poll shows a total. */
    private static void warnOfTotal(Source source, String group, Found found) {
        long[] counts = IntStream.range(0, found.entities().size())
                .mapToLong(found::valuesOf)
                .toArray();
        long all = Arrays.stream(counts).sum();
        for (int entity = 0; entity < counts.length; entity++) {
            if (counts.length > FEWEST_BESIDE_TOTAL
                    && 2 * counts[entity] == all
                    && counts[entity] > Limits.ENOUGH_RANKERS) {
                source.warn(
                        group,
                        "total",
                        Warning.Kind.SUSPECT_ROW,
                        Words.quote(found.entities().get(entity)) + " has as many as all the others together, "
                                + Words.count(counts[entity], source.plan().counted())
                                + ", and is read as an entity. If it only sums up the others, remove it.");
            }
        }
    }
}
