/** Warns where a table that could be read may not mean what it was read as. */
@NullMarked
package org.rankconfidence.check;

import org.jspecify.annotations.NullMarked;
