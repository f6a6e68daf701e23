/** Writes result tables as aligned text or as CSV. */
@NullMarked
package org.rankconfidence.cli.output;

import org.jspecify.annotations.NullMarked;
