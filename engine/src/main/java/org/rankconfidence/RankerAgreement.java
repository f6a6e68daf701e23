package org.rankconfidence;

import java.util.OptionalDouble;

/**
 * How one ranker compares with the consensus, over the entities that it placed.
 *
 * @param squaredError the summed squared differences of rank; empty if it placed nothing
 * @param kendallTau tau-b; empty where either order has no two entities apart
 */
public record RankerAgreement(String ranker, int entities, OptionalDouble squaredError, OptionalDouble kendallTau) {}
