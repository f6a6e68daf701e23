/** Splits a CSV file into cells. */
@NullMarked
package org.rankconfidence.cli.csv;

import org.jspecify.annotations.NullMarked;
