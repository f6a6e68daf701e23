package org.rankconfidence.cli.csv;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Where the reader may have misread a file. It keeps the first of each kind, however often the file is read. */
final class Doubts {
    enum Kind {
        CODE_PAGE,
        SKIPPED_LINES,
        NO_HEADER,
        SECOND_HEADER,
        SHORT_ROW,
        JOINED_ROWS
    }

    private final Map<Kind, String> messages = new EnumMap<>(Kind.class);

    void add(Kind kind, String message) {
        messages.putIfAbsent(kind, message);
    }

    boolean has(Kind kind) {
        return messages.containsKey(kind);
    }

    List<String> messages() {
        return List.copyOf(messages.values());
    }
}
