package org.lbw.studies.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BudgetTest {
    @Test
    void aRunGetsSeveralCoresOnlyIfFewCanRunAtOnce() {
        Budget budget = new Budget(8, 1000);
        assertThat(budget.threadsFor(1_000_000, 10, 50)).isEqualTo(1);
        assertThat(budget.threadsFor(1_000_000, 10, 2)).isEqualTo(4);
        assertThat(budget.threadsFor(1_000_000, 600, 50)).isEqualTo(8);
        assertThat(budget.threadsFor(100, 10, 1)).isEqualTo(1);
    }

    @Test
    @Timeout(30)
    void aRunWaitsForMemoryAndIsNotOvertaken() throws InterruptedException {
        Budget budget = new Budget(8, 1000);
        budget.take(1, 600);
        Thread large = waiting(budget, 600);
        Thread small = waiting(budget, 10);
        budget.give(1, 600);
        large.join();
        small.join();
    }

    private static Thread waiting(Budget budget, long bytes) {
        Thread thread = Thread.ofPlatform().daemon().start(() -> {
            try {
                budget.take(1, bytes);
            } catch (InterruptedException unexpected) {
                throw new IllegalStateException(unexpected);
            }
        });
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
        assertThat(thread.isAlive()).isTrue();
        return thread;
    }
}
