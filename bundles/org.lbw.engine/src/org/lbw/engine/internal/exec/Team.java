package org.lbw.engine.internal.exec;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Threads that do a task together, the caller being worker 0. They spin briefly between tasks before they sleep. */
final class Team implements AutoCloseable {
    private static final long SPIN_NANOS = 20_000;
    private static final long YIELD_NANOS = 300_000;

    private final Thread[] helpers;
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile Task task = new Task(_ -> {}, Thread.currentThread());
    private volatile boolean closed;

    private record Task(IntConsumer work, Thread caller) {}

    Team(int size) {
        helpers = new Thread[size - 1];
        Task none = task;
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] =
                    Thread.ofPlatform().daemon().name("lbw-worker-" + worker).start(() -> serve(worker, none));
        }
    }

    int size() {
        return helpers.length + 1;
    }

    /** Runs the work once for each worker's number, and returns when all are done. */
    void run(IntConsumer work) {
        busy.set(helpers.length);
        task = new Task(work, Thread.currentThread());
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
        try {
            work.accept(0);
        } finally {
            await(() -> busy.get() == 0);
        }
        Throwable thrown = failure.getAndSet(null);
        if (thrown != null) {
            throw new IllegalStateException("a worker thread failed: " + thrown, thrown);
        }
    }

    private void serve(int worker, Task none) {
        Task last = none;
        while (true) {
            Task done = last;
            await(() -> task != done || closed);
            if (closed) {
                return;
            }
            last = task;
            try {
                last.work().accept(worker);
            } catch (RuntimeException | Error thrown) {
                failure.set(thrown);
            }
            if (busy.decrementAndGet() == 0) {
                LockSupport.unpark(last.caller());
            }
        }
    }

    private static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long waited = System.nanoTime() - start;
            if (waited < SPIN_NANOS) {
                Thread.onSpinWait();
            } else if (waited < YIELD_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }
}
