package org.rankconfidence;

import java.util.List;

/**
 * Which part of the table one group of a result is, and how it was ranked. Where all questions are ranked, the reading
 * and the criterion differ from one question to the next.
 *
 * @param key its value in each group column, and then its question where all questions are ranked
 * @param warnings all that bear on it: those about the whole table, then its own
 * @param unranked the entities that have some rankers but too few for a rank, by name
 */
public record GroupContext(
        List<String> key, Reading reading, Criterion criterion, List<Warning> warnings, List<Unranked> unranked) {
    private static final Reading UNKNOWN = Reading.unknown(DataOptions.defaults());

    /** An entity that is listed without a rank. */
    public record Unranked(String entity, int rankers) {}

    public GroupContext {
        key = List.copyOf(key);
        warnings = List.copyOf(warnings);
        unranked = List.copyOf(unranked);
    }

    /** For a group that is built by hand, which knows only its name. */
    public static GroupContext of(String name) {
        return new GroupContext(
                name.isEmpty() ? List.of() : List.of(name), UNKNOWN, Criterion.CPDP, List.of(), List.of());
    }

    /** This context, or for a group that was built by hand, what its result says of all groups. */
    public GroupContext orElse(Reading ofResult, RankOptions options, List<Warning> allWarnings) {
        return reading.equals(UNKNOWN)
                ? new GroupContext(key, ofResult, options.criterion(), allWarnings, unranked)
                : this;
    }
}
