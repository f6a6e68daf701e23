/** Cells, headers and a profile of each column: all that a name or a value can suggest. */
@NullMarked
package org.rankconfidence.table;

import org.jspecify.annotations.NullMarked;
