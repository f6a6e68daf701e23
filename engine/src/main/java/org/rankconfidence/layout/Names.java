package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Numbers distinct names in the order in which they appear. */
public final class Names {
    /** The string, and its places in the list and the table. */
    private static final int BYTES_PER_NAME = 90;

    private static final int SCATTER = 0x9E3779B9;

    private final Source source;
    private final List<String> names = new ArrayList<>();

    /** An open hash table of each name's hash and its number plus 1. A map's entries cost millions of rows too much. */
    private long[] table = new long[16];

    Names(Source source) {
        this.source = source;
    }

    int numberOf(String name) {
        int hash = name.hashCode();
        int at = start(hash);
        for (long entry = table[at]; entry != 0; entry = table[at]) {
            if ((int) (entry >>> Integer.SIZE) == hash
                    && names.get((int) entry - 1).equals(name)) {
                return (int) entry - 1;
            }
            at = (at + 1) & (table.length - 1);
        }
        return add(name, at);
    }

    private int start(int hash) {
        return (hash * SCATTER) >>> Integer.numberOfLeadingZeros(table.length - 1);
    }

    private int add(String name, int at) {
        source.reserve(BYTES_PER_NAME + 2L * name.length());
        names.add(name);
        table[at] = (long) name.hashCode() << Integer.SIZE | names.size();
        if (names.size() > table.length / 2) {
            grow();
        }
        return names.size() - 1;
    }

    private void grow() {
        long[] old = table;
        table = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int at = start((int) (entry >>> Integer.SIZE));
                while (table[at] != 0) {
                    at = (at + 1) & (table.length - 1);
                }
                table[at] = entry;
            }
        }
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
