package org.rankconfidence.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All the words that the engine knows, read from one file for each language. languages/index.txt gives the format. */
final class Vocabulary {
    /** Endings such as "id", which are often typed without a space before them. */
    static final String GLUED = "glued";
    /** Beginnings such as "dis", which turn a quality round. */
    static final String NEGATING = "negating";

    private static final int ANY_NUMBER = Integer.MAX_VALUE;
    private static final Vocabulary ALL = new Vocabulary();

    private final Map<String, List<Term>> byFirstWord = new HashMap<>(8_192);
    private final Map<String, List<Term>> affixes = Map.of(GLUED, new ArrayList<>(), NEGATING, new ArrayList<>());
    private final Map<String, Meaning> meanings = new HashMap<>();

    private Vocabulary() {
        for (Meaning meaning : Meaning.values()) {
            meanings.put(meaning.name(), meaning);
        }
        int language = 0;
        for (String file : lines("index.txt")) {
            read(file, language++);
        }
    }

    static List<Term> startingWith(String word) {
        return ALL.byFirstWord.getOrDefault(word, List.of());
    }

    /** Takes {@link #GLUED} or {@link #NEGATING}. */
    static List<Term> affixes(String list) {
        return ALL.affixes.getOrDefault(list, List.of());
    }

    /** The lines of a file in the languages' folder, without comments and empty lines. */
    static List<String> lines(String file) {
        try (InputStream in = Vocabulary.class.getResourceAsStream("languages/" + file)) {
            if (in == null) {
                throw new IllegalStateException("The language file " + file + " is missing.");
            }
            List<String> lines = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (!line.isBlank() && line.charAt(0) != '#') {
                    lines.add(line.stripTrailing());
                }
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(String file, int language) {
        List<Term.Topic> topics = List.of();
        for (String line : lines(file)) {
            int from = 0;
            if (line.charAt(0) != ' ') {
                from = line.indexOf(':') + 1;
                if (from == 0) {
                    throw new IllegalStateException(file + " has a line that names no list: " + line);
                }
                topics = topics(line.substring(0, from - 1));
            }
            for (String entry : line.substring(from).split(",", -1)) {
                if (!entry.isBlank()) {
                    add(entry.strip(), topics, language);
                }
            }
        }
    }

    private List<Term.Topic> topics(String names) {
        List<Term.Topic> topics = new ArrayList<>();
        for (String name : names.split(" ", -1)) {
            int dot = name.indexOf('.');
            String list = dot < 0 ? name : name.substring(0, dot);
            topics.add(new Term.Topic(list, dot < 0 ? "" : name.substring(dot + 1), meanings.get(list)));
        }
        return topics;
    }

    private void add(String entry, List<Term.Topic> topics, int language) {
        List<String> words = new ArrayList<>(1);
        for (Spelling.Word word : Spelling.words(entry)) {
            words.add(word.key());
        }
        char first = entry.charAt(0);
        char last = entry.charAt(entry.length() - 1);
        Term term = new Term(
                words,
                topics,
                language,
                first == '*' ? ANY_NUMBER : 0,
                last == '*' ? ANY_NUMBER : last == '?' ? 1 : 0,
                first == '=',
                first == '!' ? entry.substring(1) : "");
        List<Term> terms = affixes.get(topics.get(0).list());
        if (terms == null) {
            terms = byFirstWord.get(words.get(0));
        }
        if (terms == null) {
            terms = new ArrayList<>(2);
            byFirstWord.put(words.get(0), terms);
        }
        terms.add(term);
        // Where an umlaut cannot be typed, it is written with an e.
        if (entry.indexOf('\u00e4') >= 0 || entry.indexOf('\u00f6') >= 0 || entry.indexOf('\u00fc') >= 0) {
            add(entry.replace("\u00e4", "ae").replace("\u00f6", "oe").replace("\u00fc", "ue"), topics, language);
        }
    }
}
