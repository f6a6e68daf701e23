/** Reads a sheet of an .xlsx workbook, a row at a time. */
@NullMarked
package org.rankconfidence.cli.excel;

import org.jspecify.annotations.NullMarked;
