package org.rankconfidence.rankings;

import java.util.List;
import java.util.Map;

/**
 * The data of one group, which has at least two rated entities; or one, where only its average is compared.
 *
 * @param key its value in each group column, and then its question's title where all questions are ranked
 * @param unranked the entities that have some rankers but too few, in order of name. The data know nothing of them
 * @param averages beside rankings, where they were asked for and have a meaning: the weighted mean of each entity's own
 *     values, in the table's units
 */
public record Group<T>(List<String> key, T data, List<Unranked> unranked, Map<String, Double> averages) {
    /** An entity that is listed without a rank. */
    public record Unranked(String entity, int rankers) {}

    /** A group of one column, or of none where the name is empty. */
    public Group(String name, T data) {
        this(name.isEmpty() ? List.of() : List.of(name), data, List.of(), Map.of());
    }

    /** The key for a reader. It is empty text if, and only if, the table is not divided. */
    public String name() {
        return nameOf(key);
    }

    public static String nameOf(List<String> key) {
        return key.size() == 1 ? key.get(0) : String.join(" / ", key);
    }

    /** The same group in another form. */
    public <R> Group<R> with(R other) {
        return new Group<>(key, other, unranked, averages);
    }
}
