/** Takes a table through the steps of reading it, and says how it was read. */
@NullMarked
package org.rankconfidence.input;

import org.jspecify.annotations.NullMarked;
