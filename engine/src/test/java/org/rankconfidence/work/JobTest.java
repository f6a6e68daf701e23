package org.rankconfidence.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Caller;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.Method;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;

class JobTest {
    private static final Judgements LARGE = Judgements.random(new Random(7), 150, 400, 0.2, false);

    /** Records progress, and cancels once it has reached a given fraction. */
    private static final class Watcher implements Caller {
        private final List<Double> fractions = new ArrayList<>();
        private final Set<String> phases = new HashSet<>();
        private final Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());
        private final double cancelAt;

        Watcher(double cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void progress(double fraction, String phase) {
            threads.add(Thread.currentThread());
            fractions.add(fraction);
            phases.add(phase);
        }

        @Override
        public boolean isCancelled() {
            threads.add(Thread.currentThread());
            return !fractions.isEmpty() && fractions.get(fractions.size() - 1) >= cancelAt;
        }

        @Override
        public int threads() {
            return 3;
        }
    }

    private static IntervalResult run(Caller caller) {
        return RankConfidence.intervals(
                LARGE.table(), LARGE.data(), RankOptions.defaults().withMethod(Method.PAIRWISE), caller);
    }

    private static Stream<String> threadNames() {
        return Thread.getAllStackTraces().keySet().stream().map(Thread::getName);
    }

    @Test
    void progressRisesThroughEveryPhaseOnTheCallersThread() {
        Watcher watcher = new Watcher(2);

        run(watcher);

        assertThat(watcher.fractions).isSorted().endsWith(1.0);
        assertThat(watcher.phases)
                .contains(
                        "Reading the table",
                        "Comparing pairs",
                        "Estimating standard errors",
                        "Testing pairs",
                        "Finding individual intervals");
        assertThat(watcher.threads).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 0.5, 0.6, 0.7, 0.8})
    void cancellingStopsInAnyPhaseAndLeavesNoThread(double at) {
        assertThatThrownBy(() -> run(new Watcher(at))).isInstanceOf(CancellationException.class);

        assertThat(threadNames()).doesNotContain("rank-confidence-worker");
    }

    @Test
    void aWorkersFailureReachesTheCaller() {
        assertThatThrownBy(() -> Job.of(new Watcher(2)).forEach(100, Long.MAX_VALUE, task -> {
                    if (task == 50) {
                        throw new IllegalStateException("task 50");
                    }
                }))
                .hasMessage("task 50");

        assertThat(threadNames()).doesNotContain("rank-confidence-worker");
    }

    @Test
    void runsAtTheSameTimeDoNotDisturbEachOther() {
        List<IntervalGroup> alone = run(Caller.SILENT).groups();

        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(copy -> run(Caller.SILENT).groups()))
                .containsOnly(alone);
    }

    @Test
    void scratchSpaceLimitsThreadsButLeavesOne() {
        MemoryBudget budget = new MemoryBudget(2048L << 20, Wording.DIALOG);

        assertThat(budget.threadsAffordable(80 << 20)).isEqualTo(3);
        assertThat(Job.of(new Watcher(2)).withScratch(1L << 50).threads()).isEqualTo(1);
        assertThat(Job.of(new Watcher(2)).withScratch(1).threads()).isEqualTo(3);
    }

    @Test
    void workBeyondTheHeapIsRefusedWithTheLimitAndTheFix() {
        MemoryBudget budget = new MemoryBudget(256 << 20, Wording.DIALOG);
        budget.reserve(150 << 20, "First");
        budget.release(150 << 20);
        budget.reserve(150 << 20, "Second");

        assertThatThrownBy(() -> budget.reserve(150 << 20, "Third"))
                .isInstanceOf(RankingException.class)
                .hasMessageContainingAll("Third needs at least 401 MB", "256 MB", "knime.ini");
    }
}
