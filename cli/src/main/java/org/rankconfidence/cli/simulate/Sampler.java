package org.rankconfidence.cli.simulate;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.rankconfidence.Criterion;
import org.rankconfidence.Warning;

/**
 * Draws samples from a population. A sample's size counts its parts: rankers, clusters, games, periods, or the values
 * of a league's first entity.
 */
interface Sampler {
    Chances truth();

    /** The sizes that are studied unless others are asked for. */
    List<Integer> usualSizes();

    Sample draw(int size, Random random);

    /** Those that its samples can be ranked by, and whose true ranks are known. */
    default List<Criterion> criteria() {
        return List.of(Criterion.CPDP, Criterion.CTPDP, Criterion.STRENGTH);
    }

    /** The warnings that tell a user not to trust the intervals of such a sample. */
    default Set<Warning.Kind> cautions() {
        return Set.of(Warning.Kind.INTERVALS_TOO_NARROW);
    }

    default boolean isCautioned(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).anyMatch(cautions()::contains);
    }
}
