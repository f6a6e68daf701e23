package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.rankconfidence.rankings.PartlyNamed;
import org.rankconfidence.work.MemoryBudget;

/**
 * The names of one group's rankers, without an object for each: there can be millions.
 *
 * <p>Most names are a whole number after a prefix that all share, such as "Row" or nothing, and take eight bytes.
 */
final class RowNames implements PartlyNamed {
    private static final String PURPOSE = "Reading the table";
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST_BUFFER = 1 << 30;

    private final MemoryBudget memory;
    private final BitSet standIns = new BitSet();
    private String prefix = "";
    private boolean hasPrefix;
    /** A number from 0 up, or the complement of the offset in {@link #texts} of a length and that many characters. */
    private long[] keys = {};

    private char[] texts = {};
    private int textLength;
    private int size;

    RowNames(MemoryBudget memory) {
        this.memory = memory;
    }

    /** Adds the name that is a prefix and a number from 0 up. */
    void add(String start, long number) {
        if (accepts(start, start.length())) {
            addKey(number);
        } else {
            addText(start + number);
        }
    }

    void add(String name) {
        int digits = name.length();
        while (digits > 0 && name.charAt(digits - 1) >= '0' && name.charAt(digits - 1) <= '9') {
            digits--;
        }
        while (digits < name.length() - 1 && name.charAt(digits) == '0') {
            digits++;
        }
        if (digits < name.length() && name.length() - digits <= MOST_DIGITS && accepts(name, digits)) {
            addKey(Long.parseLong(name, digits, name.length(), 10));
        } else {
            addText(name);
        }
    }

    @Override
    public String apply(int row) {
        if (keys[row] >= 0) {
            return prefix + keys[row];
        }
        int offset = (int) ~keys[row];
        return new String(texts, offset + 1, texts[offset]);
    }

    /** Says that the next name stands in for a blank. */
    void markStandIn() {
        standIns.set(size);
    }

    @Override
    public boolean isStandIn(int row) {
        return standIns.get(row);
    }

    int size() {
        return size;
    }

    /** A name that occurs more than once. */
    Optional<String> repeated() {
        memory.reserve((long) Long.BYTES * size, PURPOSE);
        long[] prints = new long[size];
        Arrays.setAll(prints, this::fingerprint);
        Arrays.sort(prints);
        memory.release((long) Long.BYTES * size);
        for (int i = 1; i < size; i++) {
            if (prints[i] == prints[i - 1]) {
                long print = prints[i];
                Set<String> seen = new HashSet<>();
                for (int row = 0; row < size; row++) {
                    if (fingerprint(row) == print && !seen.add(apply(row))) {
                        return Optional.of(apply(row));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The number itself, or a 64-bit FNV-1a hash of the text. */
    private long fingerprint(int row) {
        if (keys[row] >= 0) {
            return keys[row];
        }
        int offset = (int) ~keys[row];
        long hash = 0xcbf29ce484222325L;
        for (int i = 1; i <= texts[offset]; i++) {
            hash = (hash ^ texts[offset + i]) * 0x100000001b3L;
        }
        return hash;
    }

    private boolean accepts(String name, int prefixLength) {
        if (!hasPrefix) {
            hasPrefix = true;
            prefix = name.substring(0, prefixLength);
        }
        return prefixLength == prefix.length() && name.startsWith(prefix);
    }

    private void addText(String name) {
        int end = textLength + 1 + name.length();
        if (end > texts.length) {
            // Past the longest array, ask for more than any heap has, which gives the usual refusal.
            long capacity = end > LONGEST_BUFFER ? Long.MAX_VALUE / 4 : end + end / 2L;
            memory.reserve(Character.BYTES * (capacity - texts.length), PURPOSE);
            texts = Arrays.copyOf(texts, (int) capacity);
        }
        texts[textLength] = (char) name.length();
        name.getChars(0, name.length(), texts, textLength + 1);
        addKey(~textLength);
        textLength = end;
    }

    private void addKey(long key) {
        if (size == keys.length) {
            int capacity = Math.max(8, 2 * size);
            memory.reserve((long) Long.BYTES * (capacity - size), PURPOSE);
            keys = Arrays.copyOf(keys, capacity);
        }
        keys[size++] = key;
    }
}
