package org.rankconfidence.guess;

import org.rankconfidence.Layout;

/** What the guess knows of one form of table. It proposes, and never decides: the order of the rules means nothing. */
interface Rule {
    Layout layout();

    /** Offers the search every reading of this form that the table allows, each with its evidence. */
    void propose(Search search);
}
