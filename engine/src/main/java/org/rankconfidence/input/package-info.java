/** Reads a table in any layout into rankings, and judges whether it was read as its owner meant. */
@NullMarked
package org.rankconfidence.input;

import org.jspecify.annotations.NullMarked;
