/** Turns estimates and intervals into result tables and warnings. */
@NullMarked
package org.rankconfidence.report;

import org.jspecify.annotations.NullMarked;
