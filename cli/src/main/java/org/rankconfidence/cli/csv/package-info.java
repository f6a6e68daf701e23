/** Reads CSV files as spreadsheets save them. What the cells mean is the engine's job. */
@NullMarked
package org.rankconfidence.cli.csv;

import org.jspecify.annotations.NullMarked;
