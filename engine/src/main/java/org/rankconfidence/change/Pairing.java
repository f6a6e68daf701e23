package org.rankconfidence.change;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rankconfidence.work.Job;

/** Finds the baseline's units again in another group, by name. */
final class Pairing {
    private static final int NONE = -1;
    private static final int BYTES_PER_NAME = 128;
    private static final int UNITS_BETWEEN_CHECKS = 1 << 14;

    /** A name that several units bear leads to none: which is which would depend on the order of the rows. */
    private final Map<String, Integer> byName;

    /**
     * The units that two groups share.
     *
     * @param partners for each of the group's units, the same one in the baseline, or −1
     * @param paired counts included
     * @param recounted a name whose count differs between the groups, for which reason nothing was paired
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Pairs(int[] partners, int paired, Optional<String> recounted) {}

    Pairing(Roll baseline, Job job) {
        this.byName = new HashMap<>(baseline.named() ? baseline.count() / 3 * 4 + 4 : 0);
        for (int unit = 0; unit < baseline.count(); unit++) {
            String name = name(baseline, unit, job);
            if (!name.isEmpty()) {
                byName.merge(name, unit, (one, another) -> NONE);
            }
        }
    }

    static long bytes(Roll baseline) {
        return baseline.named() ? (long) BYTES_PER_NAME * baseline.count() : 0;
    }

    /** The baseline may have lost entities since, but has the same units. */
    Pairs with(Roll baseline, Roll units, Job job) {
        int[] partners = new int[units.count()];
        Arrays.fill(partners, NONE);
        for (int unit = 0; unit < units.count() && !byName.isEmpty(); unit++) {
            String name = name(units, unit, job);
            int partner = byName.getOrDefault(name, NONE);
            if (partner == NONE || !baseline.answered().test(partner)) {
                continue;
            }
            if (units.copies().applyAsLong(unit) != baseline.copies().applyAsLong(partner)) {
                // Such names label answers, not people. Pairing equal answers would hide the chance in the counts.
                Arrays.fill(partners, NONE);
                return new Pairs(partners, 0, Optional.of(name));
            }
            partners[unit] = partner;
        }
        return new Pairs(partners, dropNamesakes(partners, units), Optional.empty());
    }

    /** Unpairs the units that share a partner, and counts the rest. */
    private static int dropNamesakes(int[] partners, Roll units) {
        BitSet taken = new BitSet();
        BitSet takenTwice = new BitSet();
        for (int partner : partners) {
            if (partner != NONE) {
                (taken.get(partner) ? takenTwice : taken).set(partner);
            }
        }
        long paired = 0;
        for (int unit = 0; unit < partners.length; unit++) {
            if (partners[unit] == NONE || takenTwice.get(partners[unit])) {
                partners[unit] = NONE;
            } else {
                paired += units.copies().applyAsLong(unit);
            }
        }
        return (int) Math.min(paired, Integer.MAX_VALUE);
    }

    /** Empty text for a unit that has no name, or that gave no value. */
    private static String name(Roll units, int unit, Job job) {
        if (unit % UNITS_BETWEEN_CHECKS == 0) {
            job.checkCancelled();
        }
        return units.answered().test(unit)
                ? Objects.requireNonNullElse(units.names().apply(unit), "")
                : "";
    }
}
