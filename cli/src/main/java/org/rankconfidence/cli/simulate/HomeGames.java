package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;

/** Games between ten nearly level teams, in which the weaker one is mostly at home and that helps it. */
record HomeGames() implements Sampler, Chances {
    private static final int TEAMS = 10;
    private static final double STEP = 0.02;
    private static final double ADVANTAGE = 0.6;
    private static final double WEAKER_AT_HOME = 0.9;

    @Override
    public int entities() {
        return TEAMS;
    }

    /** On neutral ground. */
    @Override
    public double chanceOfLosing(int entity, int opponent) {
        return chanceOfLosing(entity, opponent, 0);
    }

    private static double chanceOfLosing(int entity, int opponent, double advantage) {
        return 1 / (1 + Math.exp(STEP * (opponent - entity) + advantage));
    }

    @Override
    public Chances truth() {
        return this;
    }

    @Override
    public List<Integer> usualSizes() {
        return List.of(300, 1000);
    }

    @Override
    public List<Criterion> criteria() {
        return List.of(Criterion.STRENGTH);
    }

    @Override
    public Set<Warning.Kind> cautions() {
        return Set.of(Warning.Kind.INTERVALS_TOO_NARROW, Warning.Kind.FIRST_SIDE_ADVANTAGE);
    }

    @Override
    public Sample draw(int games, Random random) {
        List<List<Object>> rows = new ArrayList<>();
        while (rows.size() < games) {
            int one = random.nextInt(TEAMS);
            int other = random.nextInt(TEAMS);
            if (one != other) {
                int home = random.nextDouble() < WEAKER_AT_HOME ? Math.max(one, other) : Math.min(one, other);
                int away = one + other - home;
                int lost = random.nextDouble() < chanceOfLosing(home, away, ADVANTAGE) ? 1 : 0;
                rows.add(List.of(Sample.name(home), Sample.name(away), 1 - lost, lost));
            }
        }
        Sample sample = Sample.ofRoles(
                Layout.HEAD_TO_HEAD,
                List.of(Setting.FIRST, Setting.SECOND, Setting.FIRST_SCORE, Setting.SECOND_SCORE),
                rows);
        return sample.readAs(sample.data().withBest(Best.HIGHEST).withAdvantage(true));
    }
}
