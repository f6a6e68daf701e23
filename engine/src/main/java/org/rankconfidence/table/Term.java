package org.rankconfidence.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word or phrase of a language file.
 *
 * @param words as {@link Spelling} gives them
 * @param before how many words of any kind may stand before it in a name that it fits
 * @param after the same for the words after it
 * @param alone whether it says nothing inside a longer text
 * @param accented how it must be spelt, where it is another word without its accents; else empty text
 */
record Term(
        List<String> words, List<Topic> topics, int language, int before, int after, boolean alone, String accented) {
    /**
     * A list that a term is on. In a language file it reads {@code list} or {@code list.detail}.
     *
     * @param meaning the one of that name, if any
     */
    record Topic(String list, String detail, @Nullable Meaning meaning) {
        static final String WEAK = "weak";
        static final String BEFORE = "before";
        static final String AFTER = "after";
        static final String EXCEPT = "except";

        /** Whether its terms are the thing itself, and no words around it. */
        boolean isHead() {
            return !detail.equals(BEFORE) && !detail.equals(AFTER) && !detail.equals(EXCEPT);
        }
    }
}
