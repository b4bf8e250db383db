package org.lbw.cluster.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lbw.engine.internal.ranks.Ranks;

/** The ranks of {@code MPI_COMM_WORLD}. One thread at a time uses them. */
final class OpenMpi implements Ranks, AutoCloseable {
    private static final int THREAD_SERIALIZED = 2;
    private static final MemorySegment IN_PLACE = MemorySegment.ofAddress(1);
    private static final MemorySegment NO_STATUSES = MemorySegment.NULL;
    private static final int LEADER = 0;
    private static final int TAG = 0;

    private record Shape(int rowBytes, int rows, int layers, long layerStride) {}

    private final MpiLibrary mpi;
    private final MemorySegment world;
    private final MemorySegment bytes;
    private final Map<Shape, MemorySegment> types = new HashMap<>();
    private final int rank;
    private final int size;
    private boolean abandoned;

    OpenMpi(MpiLibrary mpi) {
        this.mpi = mpi;
        world = mpi.handle("comm_world");
        bytes = mpi.handle("byte");
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment answer = arena.allocate(JAVA_INT);
            mpi.call("MPI_Init_thread", MemorySegment.NULL, MemorySegment.NULL, THREAD_SERIALIZED, answer);
            mpi.call("MPI_Comm_rank", world, answer);
            rank = answer.get(JAVA_INT, 0);
            mpi.call("MPI_Comm_size", world, answer);
            size = answer.get(JAVA_INT, 0);
        }
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public byte[] broadcast(byte[] message) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment length = arena.allocateFrom(JAVA_INT, message.length);
            mpi.call("MPI_Bcast", length, Integer.BYTES, bytes, LEADER, world);
            int count = length.get(JAVA_INT, 0);
            MemorySegment buffer = isLeader() ? arena.allocateFrom(JAVA_BYTE, message) : arena.allocate(count);
            mpi.call("MPI_Bcast", buffer, count, bytes, LEADER, world);
            return isLeader() ? message : buffer.toArray(JAVA_BYTE);
        }
    }

    @Override
    public List<byte[]> gather(byte[] message) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment counts = arena.allocate(JAVA_INT, size);
            mpi.call(
                    "MPI_Gather",
                    arena.allocateFrom(JAVA_INT, message.length),
                    Integer.BYTES,
                    bytes,
                    counts,
                    Integer.BYTES,
                    bytes,
                    LEADER,
                    world);
            int[] starts = new int[size + 1];
            for (int i = 0; i < size; i++) {
                starts[i + 1] = Math.addExact(starts[i], counts.getAtIndex(JAVA_INT, i));
            }
            MemorySegment all = arena.allocate(starts[size]);
            mpi.call(
                    "MPI_Gatherv",
                    arena.allocateFrom(JAVA_BYTE, message),
                    message.length,
                    bytes,
                    all,
                    counts,
                    arena.allocateFrom(JAVA_INT, starts),
                    bytes,
                    LEADER,
                    world);
            return IntStream.range(0, isLeader() ? size : 0)
                    .mapToObj(i ->
                            all.asSlice(starts[i], starts[i + 1] - starts[i]).toArray(JAVA_BYTE))
                    .toList();
        }
    }

    @Override
    public void sum(long[] values) {
        reduce(values, "op_sum");
    }

    @Override
    public void max(long[] values) {
        reduce(values, "op_max");
    }

    private void reduce(long[] values, String operation) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocateFrom(JAVA_LONG, values);
            mpi.call(
                    "MPI_Allreduce",
                    IN_PLACE,
                    buffer,
                    values.length,
                    mpi.handle("int64_t"),
                    mpi.handle(operation),
                    world);
            MemorySegment.copy(buffer, JAVA_LONG, 0, values, 0, values.length);
        }
    }

    @Override
    public Transfer start(List<Block> sends, List<Block> receives) {
        Arena arena = Arena.ofConfined();
        int count = sends.size() + receives.size();
        MemorySegment requests = arena.allocate(ADDRESS, count);
        MemorySegment isDone = arena.allocate(JAVA_INT);
        for (int i = 0; i < count; i++) {
            boolean isReceive = i < receives.size();
            Block block = isReceive ? receives.get(i) : sends.get(i - receives.size());
            mpi.call(
                    isReceive ? "MPI_Irecv" : "MPI_Isend",
                    MemorySegment.ofAddress(block.address()),
                    1,
                    type(block),
                    block.peer(),
                    TAG,
                    world,
                    requests.asSlice(i * ADDRESS.byteSize()));
        }
        return new Transfer() {
            @Override
            public void poll() {
                if (isDone.get(JAVA_INT, 0) == 0) {
                    mpi.call("MPI_Testall", count, requests, isDone, NO_STATUSES);
                }
            }

            @Override
            public void await() {
                mpi.call("MPI_Waitall", count, requests, NO_STATUSES);
                arena.close();
            }
        };
    }

    /** A datatype that lets MPI read and write a block where it lies. */
    private MemorySegment type(Block block) {
        return types.computeIfAbsent(
                new Shape(block.rowBytes(), block.rows(), block.layers(), block.layerStride()), shape -> {
                    try (Arena arena = Arena.ofConfined()) {
                        MemorySegment type = arena.allocate(ADDRESS);
                        mpi.call("MPI_Type_contiguous", shape.rowBytes(), bytes, type);
                        mpi.call(
                                "MPI_Type_create_hvector",
                                shape.layers(),
                                shape.rows(),
                                shape.layerStride(),
                                type.get(ADDRESS, 0),
                                type);
                        mpi.call("MPI_Type_commit", type);
                        return type.get(ADDRESS, 0);
                    }
                });
    }

    @Override
    public void abandon() {
        abandoned = true;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    /** A rank that has failed leaves without a farewell, upon which mpirun ends the others. */
    @Override
    public void close() {
        if (!abandoned) {
            mpi.call("MPI_Finalize");
        }
    }
}
