package org.rankconfidence.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rankconfidence.work.SharedWords;

/** The entities' names without the text that they all share, which would leave no room for what tells them apart. */
final class ShownNames {
    private final Map<String, String> shortened = new HashMap<>();
    private final String note;

    /** Takes the names of each group. They are shortened together, so that an entity reads the same in every panel. */
    ShownNames(Stream<Stream<String>> groups) {
        List<String> whole = groups.limit(Extent.MOST_GROUPS)
                .flatMap(names -> names)
                .distinct()
                .toList();
        List<String> cut = SharedWords.shorten(whole);
        for (int i = 0; i < whole.size(); i++) {
            shortened.put(whole.get(i), cut.get(i));
        }
        note = cut.equals(whole)
                ? ""
                : "Names drop the text that they all share: “" + Labels.inSentence(cut.get(0)) + "” stands for “"
                        + Labels.name(whole.get(0)) + "”.";
    }

    String of(String name) {
        return shortened.getOrDefault(name, name);
    }

    List<String> of(Stream<String> names) {
        return names.map(this::of).toList();
    }

    /** Empty if the names are whole. */
    String note() {
        return note;
    }
}
