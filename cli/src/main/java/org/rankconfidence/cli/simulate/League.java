package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;

/**
 * Entities that each have a sample of their own, as in a table of reviews or defects.
 *
 * @param counts each entity's values at the usual size. At another they keep their proportions
 */
record League(Outcomes truth, List<Integer> counts) implements Sampler {
    private static final List<Integer> UNEVEN = List.of(50, 5, 300, 12, 1000, 20, 8, 150, 30, 80);
    private static final int TRIALS_PER_REVIEW = 10;
    private static final int MOST_AMOUNTS = 150;

    static League ofStars(double tilt) {
        return new League(Outcomes.stars(UNEVEN.size(), tilt), UNEVEN);
    }

    static League ofDefects(IntToDoubleFunction chance) {
        return ofDefects(UNEVEN.stream().map(count -> TRIALS_PER_REVIEW * count).toList(), chance);
    }

    static League ofDefects(List<Integer> trials, IntToDoubleFunction chance) {
        return new League(Outcomes.defects(trials.size(), chance), trials);
    }

    static League ofAmounts(double step) {
        return new League(
                new Outcomes.LogNormal(UNEVEN.size(), step),
                UNEVEN.stream().map(count -> Math.min(count, MOST_AMOUNTS)).toList());
    }

    @Override
    public List<Integer> usualSizes() {
        return List.of(counts.get(0));
    }

    @Override
    public List<Criterion> criteria() {
        return List.of(Criterion.MEAN, Criterion.CPDP);
    }

    @Override
    public Sample draw(int size, Random random) {
        List<List<Object>> rows = new ArrayList<>();
        for (int entity = 0; entity < counts.size(); entity++) {
            String name = Sample.name(entity);
            int count = (int) Math.max(1, Math.round((double) size * counts.get(entity) / counts.get(0)));
            truth.draw(entity, count, random).forEach((value, times) -> rows.add(List.of(name, value, times)));
        }
        Sample sample = Sample.ofRoles(Layout.RATINGS, List.of(Setting.ENTITY, Setting.VALUE, Setting.COUNT), rows);
        return sample.readAs(sample.data().withBest(Best.LOWEST));
    }
}
