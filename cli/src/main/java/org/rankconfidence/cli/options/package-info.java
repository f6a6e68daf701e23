/** Declares options, most of them from the engine's settings, and reads what was typed for them. */
@NullMarked
package org.rankconfidence.cli.options;

import org.jspecify.annotations.NullMarked;
