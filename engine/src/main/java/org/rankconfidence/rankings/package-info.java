/** The one compact form that every layout becomes: each ranker's entities from best to worst. */
@NullMarked
package org.rankconfidence.rankings;

import org.jspecify.annotations.NullMarked;
