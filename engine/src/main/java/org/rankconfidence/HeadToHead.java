package org.rankconfidence;

import java.util.OptionalDouble;

/** How many rankers put an entity ahead of an opponent, behind it, and level with it. */
public record HeadToHead(int wins, int losses, int ties) {
    /** The share won, with ties as half; empty if nobody compared the two. */
    public OptionalDouble winProbability() {
        int shared = wins + losses + ties;
        return shared == 0 ? OptionalDouble.empty() : OptionalDouble.of((wins + ties / 2.0) / shared);
    }
}
