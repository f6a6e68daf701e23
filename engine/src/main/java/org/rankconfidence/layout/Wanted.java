package org.rankconfidence.layout;

import org.rankconfidence.Criterion;

/**
 * What a table is read for.
 *
 * @param averages whether each entity's own average is to stand beside rankings
 */
public record Wanted(Criterion criterion, boolean averages, Purpose purpose) {
    /** How much of the table is read, and why. */
    public enum Purpose {
        RANKING,
        /** To compare groups, for which one entity's average is enough. */
        COMPARISON,
        /** To learn whether a plan fits a table that is all in its sample. */
        TRIAL,
        /** The same on the sample of a larger table, so that what the rows lack is no fault. */
        EXCERPT
    }

    /** No criterion asks less of the cells than this one, and the way a table is read must not depend on it. */
    public static Wanted trial(boolean wholeTable) {
        return new Wanted(Criterion.CPDP, false, wholeTable ? Purpose.TRIAL : Purpose.EXCERPT);
    }

    /** Whether a group of one entity is of use. */
    boolean takesOneEntity() {
        return purpose == Purpose.COMPARISON && criterion.isAverage();
    }

    boolean isTrial() {
        return purpose == Purpose.TRIAL || purpose == Purpose.EXCERPT;
    }

    boolean excerpt() {
        return purpose == Purpose.EXCERPT;
    }
}
