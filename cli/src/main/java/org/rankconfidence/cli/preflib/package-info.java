/** Reads PrefLib's four ordinal formats: soc, soi, toc and toi. */
@NullMarked
package org.rankconfidence.cli.preflib;

import org.jspecify.annotations.NullMarked;
