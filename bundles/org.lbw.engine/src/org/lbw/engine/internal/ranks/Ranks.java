package org.lbw.engine.internal.ranks;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The processes that share a lattice, as one of them sees them. All must make the collective calls in the same order.
 * Rank 0 is the leader.
 */
public interface Ranks {
    /** One process by itself. */
    Ranks ALONE = new Alone();

    /** Memory to send or receive: {@code layers} runs of {@code rows} rows, the runs {@code layerStride} bytes apart. */
    record Block(int peer, long address, int rowBytes, int rows, int layers, long layerStride) {}

    /** Blocks that are on their way. Their memory must be left alone until {@link #await} has returned. */
    interface Transfer {
        Transfer NONE = new Transfer() {
            @Override
            public void poll() {}

            @Override
            public void await() {}
        };

        /** Lets the transfer make progress, without waiting. */
        void poll();

        void await();
    }

    int rank();

    int size();

    /** Collective: the leader's bytes. Those of the others are ignored. */
    byte[] broadcast(byte[] bytes);

    /** Collective: the bytes of each rank on the leader, and an empty list on the others. */
    List<byte[]> gather(byte[] bytes);

    /** Collective: replaces each value with its sum over the ranks. */
    void sum(long[] values);

    /** Collective: replaces each value with its maximum over the ranks. */
    void max(long[] values);

    /** Starts a transfer. Between two ranks, the blocks sent and those received must come in the same order. */
    Transfer start(List<Block> sends, List<Block> receives);

    /** Collective: a file that the leader has open already. It is empty on all ranks if any cannot open it. */
    default Optional<SharedFile> open(Path file, SharedFile.Use use) {
        return Optional.empty();
    }

    /** Notes that this rank has failed between collective calls, so that it must not wait for the others again. */
    void abandon();

    default boolean isLeader() {
        return rank() == 0;
    }

    default long sum(long value) {
        long[] values = {value};
        sum(values);
        return values[0];
    }

    default long max(long value) {
        long[] values = {value};
        max(values);
        return values[0];
    }

    default long min(long value) {
        return ~max(~value);
    }

    default boolean any(boolean condition) {
        return max(condition ? 1 : 0) > 0;
    }

    /** Collective: the bytes of all ranks, one after the other. */
    default byte[] pool(byte[] bytes) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        gather(bytes).forEach(all::writeBytes);
        return broadcast(all.toByteArray());
    }
}
