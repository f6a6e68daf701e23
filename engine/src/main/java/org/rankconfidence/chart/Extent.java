package org.rankconfidence.chart;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.rankconfidence.work.Words;

/** How much of a result is shown: its first groups, and at most so many leading entities of each. */
record Extent(int groups, int entities) {
    /** No chart shows more. */
    static final int MOST_GROUPS = 100;

    /**
     * As many entities a group as the budget allows.
     *
     * @param cost what a panel of so many entities takes from the budget
     */
    static Extent within(List<GroupOutline> all, Extent most, int budget, IntUnaryOperator cost) {
        List<GroupOutline> shown = all.subList(0, Math.min(all.size(), most.groups()));
        int entities = most.entities();
        while (total(shown, entities, cost) > budget) {
            entities--;
        }
        return new Extent(shown.size(), entities);
    }

    int entitiesOf(GroupOutline group) {
        return Math.min(entities, group.ranked());
    }

    /** Empty if every entity of the group is shown. */
    String entitiesLeftOut(GroupOutline group) {
        return group.ranked() <= entities
                ? ""
                : "Showing the top " + Words.number(entities) + " of " + Words.number(group.ranked()) + " entities; "
                        + leftOut(group.ranked() - entities);
    }

    /** Where to find what is left out; empty if nothing is. */
    String theRest(List<GroupOutline> all) {
        boolean whole = all.size() == groups && all.stream().allMatch(group -> group.ranked() <= entities);
        return whole ? "" : "The output table has all that is left out here.";
    }

    static String leftOut(int count) {
        return Words.count(count, "is", "are") + " left out.";
    }

    private static int total(List<GroupOutline> groups, int entities, IntUnaryOperator cost) {
        return groups.stream()
                .mapToInt(group -> cost.applyAsInt(Math.min(entities, group.ranked())))
                .sum();
    }
}
