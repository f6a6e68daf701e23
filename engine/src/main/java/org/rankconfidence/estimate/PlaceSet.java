package org.rankconfidence.estimate;

/** A set of places from 0 up that counts its members before any place: bits, under a Fenwick tree over their words. */
final class PlaceSet {
    private final long[] words;

    /** The last word has no node, since no count covers all of it. So a set of one word needs no tree. */
    private final int[] tree;

    PlaceSet(int places) {
        this.words = new long[places / Long.SIZE + 1];
        this.tree = new int[words.length];
    }

    void add(int place) {
        change(place, 1);
    }

    void remove(int place) {
        change(place, -1);
    }

    private void change(int place, int by) {
        words[place >>> 6] ^= 1L << place;
        for (int node = (place >>> 6) + 1; node < tree.length; node += node & -node) {
            tree[node] += by;
        }
    }

    int countBefore(int place) {
        int count = Long.bitCount(words[place >>> 6] & ((1L << place) - 1));
        for (int node = place >>> 6; node > 0; node -= node & -node) {
            count += tree[node];
        }
        return count;
    }
}
