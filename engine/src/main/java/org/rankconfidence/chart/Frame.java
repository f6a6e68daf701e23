package org.rankconfidence.chart;

/** Where a panel goes. */
enum Frame {
    /** Alone in its row of a picture. */
    WIDE,
    /** Beside others in a picture. */
    NARROW,
    /** On the page, which has room for more detail. */
    PAGE
}
