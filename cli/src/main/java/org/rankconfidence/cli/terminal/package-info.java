/** Writes result tables as aligned text or as CSV. */
@NullMarked
package org.rankconfidence.cli.terminal;

import org.jspecify.annotations.NullMarked;
