package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** Analyses each group alone, and gathers the warnings in the order of the groups. */
public final class GroupRunner {
    /** From this many groups for each thread, whole groups share out better than the loops inside them. */
    private static final int GROUPS_PER_THREAD = 8;

    /** Each thread holds one group's pair tables, so only small groups run side by side. */
    private static final int SMALL_GROUP = 500;

    private static final long OPERATIONS_PER_GROUP = 20_000;

    /** The work on one group. */
    public interface Analysis<T, R> {
        R run(Group<T> group, Consumer<Warning> warnings, Job job);
    }

    private GroupRunner() {}

    public static <T, R> List<R> run(
            List<Group<T>> groups, ToIntFunction<T> entities, Analysis<T, R> analysis, Warnings warnings, Job job) {
        int count = groups.size();
        List<List<Warning>> found = new ArrayList<>(count);
        int largest = 0;
        for (Group<T> group : groups) {
            found.add(new ArrayList<>());
            largest = Math.max(largest, entities.applyAsInt(group.data()));
        }
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
        if (count >= GROUPS_PER_THREAD * job.threads() && largest <= SMALL_GROUP) {
            job.part(0, 1, "Ranking groups")
                    .forEach(
                            count,
                            count * OPERATIONS_PER_GROUP,
                            index -> results.set(
                                    index, analysis.run(groups.get(index), found.get(index)::add, job.nested())));
        } else {
            for (int index = 0; index < count; index++) {
                Job part = job.part((double) index / count, (index + 1.0) / count);
                results.set(index, analysis.run(groups.get(index), found.get(index)::add, part));
            }
        }
        List<R> inOrder = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            inOrder.add(results.get(index));
            for (Warning warning : found.get(index)) {
                warnings.add(groups.get(index).name(), warning);
            }
        }
        job.progress(1);
        return inOrder;
    }
}
