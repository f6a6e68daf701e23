package org.rankconfidence.work;

import java.util.concurrent.atomic.AtomicLong;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;

/**
 * Counts the large arrays of one job against the heap, to refuse work before it runs out of memory.
 *
 * <p>It does not ask how much is free: KNIME fills its heap with cached tables and drops them on demand.
 */
public final class MemoryBudget {
    /** The rest is for the host program and for the collector to work in. */
    private static final double USABLE_SHARE = 0.75;

    private static final double SCRATCH_SHARE = 0.125;

    private static final long MEGABYTE = 1 << 20;

    private final long heap;
    private final Wording wording;
    private final AtomicLong reserved = new AtomicLong();

    public MemoryBudget(long heap, Wording wording) {
        this.heap = heap;
        this.wording = wording;
    }

    /** Call before allocating. The purpose starts the refusal's sentence, as in "Reading the table". */
    public void reserve(long bytes, String purpose) {
        long total = reserved.addAndGet(bytes);
        if (total > heap * USABLE_SHARE) {
            long needed = (long) (total / USABLE_SHARE / MEGABYTE) + 1;
            throw new RankingException(
                    purpose + " needs at least " + Words.number(needed) + " MB of memory, " + limitAndFix());
        }
    }

    public long reserved() {
        return reserved.get();
    }

    public void release(long bytes) {
        reserved.addAndGet(-bytes);
    }

    /** How many threads may each take this much scratch space, so that having many cores never causes a refusal. */
    public int threadsAffordable(long bytesEach) {
        return (int) Math.max(1, heap * SCRATCH_SHARE / bytesEach);
    }

    /** The refusal for when the heap ran out all the same, because other work shares it. */
    public RankingException exhausted(OutOfMemoryError cause) {
        return new RankingException("Ranking this table needs more memory than is free, " + limitAndFix(), cause);
    }

    private String limitAndFix() {
        String fix = wording == Wording.DIALOG
                ? "Raise -Xmx in the file knime.ini and restart KNIME"
                : "Raise it, for example with JAVA_OPTS=-Xmx4g";
        return "and Java's limit is " + Words.number(heap / MEGABYTE) + " MB. " + fix
                + ", or rank fewer entities or rows at a time.";
    }
}
