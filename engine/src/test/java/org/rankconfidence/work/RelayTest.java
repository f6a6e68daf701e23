package org.rankconfidence.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Caller;
import org.rankconfidence.RankingException;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RelayTest {
    private static final int BATCH = 10;

    private final List<Integer> received = new ArrayList<>();
    private final Set<Thread> helpers = new HashSet<>();

    @AfterEach
    void noHelperOutlivesTheRun() {
        assertThat(helpers).noneMatch(Thread::isAlive);
    }

    @ParameterizedTest
    @CsvSource({"1, 1005, 0", "2, 0, 0", "2, 9, 0", "2, 10, 1", "2, 40, 1", "8, 20005, 1"})
    void passesEveryItemInOrderOnNoMoreThreadsThanAllowed(int threads, int items, int expectedHelpers) {
        relay(threads, items, item -> {}, item -> {});

        assertThat(received).isEqualTo(IntStream.range(0, items).boxed().toList());
        assertThat(helpers).hasSize(expectedHelpers);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 25, 23, receiver",
        "2, 25, 23, receiver",
        "2, 25, 12, receiver",
        "2, 900, 12, receiver",
        "2, 9999, 1002, receiver",
        "1, 25, 26, sender",
        "2, 25, 26, sender"
    })
    void throwsTheRefusalOfTheEarlierItem(int threads, int senderAt, int receiverAt, String expected) {
        assertThatThrownBy(() -> relay(
                        threads,
                        1005,
                        failAt(senderAt, new RankingException("sender")),
                        failAt(receiverAt, new RankingException("receiver"))))
                .isInstanceOf(RankingException.class)
                .hasMessage(expected);
        assertThat(received).hasSize(Math.min(senderAt, receiverAt));
    }

    @Test
    void endsWhenTheSenderIsCancelled() {
        assertThatThrownBy(() -> relay(2, 1005, failAt(500, new CancellationException()), item -> {}))
                .isInstanceOf(CancellationException.class);
        assertThat(helpers).hasSize(1);
    }

    @Test
    void passesOnAnErrorOfTheReceiver() {
        IntConsumer exhausted = item -> {
            throw new OutOfMemoryError("made up");
        };
        assertThatThrownBy(() -> relay(2, 1005, item -> {}, exhausted)).isInstanceOf(OutOfMemoryError.class);
    }

    private static IntConsumer failAt(int failing, RuntimeException failure) {
        return item -> {
            if (item == failing) {
                throw failure;
            }
        };
    }

    private void relay(int threads, int items, IntConsumer beforeSending, IntConsumer beforeReceiving) {
        Job job = Job.of(new Caller() {
            @Override
            public int threads() {
                return threads;
            }
        });
        Thread sender = Thread.currentThread();
        Relay<int[]> relay = new Relay<>(job, BATCH, () -> new int[1], batch -> {
            if (!Thread.currentThread().equals(sender)) {
                helpers.add(Thread.currentThread());
            }
            for (int[] item : batch) {
                beforeReceiving.accept(item[0]);
                received.add(item[0]);
            }
        });
        relay.run(() -> {
            for (int item = 0; item < items; item++) {
                beforeSending.accept(item);
                relay.next()[0] = item;
                relay.send();
            }
        });
    }
}
