/** One reader for each layout. A reader follows the plan, and decides nothing. */
@NullMarked
package org.rankconfidence.layout;

import org.jspecify.annotations.NullMarked;
