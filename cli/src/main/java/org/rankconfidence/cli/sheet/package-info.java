/** Finds the table in a grid of cells, be it a CSV file or a worksheet. */
@NullMarked
package org.rankconfidence.cli.sheet;

import org.jspecify.annotations.NullMarked;
