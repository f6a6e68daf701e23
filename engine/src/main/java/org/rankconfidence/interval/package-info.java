/** Rank intervals, by Worst-Best and by pairwise differences. */
@NullMarked
package org.rankconfidence.interval;

import org.jspecify.annotations.NullMarked;
