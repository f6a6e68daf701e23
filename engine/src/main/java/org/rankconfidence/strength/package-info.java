/** The Bradley–Terry model: one number for each entity, with variances that allow for weights and clusters. */
@NullMarked
package org.rankconfidence.strength;

import org.jspecify.annotations.NullMarked;
