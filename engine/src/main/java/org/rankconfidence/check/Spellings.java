package org.rankconfidence.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rankconfidence.Warning;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.table.CellText;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Warns of names that are kept apart, though they may be spellings of one. */
final class Spellings {
    private static final int SHORTEST_MISSPELT = 4;
    private static final int RARER_BY = 4;
    private static final int MOST_PAIRS_NAMED = 5;

    private Spellings() {}

    static void warnOfSimilar(List<String> names, String plural, String group, Source source) {
        Map<String, String> byFolded = new HashMap<>();
        Set<String> similar = new TreeSet<>(NameOrder::compare);
        for (String name : suspects(names)) {
            String other = byFolded.putIfAbsent(CellText.fold(name), name);
            if (other != null && !other.equals(name)) {
                similar.add(other);
                similar.add(name);
            }
        }
        if (!similar.isEmpty()) {
            source.warn(
                    group,
                    plural,
                    Warning.Kind.SIMILAR_NAMES,
                    "Some " + plural + " differ only in letter case, spacing or encoding, and are kept apart: "
                            + Words.list(List.copyOf(similar)) + ". If they are the same, spell them the same.");
        }
    }

    /** The names that share a fingerprint with another. Folding a million names would take longer than reading them. */
    private static List<String> suspects(List<String> names) {
        long[] prints = new long[names.size()];
        Arrays.setAll(prints, at -> fingerprint(names.get(at)));
        long[] sorted = prints.clone();
        Arrays.sort(sorted);
        Set<Long> shared = new HashSet<>();
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] == sorted[at - 1]) {
                shared.add(sorted[at]);
            }
        }
        return shared.isEmpty()
                ? List.of()
                : IntStream.range(0, prints.length)
                        .filter(at -> shared.contains(prints[at]))
                        .mapToObj(names::get)
                        .toList();
    }

    /** The same for names that fold alike. A run of numbered names gives rising prints, which sort at once. */
    private static long fingerprint(String name) {
        String text = isAscii(name) ? name : CellText.fold(name);
        long print = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            print = c <= ' ' ? print : 131 * print + Character.toLowerCase(c);
        }
        return print;
    }

    private static boolean isAscii(String name) {
        int bits = 0;
        for (int at = 0; at < name.length(); at++) {
            bits |= name.charAt(at);
        }
        return bits < 0x80;
    }

    /** A rare name that is one slip away from a common one. */
    static void warnOfMisspelt(Found found, String group, Source source) {
        List<String> names = new ArrayList<>(found.entities());
        int ranked = names.size();
        long[] counts = LongStream.concat(
                        IntStream.range(0, ranked).mapToLong(found::valuesOf),
                        found.unranked().stream().limit(Limits.ENTITIES).mapToLong(Group.Unranked::rankers))
                .toArray();
        found.unranked().stream().limit(Limits.ENTITIES).forEach(entity -> names.add(entity.entity()));
        List<String> folded = names.stream().map(CellText::fold).toList();
        long most = Arrays.stream(counts).max().orElse(0);
        List<String> pairs = new ArrayList<>();
        for (int rare = 0; rare < names.size() && pairs.size() < MOST_PAIRS_NAMED; rare++) {
            long needed = RARER_BY * Math.max(1, counts[rare]);
            for (int common = 0; needed <= most && common < ranked; common++) {
                if (needed <= counts[common] && isOneSlipApart(folded.get(rare), folded.get(common))) {
                    pairs.add(Words.quote(names.get(rare)) + " (" + Words.number(counts[rare]) + ") beside "
                            + Words.quote(names.get(common)) + " (" + Words.number(counts[common]) + ")");
                    break;
                }
            }
        }
        if (!pairs.isEmpty()) {
            source.warn(
                    group,
                    "spelling",
                    Warning.Kind.SIMILAR_NAMES,
                    "A rare name looks like a misspelling of a common one, and is kept apart: "
                            + String.join("; ", pairs) + ". If they are the same, spell them the same.");
        }
    }

    /** One letter added, dropped or changed, or two swapped. A digit or a lone letter is no slip. */
    private static boolean isOneSlipApart(String one, String other) {
        if (Math.abs(one.length() - other.length()) > 1 || Math.max(one.length(), other.length()) < SHORTEST_MISSPELT) {
            return false;
        }
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int end = 0;
        while (start >= 0
                && start + end < Math.min(one.length(), other.length())
                && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        if (start < 0) {
            return false;
        }
        String own = one.substring(start, one.length() - end);
        String theirs = other.substring(start, other.length() - end);
        boolean wholeWord = (start == 0 || !Character.isLetter(one.charAt(start - 1)))
                && (end == 0 || !Character.isLetter(one.charAt(one.length() - end)));
        boolean swapped =
                own.length() == 2 && new StringBuilder(own).reverse().toString().equals(theirs);
        return (swapped || Math.max(own.length(), theirs.length()) == 1)
                && !wholeWord
                && (own + theirs).chars().noneMatch(Character::isDigit);
    }
}
