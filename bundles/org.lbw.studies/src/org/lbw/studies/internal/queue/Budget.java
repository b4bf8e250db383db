package org.lbw.studies.internal.queue;

/** The cores and the memory that runs share. They are handed out in the order of asking, so a large run gets its turn. */
final class Budget {
    /** Below so many cells a thread costs more than it gives. */
    private static final long CELLS_PER_THREAD = 20_000;

    private final int cores;
    private final long bytes;
    private int freeCores;
    private long freeBytes;
    private long tickets;
    private long served;

    Budget(int cores, long bytes) {
        this.cores = cores;
        this.bytes = bytes;
        freeCores = cores;
        freeBytes = bytes;
    }

    int cores() {
        return cores;
    }

    long bytes() {
        return bytes;
    }

    /** Runs side by side need no barriers, so a run gets more than one core only if too few can run at once. */
    int threadsFor(long cells, long needed, int runsLeft) {
        long atOnce = Math.clamp(Math.min(runsLeft, bytes / Math.max(needed, 1)), 1, cores);
        return Math.clamp(cells / CELLS_PER_THREAD, 1, (int) (cores / atOnce));
    }

    /** Waits for room. What needs more than all the memory waits until it is alone. */
    synchronized void take(int threads, long needed) throws InterruptedException {
        long ticket = tickets++;
        while (ticket != served || freeCores < threads || freeBytes < Math.min(needed, bytes)) {
            wait();
        }
        served++;
        freeCores -= threads;
        freeBytes -= Math.min(needed, bytes);
        notifyAll();
    }

    synchronized void give(int threads, long needed) {
        freeCores += threads;
        freeBytes += Math.min(needed, bytes);
        notifyAll();
    }
}
