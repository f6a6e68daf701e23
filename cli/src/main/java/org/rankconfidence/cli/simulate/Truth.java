package org.rankconfidence.cli.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankInterval;

/** A population's true scores and ranks, from its exact pairwise probabilities and without the engine. */
final class Truth {
    private static final double EQUAL_WITHIN = 1e-9;

    private final Chances model;
    private final double[][] chancesOfLosing;

    Truth(Chances model) {
        this.model = model;
        this.chancesOfLosing = new double[model.entities()][model.entities()];
        for (int entity = 0; entity < model.entities(); entity++) {
            for (int opponent = 0; opponent < model.entities(); opponent++) {
                chancesOfLosing[entity][opponent] = entity == opponent ? 0 : model.chanceOfLosing(entity, opponent);
            }
        }
    }

    /**
     * The scores of some entities among themselves, in their order. Strength's are CPDP's: a fit to all pairs predicts
     * each entity's losses exactly.
     */
    double[] scores(Criterion criterion, int[] entities) {
        if (criterion == Criterion.MEAN) {
            return Arrays.stream(entities)
                    .mapToDouble(((Chances.WithMeans) model)::meanOf)
                    .toArray();
        }
        double[] scores = new double[entities.length];
        for (int at = 0; at < entities.length; at++) {
            scores[at] = 1;
            for (int opponent : entities) {
                double chance = chancesOfLosing[entities[at]][opponent];
                scores[at] += criterion != Criterion.CTPDP ? chance : chance > 0.5 ? 1 : 0;
            }
        }
        return scores;
    }

    /** Whether every simultaneous interval holds its entity's true rank. */
    boolean isWithin(Criterion criterion, List<RankInterval> rows) {
        int[] ranks = ranks(
                criterion,
                rows.stream().mapToInt(row -> Sample.entity(row.entity())).toArray());
        return IntStream.range(0, ranks.length)
                .allMatch(at -> rows.get(at).simultaneous().contains(ranks[at]));
    }

    /** An entity that a sample leaves unrated is not ranked, so the true ranks are among the others. */
    int[] ranks(Criterion criterion, int[] entities) {
        double[] scores = scores(criterion, entities);
        return Arrays.stream(scores)
                .mapToInt(own -> 1
                        + (int) Arrays.stream(scores)
                                .filter(other -> other < own - EQUAL_WITHIN)
                                .count())
                .toArray();
    }
}
