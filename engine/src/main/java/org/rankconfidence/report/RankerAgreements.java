package org.rankconfidence.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.estimate.Agreement;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.EntitySums;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.RowSets;
import org.rankconfidence.work.Job;

/** Every person's agreement with the consensus, by name. There may be millions, so it holds arrays, not records. */
final class RankerAgreements extends AbstractList<RankerAgreement> {
    private static final int PEOPLE_PER_TASK = 256;
    private static final int BYTES_PER_SORTED_NAME = 80;

    private final Rankings rankings;

    /** Null where each row is a person. */
    private final @Nullable RowSets people;

    private final int[] entities;
    private final double[] squaredErrors;
    private final double[] taus;
    private final int[] order;
    private volatile boolean outOfOrder;

    RankerAgreements(Rankings rankings, Scores consensus, Job job) {
        int[] keys = rankings.design().people();
        this.rankings = rankings;
        this.people = keys == null ? null : new RowSets(keys, rankings.rows());
        int count = people == null ? rankings.rows() : people.count();
        this.entities = new int[count];
        this.squaredErrors = new double[count];
        this.taus = new double[count];
        job.part(0, 0.7).forEach((count + PEOPLE_PER_TASK - 1) / PEOPLE_PER_TASK, 40L * rankings.valueCount(), () -> {
            Agreement agreement = new Agreement(rankings, consensus);
            EntitySums placed = new EntitySums(rankings.entityCount());
            return task -> {
                int to = Math.min(count, (task + 1) * PEOPLE_PER_TASK);
                for (int person = task * PEOPLE_PER_TASK; person < to; person++) {
                    measure(person, agreement, placed);
                }
                checkOrder(Math.max(0, task * PEOPLE_PER_TASK - 1), to);
            };
        });
        this.order = outOfOrder
                ? byName(count, job.part(0.7, 1))
                : IntStream.range(0, count).toArray();
    }

    static long bytes(Rankings rankings) {
        return (2L * Double.BYTES + 2 * Integer.BYTES) * rankings.rows();
    }

    static long scratchBytes(Rankings rankings) {
        return (long) BYTES_PER_SORTED_NAME * rankings.rows();
    }

    private void measure(int person, Agreement agreement, EntitySums placed) {
        agreement.clear();
        int size;
        if (people == null) {
            agreement.add(person, 1);
            size = rankings.size(person);
        } else {
            for (int position = people.start(person); position < people.start(person + 1); position++) {
                agreement.add(people.row(position), rankings.count(people.row(position)));
                placed.addToEach(rankings, people.row(position), 1);
            }
            size = placed.size();
            placed.clear();
        }
        entities[person] = rankings.blanksAreLast() && size > 0 ? rankings.entityCount() : size;
        squaredErrors[person] = agreement.squaredError();
        taus[person] = agreement.kendallTau();
    }

    /** Numbered rankers come in order already, and then their names need never be held all at once. */
    private void checkOrder(int from, int to) {
        String previous = name(from);
        for (int person = from + 1; person < to && !outOfOrder; person++) {
            String name = name(person);
            if (NameOrder.compare(previous, name) > 0) {
                outOfOrder = true;
            }
            previous = name;
        }
    }

    private String name(int person) {
        return rankings.rankerName(people == null ? person : people.row(people.start(person)));
    }

    private int[] byName(int count, Job job) {
        List<String> names = new ArrayList<>(count);
        for (int person = 0; person < count; person++) {
            if (person % PEOPLE_PER_TASK == 0) {
                job.progress((double) person / count);
            }
            names.add(name(person));
        }
        return NameOrder.sort(names, job::checkCancelled);
    }

    @Override
    public RankerAgreement get(int index) {
        int person = order[index];
        return new RankerAgreement(
                name(person), entities[person], unlessNaN(squaredErrors[person]), unlessNaN(taus[person]));
    }

    @Override
    public int size() {
        return order.length;
    }

    private static OptionalDouble unlessNaN(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
