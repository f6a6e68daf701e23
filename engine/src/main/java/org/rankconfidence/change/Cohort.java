package org.rankconfidence.change;

import java.util.List;
import java.util.function.BiFunction;
import org.rankconfidence.Evidence;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.work.Job;

/**
 * One whole group, whatever its data are.
 *
 * @param entities in order of name
 * @param among scores some of the entities. What it reserves of the memory is the caller's to release
 */
record Cohort<S extends Side<S>>(
        Group<?> group,
        List<String> entities,
        List<String> unrated,
        Evidence evidence,
        Roll roll,
        BiFunction<List<String>, Job, S> among) {
    /** With its question, where all are compared. */
    String name() {
        return group.name();
    }

    /** What the group column holds. */
    String value() {
        return group.key().get(0);
    }

    /** The entities that have some rankers, but fewer than were asked for. */
    List<String> unranked() {
        return group.unranked().stream().map(Group.Unranked::entity).toList();
    }
}
