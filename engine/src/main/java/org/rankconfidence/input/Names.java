package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Numbers distinct names in the order in which they appear. */
final class Names {
    /** The string, its map entry and its number. */
    private static final int BYTES_PER_NAME = 110;

    private static final List<String> SUMMARIES =
            List.of("total", "totals", "grand total", "subtotal", "sum", "average", "avg", "mean", "median", "overall");

    private final Source source;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    Names(Source source) {
        this.source = source;
    }

    int numberOf(String name) {
        Integer number = numbers.get(name);
        if (number != null) {
            return number;
        }
        source.reserve(BYTES_PER_NAME + 2L * name.length());
        numbers.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    /** The same for the name of an entity, of which there can be only so many. */
    int entityNumberOf(String name) {
        int number = numberOf(name);
        if (number >= Limits.ENTITIES) {
            throw tooManyEntities(name, source);
        }
        return number;
    }

    int size() {
        return names.size();
    }

    List<String> list() {
        return names;
    }

    static RankingException tooManyEntities(String example, Source source) {
        String fix =
                switch (source.options().layout()) {
                    case RANKER_COLUMNS -> "if each row is a ranker, " + source.choose(Layout.RANKER_ROWS);
                    case RANKER_ROWS -> "if each column is a ranker, " + source.choose(Layout.RANKER_COLUMNS);
                    case LONG ->
                        "check that " + source.setting(Setting.ENTITY) + " and " + source.setting(Setting.RANKER)
                                + " are not swapped";
                    case LISTS ->
                        "check that " + source.setting(Setting.COLUMNS)
                                + " holds only the lists, and that semicolons separate their entries";
                    default -> "check that each row is one entity";
                };
        return new RankingException("One ranking can take at most " + Words.number(Limits.ENTITIES)
                + " entities, and this table has more, such as " + Words.quote(example)
                + ". That usually means the wrong layout: " + fix + ". Otherwise rank fewer, or split them with "
                + source.setting(Setting.GROUP) + ".");
    }

    /** Warns of names that differ only in letter case or inner spaces, which are probably one. */
    static void warnOfSimilar(List<String> names, String plural, String group, Source source) {
        Map<String, String> byFolded = new HashMap<>();
        List<String> similar = new ArrayList<>();
        for (String name : names) {
            String other = byFolded.putIfAbsent(CellText.fold(name), name);
            if (other != null) {
                similar.add(other);
                similar.add(name);
            }
        }
        if (!similar.isEmpty()) {
            source.warn(
                    group,
                    plural,
                    Warning.Kind.SIMILAR_NAMES,
                    "Some " + plural + " differ only in letter case or spacing, and are kept apart: "
                            + Words.list(similar.stream()
                                    .distinct()
                                    .sorted(NameOrder::compare)
                                    .toList())
                            + ". If they are the same, spell them the same.");
        }
    }

    static boolean isSummary(String name) {
        for (String summary : SUMMARIES) {
            if (summary.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    /** Warns of a name such as "Total". The role is "an entity" or "a ranker". */
    static void warnOfSummary(List<String> names, String role, String group, Source source) {
        names.stream()
                .filter(Names::isSummary)
                .findFirst()
                .ifPresent(name -> source.warn(
                        group,
                        role,
                        Warning.Kind.SUSPECT_ROW,
                        Words.quote(name) + " is read as " + role + ". If it only sums up the others, remove it."));
    }
}
