/** Head-to-head counts, and the scores and variances that follow from them. */
@NullMarked
package org.rankconfidence.estimate;

import org.jspecify.annotations.NullMarked;
