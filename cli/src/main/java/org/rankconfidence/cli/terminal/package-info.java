/** The streams of a command, and its progress line. */
@NullMarked
package org.rankconfidence.cli.terminal;

import org.jspecify.annotations.NullMarked;
