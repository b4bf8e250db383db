package org.lbw.engine.internal.ranks;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file that only the leader can open, as on a disk of its own node. It reads and writes for the others in rounds, so
 * no other collective call may be made while the file is open.
 */
final class Relay implements SharedFile {
    private final Ranks ranks;
    private final boolean reads;
    private final @Nullable LeaderFile file;
    /** Kept for the end, since the others go on until then. */
    private @Nullable IOException failure;

    /** @param file null but on the leader */
    Relay(Ranks ranks, Use use, @Nullable LeaderFile file) {
        this.ranks = ranks;
        this.reads = use == Use.READ;
        this.file = file;
    }

    @Override
    public void transfer(long position, MemorySegment memory) {
        round(position, memory);
    }

    /** Whether any rank had something to transfer. */
    private boolean round(long position, MemorySegment memory) {
        List<byte[]> requests = ranks.gather(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(position)
                .putLong(memory.byteSize())
                .array());
        if (file == null) {
            exchange(0, memory, !reads);
        } else {
            access(file, position, memory);
            for (int rank = 1; rank < requests.size(); rank++) {
                ByteBuffer request = ByteBuffer.wrap(requests.get(rank));
                serve(file, rank, request.getLong(), request.getLong());
            }
        }
        return ranks.any(memory.byteSize() > 0);
    }

    private void serve(LeaderFile opened, int rank, long position, long bytes) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment memory = arena.allocate(bytes);
            if (reads) {
                access(opened, position, memory);
                exchange(rank, memory, true);
            } else {
                exchange(rank, memory, false);
                access(opened, position, memory);
            }
        }
    }

    private void exchange(int peer, MemorySegment memory, boolean sends) {
        if (memory.byteSize() > 0) {
            List<Ranks.Block> block =
                    List.of(new Ranks.Block(peer, memory.address(), (int) memory.byteSize(), 1, 1, 0));
            ranks.start(sends ? block : List.of(), sends ? List.of() : block).await();
        }
    }

    private void access(LeaderFile opened, long position, MemorySegment memory) {
        ByteBuffer bytes = memory.asByteBuffer();
        try {
            while (failure == null && bytes.hasRemaining()) {
                long at = position + bytes.position();
                if ((reads ? opened.channel().read(bytes, at) : opened.channel().write(bytes, at)) < 0) {
                    throw new EOFException(Stretch.CUT_SHORT);
                }
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void close() throws IOException {
        boolean isBusy = true;
        while (isBusy) {
            isBusy = round(0, MemorySegment.NULL);
        }
        if (failure != null) {
            throw failure;
        }
    }
}
