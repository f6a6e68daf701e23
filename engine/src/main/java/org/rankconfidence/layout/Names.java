package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Numbers distinct names in the order in which they appear. */
public final class Names {
    /** The string, its map entry and its number. */
    private static final int BYTES_PER_NAME = 110;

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

    /** The same for the name of an entity, of which there can be only so many, unless some will go unranked. */
    int entityNumberOf(String name) {
        int number = numberOf(name);
        if (number >= Limits.ENTITIES && source.fewest() == 1) {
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

    static void refuseTooMany(List<String> ranked, Source source) {
        if (ranked.size() > Limits.ENTITIES) {
            throw tooManyEntities(ranked.get(Limits.ENTITIES), source);
        }
    }

    private static RankingException tooManyEntities(String example, Source source) {
        String fix =
                switch (source.plan().layout()) {
                    case RANKER_COLUMNS -> "if each row is a ranker, " + source.choose(Layout.RANKER_ROWS);
                    case RANKER_ROWS -> "if each column is a ranker, " + source.choose(Layout.RANKER_COLUMNS);
                    case LONG ->
                        "check that " + source.setting(Setting.ENTITY) + " and " + source.setting(Setting.RANKER)
                                + " are not swapped";
                    case RATINGS -> "check that " + source.setting(Setting.ENTITY) + " names what is rated";
                    case CHOICES -> "check that " + source.setting(Setting.COLUMNS) + " holds only the picks";
                    case LISTS -> "check that " + source.setting(Setting.COLUMNS) + " holds only the lists";
                    case HEAD_TO_HEAD, MAXDIFF -> "check which columns are read as the entities";
                    default -> "check that each row is one entity";
                };
        return new RankingException("One ranking can take at most " + Words.number(Limits.ENTITIES)
                + " entities, and this table has more, such as " + Words.quote(example)
                + ". That usually means the wrong layout: " + fix
                + ". Otherwise leave out those with few values by raising "
                + source.setting(Setting.MIN_RANKERS) + ", or split them with "
                + source.setting(Setting.GROUP) + ".");
    }

    /** Whether it is a name such as "Total". */
    public static boolean isSummary(String name) {
        return name.length() >= 3 && Character.isLetter(name.charAt(name.length() - 1)) && Meaning.SUMMARY.names(name);
    }
}
