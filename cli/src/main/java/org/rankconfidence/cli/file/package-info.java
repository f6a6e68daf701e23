/** What the readers of all formats share: a file's bytes, its text, and doubts about it. */
@NullMarked
package org.rankconfidence.cli.file;

import org.jspecify.annotations.NullMarked;
