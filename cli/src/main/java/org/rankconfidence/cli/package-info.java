/** The command line: options in, the engine's tables and warnings out. */
@NullMarked
package org.rankconfidence.cli;

import org.jspecify.annotations.NullMarked;
