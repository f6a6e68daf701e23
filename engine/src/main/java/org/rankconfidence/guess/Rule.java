package org.rankconfidence.guess;

import org.rankconfidence.Layout;

/** What the guess knows of one layout. */
interface Rule {
    Layout layout();

    /** Fills the roles that the table shows, and says whether it has this layout. */
    boolean fits(Draft draft);

    /** Settles the rest, once the layout is decided. Throws where only the user can. */
    void complete(Draft draft);
}
