/** What every step shares: progress, cancelling, threads, limits and the list of warnings. */
@NullMarked
package org.rankconfidence.work;

import org.jspecify.annotations.NullMarked;
