package org.rankconfidence;

/** Something that a user should know before trusting a result. The message says what to do about it. */
public record Warning(Kind kind, String message) {
    /** What a warning is about. Later releases may add kinds. */
    public enum Kind {
        EMPTY_TABLE,
        GROUP_NOT_RANKED,
        BLANK_GROUP,
        WRONG_LAYOUT,
        WRONG_DIRECTION,
        ASSUMED_COLUMNS,
        COLUMN_LEFT_OUT,
        SUSPECT_COLUMN,
        SUSPECT_ROW,
        SUSPECT_VALUE,
        BLANKS_LOOK_LAST,
        UNNAMED_ENTITIES,
        SIMILAR_NAMES,
        REPEATED_RANKER,
        DIGITS_LOST,
        UNRATED_ENTITIES,
        UNLINKED_SETS,
        UNMET_PAIRS,
        MAJORITY_CYCLE,
        TOO_FEW_RANKERS,
        TIES_COUNTED_HALF,
        INTERVALS_TOO_NARROW,
        NEGATIVE_VARIANCE,
        THINLY_RATED_LEADER,
        ASSUMED_DIRECTION,
        ASSUMED_LAYOUT,
        UNUSED_WEIGHT,
        REPEATED_ENTRY,
        ROWS_LEFT_OUT,
        DOMINANT_UNIT,
        NOT_PAIRED,
        ENTITY_NOT_COMPARED
    }
}
