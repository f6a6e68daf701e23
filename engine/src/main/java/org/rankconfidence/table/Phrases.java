package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.rankconfidence.table.Spelling.Word;
import org.rankconfidence.table.Term.Topic;

/** A text's words, and the terms of the vocabulary that are found among them, whole. */
final class Phrases {
    private static final int SHORTEST_STEM = 3;
    private static final int MOST_MODIFIERS = 8;

    private final String text;
    private final List<Word> words;
    private final List<Hit> hits = new ArrayList<>();
    /** The lists that one of the text's words rules out. */
    private final Set<String> excepted = new HashSet<>();

    /** A term on one list, from one word up to but not including another. */
    record Hit(int from, int to, Term term, Topic topic) {
        boolean isOn(String list) {
            return topic.list().equals(list) && topic.isHead();
        }

        boolean isWeak() {
            return topic.detail().equals(Topic.WEAK);
        }

        boolean covers(int word) {
            return from <= word && word < to;
        }

        boolean isInside(Hit other) {
            return other.from <= from && to <= other.to && other.to - other.from > to - from;
        }
    }

    private Phrases(String text) {
        this.text = text;
        this.words = Spelling.words(text);
        for (int at = 0; at < words.size(); at++) {
            unglue(at);
        }
        for (int at = 0; at < words.size(); at++) {
            for (Term term : Vocabulary.startingWith(word(at))) {
                if (standsAt(term, at)) {
                    for (Topic topic : term.topics()) {
                        if (topic.detail().equals(Topic.EXCEPT)) {
                            excepted.add(topic.list());
                        } else {
                            hits.add(new Hit(at, at + term.words().size(), term, topic));
                        }
                    }
                }
            }
        }
    }

    static Phrases of(String text) {
        return new Phrases(text);
    }

    /** Reads "judgeid" as "judge id", where the first part is a noun that takes such an ending. */
    private void unglue(int at) {
        Word word = words.get(at);
        for (Term ending : Vocabulary.affixes(Vocabulary.GLUED)) {
            String end = ending.words().get(0);
            int cut = word.key().length() - end.length();
            if (cut >= SHORTEST_STEM
                    && word.key().endsWith(end)
                    && Vocabulary.startingWith(word.key()).isEmpty()
                    && takesEnding(word.key().substring(0, cut), end)) {
                words.set(at, new Word(word.key().substring(0, cut), word.start(), word.end() - end.length()));
                words.add(at + 1, new Word(end, word.end() - end.length(), word.end()));
                return;
            }
        }
    }

    private static boolean takesEnding(String stem, String ending) {
        return Vocabulary.startingWith(stem).stream()
                .filter(term -> term.words().size() == 1)
                .flatMap(term -> term.topics().stream())
                .filter(Topic::isHead)
                .anyMatch(noun -> Vocabulary.startingWith(ending).stream()
                        .flatMap(term -> term.topics().stream())
                        .anyMatch(topic -> topic.list().equals(noun.list())
                                && topic.detail().equals(Topic.AFTER)));
    }

    private boolean standsAt(Term term, int at) {
        if (at + term.words().size() > words.size()) {
            return false;
        }
        for (int i = 1; i < term.words().size(); i++) {
            if (!term.words().get(i).equals(word(at + i))) {
                return false;
            }
        }
        return term.accented().isEmpty() || text.toLowerCase(Locale.ROOT).contains(term.accented());
    }

    int size() {
        return words.size();
    }

    String word(int at) {
        return words.get(at).key();
    }

    boolean isNumber(int at) {
        return at >= 0 && at < size() && word(at).equals(Spelling.NUMBER);
    }

    /** Where a word starts in the text. */
    int start(int word) {
        return words.get(word).start();
    }

    int end(int word) {
        return words.get(word).end();
    }

    /** Some words as the text writes them. */
    String written(int from, int to) {
        return text.substring(start(from), end(to - 1));
    }

    /** The terms of a list that the text mentions, in its order. */
    List<Hit> on(String list) {
        List<Hit> found = new ArrayList<>(0);
        for (Hit hit : hits) {
            if (hit.isOn(list) && isMention(hit)) {
                found.add(hit);
            }
        }
        return found;
    }

    boolean has(String list) {
        return !on(list).isEmpty();
    }

    /** The longest term of a list that starts at a word. */
    Optional<Hit> at(int word, String list) {
        Hit longest = null;
        for (Hit hit : on(list)) {
            longest = hit.from() == word && (longest == null || hit.to() > longest.to()) ? hit : longest;
        }
        return Optional.ofNullable(longest);
    }

    /** The longest term of a list that the text ends with. */
    Optional<Hit> atEnd(String list) {
        return on(list).stream().filter(hit -> hit.to() == size()).findFirst();
    }

    /** The term of a list that is the whole text, apart from the words that the list allows around it. */
    Optional<Hit> whole(String list) {
        for (Hit hit : hits) {
            if (hit.isOn(list) && isWhole(hit)) {
                return Optional.of(hit);
            }
        }
        return Optional.empty();
    }

    boolean is(String list) {
        return whole(list).isPresent();
    }

    boolean isPlainly(String list) {
        return hits.stream().anyMatch(hit -> hit.isOn(list) && !hit.isWeak() && isWhole(hit));
    }

    /** What the whole text is, or else all that it mentions. */
    Set<Meaning> meanings(boolean whole) {
        Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
        for (Hit hit : hits) {
            Meaning meaning = hit.topic().meaning();
            if (meaning != null && hit.topic().isHead() && (whole ? isWhole(hit) : isMention(hit))) {
                meanings.add(meaning);
            }
        }
        return meanings.isEmpty() ? Set.of() : meanings;
    }

    private boolean isMention(Hit hit) {
        return hit.term().alone() ? isWhole(hit) : !isExcepted(hit);
    }

    private boolean isWhole(Hit hit) {
        String list = hit.topic().list();
        return (hit.from() <= hit.term().before() || areAll(0, hit.from(), list, Topic.BEFORE))
                && (size() - hit.to() <= hit.term().after() || areAll(hit.to(), size(), list, Topic.AFTER))
                && !isExcepted(hit);
    }

    private boolean isExcepted(Hit hit) {
        return excepted.contains(hit.topic().list());
    }

    /** Whether some words are all modifiers of a list. A per cent sign may stand anywhere. */
    private boolean areAll(int from, int to, String list, String side) {
        if (to - from > MOST_MODIFIERS) {
            return false;
        }
        boolean[] reached = new boolean[to - from + 1];
        reached[0] = true;
        int next = 0;
        for (int at = from; at < to; at++) {
            reached[at + 1 - from] |= reached[at - from] && word(at).equals("%");
            for (; next < hits.size() && hits.get(next).from() <= at; next++) {
                Hit hit = hits.get(next);
                if (hit.from() == at
                        && hit.to() <= to
                        && hit.topic().detail().equals(side)
                        && hit.topic().list().equals(list)) {
                    reached[hit.to() - from] |= reached[at - from];
                }
            }
        }
        return reached[to - from];
    }
}
