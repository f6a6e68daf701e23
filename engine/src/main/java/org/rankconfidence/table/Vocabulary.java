package org.rankconfidence.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * All the words that the engine knows, read from one file for each language. languages/index.txt gives the format.
 * A table uses few of them, so loading only shelves the entries by their first two letters, and a shelf's are made out
 * when a word first asks for it.
 */
final class Vocabulary {
    /** Endings such as "id", which are often typed without a space before them. */
    static final String GLUED = "glued";
    /** Beginnings such as "dis", which turn a quality round. */
    static final String NEGATING = "negating";

    private static final int ANY_NUMBER = Integer.MAX_VALUE;
    private static final Vocabulary ALL = new Vocabulary();

    private final Map<String, List<Entry>> shelves = new HashMap<>();
    private final Map<String, Map<String, List<Term>>> madeOut = new ConcurrentHashMap<>();
    private final Map<String, List<Term>> affixes = Map.of(GLUED, new ArrayList<>(), NEGATING, new ArrayList<>());
    private final Map<String, Meaning> meanings = new HashMap<>();

    /** A term as its file writes it. */
    private record Entry(String text, List<Term.Topic> topics, int language) {}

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
        String shelf = shelfOf(word);
        Map<String, List<Term>> terms = ALL.madeOut.get(shelf);
        if (terms == null) {
            List<Entry> entries = ALL.shelves.get(shelf);
            if (entries == null) {
                return List.of();
            }
            terms = byFirstWord(entries);
            ALL.madeOut.put(shelf, terms);
        }
        return terms.getOrDefault(word, List.of());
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
            List<Term> ofAffixes = affixes.get(topics.get(0).list());
            boolean umlauts = line.indexOf('\u00e4') >= 0 || line.indexOf('\u00f6') >= 0 || line.indexOf('\u00fc') >= 0;
            while (from < line.length()) {
                int comma = line.indexOf(',', from);
                int to = comma < 0 ? line.length() : comma;
                Entry entry = new Entry(line.substring(from, to).trim(), topics, language);
                from = to + 1;
                if (ofAffixes != null) {
                    ofAffixes.add(term(entry));
                } else {
                    shelve(entry, umlauts);
                }
            }
        }
    }

    private void shelve(Entry entry, boolean umlauts) {
        String text = entry.text();
        int at = 0;
        while ("*=! ".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        boolean plain = at + 1 < text.length() && isPlain(text.charAt(at)) && isPlain(text.charAt(at + 1));
        String shelf = plain
                ? text.substring(at, at + 2)
                : shelfOf(Spelling.words(text).get(0).key());
        List<Entry> entries = shelves.get(shelf);
        if (entries == null) {
            entries = new ArrayList<>();
            shelves.put(shelf, entries);
        }
        entries.add(entry);
        if (umlauts) {
            // Where an umlaut cannot be typed, it is written with an e.
            String typed = text.replace("\u00e4", "ae").replace("\u00f6", "oe").replace("\u00fc", "ue");
            if (!typed.equals(text)) {
                shelve(new Entry(typed, entry.topics(), entry.language()), false);
            }
        }
    }

    private static boolean isPlain(char c) {
        return c >= 'a' && c <= 'z';
    }

    private static String shelfOf(String word) {
        return word.substring(0, Math.min(2, word.length()));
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

    private static Map<String, List<Term>> byFirstWord(List<Entry> entries) {
        Map<String, List<Term>> terms = new HashMap<>();
        for (Entry entry : entries) {
            Term term = term(entry);
            terms.computeIfAbsent(term.words().get(0), word -> new ArrayList<>(2))
                    .add(term);
        }
        return terms;
    }

    private static Term term(Entry entry) {
        String text = entry.text();
        List<String> words = new ArrayList<>(1);
        for (Spelling.Word word : Spelling.words(text)) {
            words.add(word.key());
        }
        char first = text.charAt(0);
        char last = text.charAt(text.length() - 1);
        return new Term(
                words,
                entry.topics(),
                entry.language(),
                first == '*' ? ANY_NUMBER : 0,
                last == '*' ? ANY_NUMBER : last == '?' ? 1 : 0,
                first == '=',
                first == '!' ? text.substring(1) : "");
    }
}
