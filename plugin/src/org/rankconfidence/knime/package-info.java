/**
 * The KNIME nodes: dialog parameters, and adapters between KNIME tables and the engine.
 *
 * <p>Saved workflows store the factory class names, the settings keys and the names of the enum constants. None of
 * them may change.
 */
@NullMarked
package org.rankconfidence.knime;

import org.jspecify.annotations.NullMarked;
