package org.rankconfidence.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Caller;
import org.rankconfidence.Wording;

/** One call of the engine: it reports progress, notices cancelling, and runs loops on several threads. */
public final class Job {
    /** Starting a thread costs about as much as this many simple operations. */
    private static final long OPERATIONS_PER_THREAD = 400_000;

    private static final long POLL_MILLIS = 50;
    private static final double PROGRESS_STEP = 0.001;

    private final Shared shared;
    private final int threads;
    private final double start;
    private final double length;
    private final String phase;

    private Job(Shared shared, int threads, double start, double length, String phase) {
        this.shared = shared;
        this.threads = threads;
        this.start = start;
        this.length = length;
        this.phase = phase;
    }

    public static Job of(Caller caller) {
        return new Job(new Shared(caller), Math.max(1, caller.threads()), 0, 1, "");
    }

    public Wording wording() {
        return shared.wording;
    }

    public MemoryBudget memory() {
        return shared.memory;
    }

    public int threads() {
        return threads;
    }

    /** Something that is made once for each key, and then serves all groups and threads until the call ends. */
    public <T> T shared(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(shared.made.computeIfAbsent(key, absent -> maker.get()));
    }

    /** The part of this job between two fractions of it. */
    public Job part(double from, double to, String phase) {
        return new Job(shared, threads, start + from * length, (to - from) * length, phase);
    }

    public Job part(double from, double to) {
        return part(from, to, phase);
    }

    /** The same job on no more threads than can each afford this much scratch space. */
    public Job withScratch(long bytesEach) {
        return new Job(shared, Math.min(threads, memory().threadsAffordable(bytesEach)), start, length, phase);
    }

    /** For work inside a task of {@link #forEach}: it can be cancelled, but starts no threads and shows no progress. */
    public Job nested() {
        return new Job(shared, 1, 0, 0, phase);
    }

    /** Reports how much of this part is done, and throws if the work was cancelled. */
    public void progress(double fraction) {
        checkCancelled();
        if (length > 0 && shared.isOwner()) {
            double overall = Math.min(1, start + length * Math.min(1, fraction));
            if (overall >= shared.reported + PROGRESS_STEP || (overall == 1 && shared.reported < 1)) {
                shared.reported = overall;
                shared.caller.progress(overall, phase);
            }
        }
    }

    public void checkCancelled() {
        if (shared.isOwner() && (shared.caller.isCancelled() || shared.owner.isInterrupted())) {
            shared.stopped = true;
        }
        if (shared.stopped) {
            throw new CancellationException("The ranking was cancelled.");
        }
    }

    /**
     * Runs tasks 0 to {@code count - 1} in any order, and returns when all its threads have ended.
     *
     * @param operations a rough total, which decides whether more threads are worth starting
     */
    public void forEach(int count, long operations, IntConsumer task) {
        if (threadsFor(count, operations) > 1) {
            forEach(count, operations, () -> task);
            return;
        }
        for (int index = 0; index < count; index++) {
            progress((double) index / count);
            task.accept(index);
        }
        progress(1);
    }

    private long threadsFor(int count, long operations) {
        return Math.min(Math.min(threads, count), operations / OPERATIONS_PER_THREAD);
    }

    /** The same, with one task object for each thread, which may keep scratch space. */
    public void forEach(int count, long operations, Supplier<? extends IntConsumer> tasks) {
        if (threadsFor(count, operations) <= 1) {
            forEach(count, operations, tasks.get());
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable worker = () -> {
            try {
                IntConsumer task = tasks.get();
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    progress((double) done.get() / count);
                    task.accept(index);
                    done.incrementAndGet();
                }
            } catch (RuntimeException | Error e) {
                shared.fail(e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        try {
            while (helpers.size() + 1 < threadsFor(count, operations)) {
                helpers.add(startHelper(worker));
            }
            worker.run();
        } finally {
            helpers.forEach(this::await);
        }
        rethrowFailure();
        progress(1);
    }

    static Thread startHelper(Runnable work) {
        Thread helper = new Thread(work, "rank-confidence-worker");
        helper.setDaemon(true);
        helper.start();
        return helper;
    }

    /** Throws the first thing that went wrong in a task, or while waiting for one. */
    void rethrowFailure() {
        rethrow(shared.failure.get());
    }

    static void rethrow(@Nullable Throwable cause) {
        if (cause instanceof RuntimeException e) {
            throw e;
        }
        if (cause instanceof Error e) {
            throw e;
        }
    }

    void await(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join(POLL_MILLIS);
                checkCancelled();
            } catch (InterruptedException e) {
                interrupted = true;
                shared.stopped = true;
            } catch (RuntimeException e) {
                shared.fail(e);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Shared {
        private final Caller caller;
        private final Wording wording;
        private final MemoryBudget memory;
        private final Thread owner = Thread.currentThread();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final Map<Object, Object> made = new ConcurrentHashMap<>();
        private volatile boolean stopped;
        private double reported = -1;

        Shared(Caller caller) {
            this.caller = caller;
            this.wording = caller.wording();
            this.memory = new MemoryBudget(Runtime.getRuntime().maxMemory(), wording);
        }

        boolean isOwner() {
            return Thread.currentThread().equals(owner);
        }

        void fail(Throwable cause) {
            failure.compareAndSet(null, cause);
            stopped = true;
        }
    }
}
