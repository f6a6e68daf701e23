package org.rankconfidence.cli.simulate;

import java.util.Locale;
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
    NEWCOMERS;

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
        };
    }

    private static Normal erraticEnds() {
        return new Normal(10, entity -> entity + 1, entity -> entity == 0 ? 3 : entity == 9 ? 4 : 1);
    }

    private static Normal farApartSets(int sets, int size, double step) {
        return new Normal(
                sets * size, entity -> 20.0 * Math.floorDiv(entity, size) + step * (entity % size), entity -> 1);
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
