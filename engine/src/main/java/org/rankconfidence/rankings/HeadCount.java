package org.rankconfidence.rankings;

import java.util.Arrays;

/** Counts people, where one person can have several rows. */
final class HeadCount {
    private final int[] byEntity;
    private int all;

    HeadCount(Rankings rankings, int[] people) {
        this.byEntity = new int[rankings.entityCount()];
        RowSets sets = new RowSets(people, rankings.rows());
        EntitySums placed = new EntitySums(byEntity.length);
        for (int person = 0; person < sets.count(); person++) {
            for (int position = sets.start(person); position < sets.start(person + 1); position++) {
                placed.addToEach(rankings, sets.row(position), 1);
            }
            for (int slot = 0; slot < placed.size(); slot++) {
                byEntity[placed.entity(slot)]++;
            }
            all += placed.size() > 0 ? 1 : 0;
            placed.clear();
        }
        if (rankings.blanksAreLast()) {
            Arrays.fill(byEntity, all);
        }
    }

    int all() {
        return all;
    }

    int of(int entity) {
        return byEntity[entity];
    }
}
