/** Joins the steps behind the public API. No other package depends on this one. */
@NullMarked
package org.rankconfidence.engine;

import org.jspecify.annotations.NullMarked;
