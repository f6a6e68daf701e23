package org.rankconfidence.rankings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The order of names in results: it ignores case, reads digits as numbers, and is the same in every locale. */
public final class NameOrder {
    private static final int CHECK_EVERY = 1024;

    private NameOrder() {}

    /** Puts "Judge 2" before "Judge 10". Only equal texts compare as equal. */
    public static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int order;
            if (isDigit(a, i) && isDigit(b, j)) {
                i = skipZeros(a, i);
                j = skipZeros(b, j);
                order = endOfDigits(a, i) - i - (endOfDigits(b, j) - j);
                while (order == 0 && isDigit(a, i)) {
                    order = a.charAt(i++) - b.charAt(j++);
                }
            } else {
                order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
            }
            if (order != 0) {
                return order;
            }
        }
        int rest = a.length() - i - (b.length() - j);
        return rest != 0 ? rest : a.compareTo(b);
    }

    /** The positions of the names, in the order of the names. */
    public static int[] sort(List<String> names) {
        return sort(names, () -> {});
    }

    /** The same for very many names: it runs a check now and then, which may throw to stop the sort. */
    public static int[] sort(List<String> names, Runnable check) {
        Comparator<Integer> byName = (a, b) -> {
            if (a % CHECK_EVERY == 0) {
                check.run();
            }
            return compare(names.get(a), names.get(b));
        };
        Integer[] boxed = new Integer[names.size()];
        for (int position = 0; position < boxed.length; position++) {
            boxed[position] = position;
        }
        Arrays.sort(boxed, byName);
        int[] order = new int[boxed.length];
        for (int at = 0; at < order.length; at++) {
            order[at] = boxed[at];
        }
        return order;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int skipZeros(String text, int from) {
        int at = from;
        while (isDigit(text, at) && text.charAt(at) == '0') {
            at++;
        }
        return at;
    }

    private static int endOfDigits(String text, int from) {
        int at = from;
        while (isDigit(text, at)) {
            at++;
        }
        return at;
    }
}
