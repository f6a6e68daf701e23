/** Compares groups with a baseline group: which entities really moved. */
@NullMarked
package org.rankconfidence.change;

import org.jspecify.annotations.NullMarked;
