package org.lbw.cluster.internal;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.engine.internal.ranks.Ranks;
import org.lbw.engine.internal.ranks.SharedFile;

/** The ranks of {@code MPI_COMM_WORLD}. One thread at a time uses them. */
final class MpiRanks implements Ranks, AutoCloseable {
    private static final int LEADER = 0;
    private static final int TAG = 0;

    private record Shape(int rowBytes, int rows, int layers, long layerStride) {}

    private final MpiLibrary mpi;
    private final Abi abi;
    private final Object world;
    private final Object bytes;
    private final Map<Shape, Object> types = new HashMap<>();
    private final int rank;
    private final int size;
    private boolean abandoned;

    MpiRanks(MpiLibrary mpi) {
        this.mpi = mpi;
        abi = mpi.abi();
        world = mpi.handle(Abi.Handle.COMM_WORLD);
        bytes = mpi.handle(Abi.Handle.BYTE);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment answer = arena.allocate(JAVA_INT);
            mpi.call("MPI_Init_thread", MemorySegment.NULL, MemorySegment.NULL, abi.threadSerialized(), answer);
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
        reduce(values, Abi.Handle.SUM);
    }

    @Override
    public void max(long[] values) {
        reduce(values, Abi.Handle.MAX);
    }

    private void reduce(long[] values, Abi.Handle operation) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocateFrom(JAVA_LONG, values);
            mpi.call(
                    "MPI_Allreduce",
                    abi.inPlace(),
                    buffer,
                    values.length,
                    mpi.handle(Abi.Handle.INT64_T),
                    mpi.handle(operation),
                    world);
            MemorySegment.copy(buffer, JAVA_LONG, 0, values, 0, values.length);
        }
    }

    @Override
    public Transfer start(List<Block> sends, List<Block> receives) {
        Arena arena = Arena.ofConfined();
        int count = sends.size() + receives.size();
        MemorySegment requests = arena.allocate(abi.handleLayout(), count);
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
                    requests.asSlice(i * abi.handleLayout().byteSize()));
        }
        return new Transfer() {
            @Override
            public void poll() {
                if (isDone.get(JAVA_INT, 0) == 0) {
                    mpi.call("MPI_Testall", count, requests, isDone, abi.statusesIgnore());
                }
            }

            @Override
            public void await() {
                mpi.call("MPI_Waitall", count, requests, abi.statusesIgnore());
                arena.close();
            }
        };
    }

    /** A datatype that lets MPI read and write a block where it lies. */
    private Object type(Block block) {
        return types.computeIfAbsent(
                new Shape(block.rowBytes(), block.rows(), block.layers(), block.layerStride()), shape -> {
                    try (Arena arena = Arena.ofConfined()) {
                        MemorySegment type = arena.allocate(abi.handleLayout());
                        mpi.call("MPI_Type_contiguous", shape.rowBytes(), bytes, type);
                        MemorySegment row = abi.store(abi.stored(type), arena);
                        mpi.call(
                                "MPI_Type_create_hvector",
                                shape.layers(),
                                shape.rows(),
                                shape.layerStride(),
                                abi.stored(type),
                                type);
                        mpi.call("MPI_Type_commit", type);
                        mpi.call("MPI_Type_free", row);
                        return abi.stored(type);
                    }
                });
    }

    @Override
    public Optional<SharedFile> open(Path file, SharedFile.Use use) {
        return MpiFile.open(mpi, this, file, use);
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
            // MPICH complains of types that are left.
            try (Arena arena = Arena.ofConfined()) {
                types.values().forEach(type -> mpi.call("MPI_Type_free", abi.store(type, arena)));
            }
            mpi.call("MPI_Finalize");
        }
    }
}
