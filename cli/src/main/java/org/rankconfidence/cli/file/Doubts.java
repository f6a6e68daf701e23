package org.rankconfidence.cli.file;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Where the reader may have misread a file. It keeps the first of each kind, however often the file is read. */
public final class Doubts {
    public enum Kind {
        OTHER_SHEETS,
        CODE_PAGE,
        SKIPPED_LINES,
        FOOTNOTES,
        NO_HEADER,
        ROW_NAMES,
        SHORT_ROW,
        JOINED_ROWS,
        HIDDEN_ROWS,
        UNCALCULATED,
        SAME_NAME,
        REPEATED_ENTRY,
        WRONG_TOTAL
    }

    private final Map<Kind, String> messages = new EnumMap<>(Kind.class);

    public synchronized void add(Kind kind, String message) {
        messages.putIfAbsent(kind, message);
    }

    public synchronized boolean has(Kind kind) {
        return messages.containsKey(kind);
    }

    public synchronized List<String> messages() {
        return List.copyOf(messages.values());
    }
}
