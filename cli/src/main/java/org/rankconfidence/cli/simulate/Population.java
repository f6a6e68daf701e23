package org.rankconfidence.cli.simulate;

import java.util.List;
import java.util.Locale;
import org.rankconfidence.Criterion;
import org.rankconfidence.cli.simulate.ValueModel.Normal;

/** The simulated populations. The first four are those of Zhang's paper. */
enum Population {
    CASE1,
    CASE2,
    CASE3,
    CASE4,
    CLOSE,
    LEVEL,
    CAMPS,
    LIKERT,
    SPARSE,
    TWINS,
    EQUAL,
    UNEVEN,
    QUOTA,
    QUOTA_LEVEL,
    JURIES,
    JURIES_LEVEL,
    LADDER,
    NEWCOMERS,
    HOME,
    STARS_LEVEL,
    STARS_SPREAD,
    RARE_LEVEL,
    RARE_SPREAD,
    TWO_VARIANTS,
    EQUAL_VARIANTS,
    SPEND,
    DRIFT_50,
    DRIFT_80,
    DRIFT_95,
    DRIFT_MIXED,
    DRIFT_SPREAD;

    private static final double STEP = 0.3;

    /** Leaves a true order, which no sample can see. */
    private static final double ALMOST_NO_STEP = 0.001;

    Sampler sampler() {
        return switch (this) {
            case CASE1 -> Panels.complete(Normal.evenlySpaced(1, 1));
            case CASE2 -> Panels.withThinEntities(Normal.evenlySpaced(1, 1), 4);
            case CASE3 -> Panels.complete(erraticEnds());
            case CASE4 -> Panels.withThinEntities(erraticEnds(), 3);
            case CLOSE -> Panels.complete(Normal.evenlySpaced(0.2, 1));
            case LEVEL -> Panels.complete(Normal.evenlySpaced(0.02, 1));
            case EQUAL -> Panels.complete(Normal.evenlySpaced(0, 1));
            case CAMPS ->
                Panels.complete(new ValueModel.Camps(0.55, Normal.evenlySpaced(1, 1.5), Normal.evenlySpaced(-1, 1.5)));
            case LIKERT ->
                Panels.complete(new ValueModel.Rounded(
                        new Normal(10, entity -> 2.6 + 0.15 * (entity + 1), entity -> 1.4 - 0.1 * entity), 5));
            case SPARSE -> Panels.eachSeeing(Normal.evenlySpaced(STEP, 1), 4);
            case TWINS -> Panels.complete(farApartSets(20, 2, 0.04));
            case UNEVEN -> Panels.uneven(farApartSets(10, 3, 0.01), 0.2, 0.3);
            case QUOTA -> new Quota(STEP);
            case QUOTA_LEVEL -> new Quota(ALMOST_NO_STEP);
            case JURIES -> new Juries(STEP);
            case JURIES_LEVEL -> new Juries(ALMOST_NO_STEP);
            case LADDER -> Games.ladder();
            case NEWCOMERS -> Games.newcomers();
            case HOME -> new HomeGames();
            case STARS_LEVEL -> League.ofStars(0.002);
            case STARS_SPREAD -> League.ofStars(0.1);
            case RARE_LEVEL -> League.ofDefects(entity -> 0.01 * Math.pow(1.002, entity));
            case RARE_SPREAD -> League.ofDefects(entity -> 0.005 * Math.pow(1.4, entity));
            case TWO_VARIANTS -> League.ofDefects(List.of(200, 2000), entity -> entity == 0 ? 0.05 : 0.0501);
            case EQUAL_VARIANTS -> League.ofDefects(List.of(10_000, 10_000), entity -> 0.05);
            case SPEND -> League.ofAmounts(0.002);
            case DRIFT_50 -> new Drift(0.02, entity -> 0.5);
            case DRIFT_80 -> new Drift(0.02, entity -> 0.8);
            case DRIFT_95 -> new Drift(0.02, entity -> 0.95);
            case DRIFT_MIXED -> new Drift(0.02, entity -> entity % 2 == 0 ? 0 : 0.8);
            case DRIFT_SPREAD -> new Drift(1, entity -> 0.5);
        };
    }

    private static Normal erraticEnds() {
        return new Normal(10, entity -> entity + 1, entity -> entity == 0 ? 3 : entity == 9 ? 4 : 1);
    }

    private static Normal farApartSets(int sets, int size, double step) {
        return new Normal(
                sets * size, entity -> 20.0 * Math.floorDiv(entity, size) + step * (entity % size), entity -> 1);
    }

    /** The wanted criteria that suit it, or all that do where none is named. */
    List<Criterion> criteriaAmong(List<Criterion> wanted) {
        List<Criterion> own = sampler().criteria();
        return wanted.isEmpty() ? own : wanted.stream().filter(own::contains).toList();
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
