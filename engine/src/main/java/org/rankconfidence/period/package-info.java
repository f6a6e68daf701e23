/** The correction for rankers that are periods in time, and so carry over. */
@NullMarked
package org.rankconfidence.period;

import org.jspecify.annotations.NullMarked;
