/** Turns the profiles and the user's options into a complete plan for reading the table. */
@NullMarked
package org.rankconfidence.guess;

import org.jspecify.annotations.NullMarked;
