/** Draws results as SVG, PNG and self-contained pages. */
@NullMarked
package org.rankconfidence.chart;

import org.jspecify.annotations.NullMarked;
