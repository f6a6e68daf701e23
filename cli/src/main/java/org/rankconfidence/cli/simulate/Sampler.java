package org.rankconfidence.cli.simulate;

import java.util.List;
import java.util.Random;

/** Draws samples from a population. A sample's size counts its independent parts: rankers, clusters or games. */
interface Sampler {
    Chances truth();

    /** The sizes that are studied unless others are asked for. */
    List<Integer> usualSizes();

    Sample draw(int size, Random random);
}
