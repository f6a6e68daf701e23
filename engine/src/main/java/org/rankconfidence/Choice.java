package org.rankconfidence;

import java.util.Locale;

/** One of the values that a {@link Setting} offers. */
public interface Choice {
    Setting setting();

    /** The text in a node's dialog. */
    String label();

    /** The name of the enum constant. */
    String name();

    /** The text on the command line. */
    default String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
