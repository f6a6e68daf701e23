package org.rankconfidence.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;

/**
 * Passes items in order and in batches from the calling thread to a receiver, which gets a thread of its own once a
 * batch is full, if the job may have one. The items are made once and filled again and again.
 */
public final class Relay<T> {
    /** The most batches that exist at a time. With fewer, the threads wait for each other more often. */
    public static final int BATCHES = 4;

    private final Job job;
    private final int batchSize;
    private final Supplier<T> maker;
    private final Consumer<List<T>> receiver;
    private final List<List<T>> ring =
            Stream.<List<T>>generate(ArrayList::new).limit(BATCHES).toList();
    private final Semaphore full = new Semaphore(0);
    private final Semaphore free = new Semaphore(BATCHES - 1);
    private List<T> batch = ring.get(0);
    private int size;
    private @Nullable Thread helper;
    private volatile long batchesSent;
    private volatile @Nullable Throwable failure;

    public Relay(Job job, int batchSize, Supplier<T> maker, Consumer<List<T>> receiver) {
        this.job = job;
        this.batchSize = batchSize;
        this.maker = maker;
        this.receiver = receiver;
    }

    /** Runs the code that sends, and returns when all is received. Of two refusals, the earlier item's is thrown. */
    public void run(Runnable sender) {
        try {
            sender.run();
        } catch (RankingException e) {
            finish();
            throw e;
        } finally {
            endHelper();
        }
        finish();
    }

    /** The item to fill. It stays the same until it is sent. */
    public T next() {
        if (size == batch.size()) {
            batch.add(maker.get());
        }
        return batch.get(size);
    }

    public void send() {
        if (++size == batchSize) {
            size = 0;
            if (job.threads() == 1) {
                receiver.accept(batch);
            } else {
                handOver();
            }
        }
    }

    private void handOver() {
        if (helper == null) {
            helper = Job.startHelper(this::receive);
        }
        long sent = batchesSent + 1;
        batchesSent = sent;
        full.release();
        free.acquireUninterruptibly();
        batch = ring.get((int) (sent % BATCHES));
        if (failure != null) {
            endHelper();
        }
    }

    /** A permit that comes with no new batch means the end. */
    private void receive() {
        try {
            full.acquireUninterruptibly();
            for (long received = 0; received < batchesSent; received++) {
                receiver.accept(ring.get((int) (received % BATCHES)));
                free.release();
                full.acquireUninterruptibly();
            }
        } catch (RuntimeException | Error e) {
            failure = e;
            free.release();
        }
    }

    private void finish() {
        endHelper();
        if (size > 0) {
            receiver.accept(batch.subList(0, size));
        }
    }

    /** Throws what the receiver threw. */
    private void endHelper() {
        Thread ending = helper;
        if (ending != null) {
            helper = null;
            full.release();
            job.await(ending);
            Job.rethrow(failure);
            job.rethrowFailure();
        }
    }
}
