/** Wording that the file readers and the commands share. */
@NullMarked
package org.rankconfidence.cli.message;

import org.jspecify.annotations.NullMarked;
