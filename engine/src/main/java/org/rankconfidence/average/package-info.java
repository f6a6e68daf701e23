/** Averages of each entity's own values, and positions from separate samples. */
@NullMarked
package org.rankconfidence.average;

import org.jspecify.annotations.NullMarked;
