/** The engine's public API; start at {@link org.rankconfidence.RankConfidence}. Every other package is internal. */
@NullMarked
package org.rankconfidence;

import org.jspecify.annotations.NullMarked;
