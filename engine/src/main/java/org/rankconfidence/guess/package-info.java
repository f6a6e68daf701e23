/** Rules propose readings of the table, and one judge picks a plan or asks. */
@NullMarked
package org.rankconfidence.guess;

import org.jspecify.annotations.NullMarked;
