/** Measures how often the intervals hold, on populations whose true ranks are known. */
@NullMarked
package org.rankconfidence.cli.simulate;

import org.jspecify.annotations.NullMarked;
