package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Some form tools join a question and its item with a slash. But most slashes are part of a name, as in "Food/Drink",
 * so one separates only where several columns share what stands before it, and that reads as a question.
 */
final class Paths {
    private static final int WORDS_OF_A_QUESTION = 3;
    private static final int SHORTEST_CODE = 12;

    private Paths() {}

    static List<Title> split(List<Title> titles) {
        Map<String, Integer> shared = new HashMap<>();
        titles.forEach(title -> starts(title).forEach(start -> shared.merge(start, 1, Integer::sum)));
        if (shared.values().stream().allMatch(count -> count < 2)) {
            return titles;
        }
        Set<String> names = new HashSet<>();
        titles.forEach(title -> names.add(title.name()));
        return titles.stream()
                .map(title -> starts(title).stream()
                        .filter(start -> shared.getOrDefault(start, 0) > 1)
                        .filter(start -> names.contains(start) || isQuestion(start))
                        .reduce((first, later) -> first.endsWith("?") ? first : later)
                        .map(start -> new Title(title.name(), title.code(), start))
                        .orElse(title))
                .toList();
    }

    /** What stands before each slash, in a name that shows its question in no other way. */
    private static List<String> starts(Title title) {
        String name = title.name();
        if (name.indexOf('/') < 0
                || name.length() > CellText.LONGEST
                || !title.part().key().isEmpty()) {
            return List.of();
        }
        List<String> starts = new ArrayList<>();
        for (int at = name.indexOf('/', 1); at > 0 && at + 1 < name.length(); at = name.indexOf('/', at + 1)) {
            if (name.charAt(at + 1) != ' ') {
                starts.add(name.substring(0, at).stripTrailing());
            }
        }
        return starts;
    }

    private static boolean isQuestion(String start) {
        char last = start.charAt(start.length() - 1);
        return "?:\uff1f".indexOf(last) >= 0
                || (".)".indexOf(last) >= 0 && start.split(" ", -1).length >= WORDS_OF_A_QUESTION)
                || start.split(" ", -1).length > WORDS_OF_A_QUESTION
                || (start.length() >= SHORTEST_CODE && start.indexOf('_') > 0 && start.indexOf(' ') < 0);
    }
}
