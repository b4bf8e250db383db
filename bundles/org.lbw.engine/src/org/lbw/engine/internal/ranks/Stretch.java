package org.lbw.engine.internal.ranks;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The next so many bytes of the leader's channel, of which each rank reads or writes its own pieces. For several ranks
 * that channel must be a {@link LeaderFile}; those of the others are not used. If one rank fails, all do, at the end.
 */
public final class Stretch {
    public static final String CUT_SHORT = "the saved state is cut short";

    private static final int BATCH_BYTES = 4 << 20;

    /** Memory to fill from a place in the batch. */
    private record Target(long from, MemorySegment memory) {}

    private final SharedFile file;
    private final long start;
    private final long bytes;
    private final boolean reads;
    /** Pieces that follow one another in the file, and so take one call. */
    private final MemorySegment batch;

    private final List<Target> targets = new ArrayList<>();
    private long batchOffset;
    private long batchBytes;
    private int checksum;
    private @Nullable IOException failure;

    private Stretch(SharedFile file, long start, long bytes, boolean reads, Arena arena) {
        this.file = file;
        this.start = start;
        this.bytes = bytes;
        this.reads = reads;
        batch = arena.allocate(Math.min(bytes, BATCH_BYTES));
    }

    /** Collective. Each byte must be moved by just one rank, and the work must make no collective call. */
    public static void write(Ranks ranks, WritableByteChannel out, long bytes, Consumer<Stretch> work)
            throws IOException {
        run(ranks, out, false, bytes, work);
    }

    /** Collective. The work must make no collective call, and a rank by itself must move or skip every byte. */
    public static void read(Ranks ranks, ReadableByteChannel in, long bytes, Consumer<Stretch> work)
            throws IOException {
        run(ranks, in, true, bytes, work);
    }

    /** Collective: reads only for the {@linkplain LeaderFile#checksum checksum}, each rank an equal share. */
    public static void skim(Ranks ranks, ReadableByteChannel in, long bytes) throws IOException {
        long share = Math.ceilDiv(bytes, ranks.size());
        long from = Math.min(bytes, share * ranks.rank());
        read(ranks, in, bytes, stretch -> stretch.skip(from, Math.min(share, bytes - from)));
    }

    private static void run(Ranks ranks, Channel channel, boolean reads, long bytes, Consumer<Stretch> work)
            throws IOException {
        if (ranks.size() == 1) {
            Stretch done = run(new InOrder(channel, reads), 0, bytes, reads, work);
            if (done.failure != null) {
                throw done.failure;
            }
            return;
        }
        LeaderFile leaders = ranks.isLeader() ? (LeaderFile) channel : null;
        ByteBuffer where = ByteBuffer.wrap(ranks.broadcast(leaders == null ? new byte[0] : describe(leaders)));
        long start = where.getLong();
        if (start < 0) {
            throw new IOException("the file is closed");
        }
        if (where.getLong() < bytes && reads) {
            throw new EOFException(CUT_SHORT);
        }
        SharedFile.Use use = SharedFile.Use.values()[where.get()];
        SharedFile file = ranks.open(
                        Path.of(StandardCharsets.UTF_8.decode(where).toString()), use)
                .orElseGet(() -> new Relay(ranks, use, leaders));
        int checksum = run(file, start, bytes, reads, work).agree(ranks);
        if (leaders != null) {
            leaders.pass(bytes, checksum);
        }
    }

    /** The position, the bytes after it, the use and the path. It does not fail, since the others wait for it. */
    private static byte[] describe(LeaderFile file) {
        byte[] path = file.path().toString().getBytes(StandardCharsets.UTF_8);
        ByteBuffer where = ByteBuffer.allocate(2 * Long.BYTES + 1 + path.length);
        try {
            where.putLong(file.channel().position()).putLong(file.remaining());
            return where.put((byte) file.use().ordinal()).put(path).array();
        } catch (IOException closed) {
            return where.putLong(0, -1).array();
        }
    }

    private static Stretch run(SharedFile file, long start, long bytes, boolean reads, Consumer<Stretch> work) {
        try (Arena arena = Arena.ofConfined()) {
            Stretch stretch = new Stretch(file, start, bytes, reads, arena);
            // After an unchecked failure the file stays open: closing would wait for the other ranks.
            work.accept(stretch);
            stretch.flush();
            try {
                file.close();
            } catch (IOException e) {
                stretch.failure = Objects.requireNonNullElse(stretch.failure, e);
            }
            return stretch;
        }
    }

    /** Collective: the stretch's checksum on the leader, or the first rank's failure on all. */
    private int agree(Ranks ranks) throws IOException {
        long failed = ranks.min(failure == null ? ranks.size() : ranks.rank());
        if (failed < ranks.size()) {
            String reason =
                    failure != null && failed == ranks.rank() ? failure.getMessage() + " (on rank " + failed + ")" : "";
            throw new IOException(
                    new String(ranks.pool(reason.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8));
        }
        return ranks.gather(ByteBuffer.allocate(Integer.BYTES).putInt(checksum).array()).stream()
                .mapToInt(share -> ByteBuffer.wrap(share).getInt())
                .reduce(0, (a, b) -> a ^ b);
    }

    /**
     * Writes the memory at an offset in the stretch, or has it filled from there by the end of the work. Offsets must
     * rise from call to call.
     */
    public void move(long offset, MemorySegment memory) {
        for (long done = 0; done < memory.byteSize(); ) {
            MemorySegment piece = memory.asSlice(done, take(offset + done, memory.byteSize() - done));
            long from = batchBytes - piece.byteSize();
            if (reads) {
                targets.add(new Target(from, piece));
            } else {
                batch.asSlice(from).copyFrom(piece);
            }
            done += piece.byteSize();
        }
    }

    /** Reads so many bytes, and drops them. */
    public void skip(long offset, long count) {
        for (long done = 0; done < count; ) {
            done += take(offset + done, count - done);
        }
    }

    /** Adds as many of these bytes to the batch as fit, and tells how many. */
    private long take(long offset, long wanted) {
        Objects.checkFromIndexSize(offset, wanted, bytes);
        if (offset != batchOffset + batchBytes || batchBytes == batch.byteSize()) {
            flush();
            batchOffset = offset;
        }
        long taken = Math.min(wanted, batch.byteSize() - batchBytes);
        batchBytes += taken;
        return taken;
    }

    private void flush() {
        if (batchBytes > 0 && failure == null) {
            try {
                MemorySegment filled = batch.asSlice(0, batchBytes);
                file.transfer(start + batchOffset, filled);
                targets.forEach(target -> target.memory()
                        .copyFrom(filled.asSlice(target.from(), target.memory().byteSize())));
                if (!(file instanceof InOrder)) {
                    CRC32C sum = new CRC32C();
                    sum.update(filled.asByteBuffer());
                    checksum ^= Checksum.followedBy((int) sum.getValue(), bytes - batchOffset - batchBytes);
                }
            } catch (IOException e) {
                failure = e;
            }
        }
        targets.clear();
        batchBytes = 0;
    }

    /** The channel of a rank that is by itself, and so leaves no gaps. */
    private record InOrder(Channel channel, boolean reads) implements SharedFile {
        @Override
        public void transfer(long position, MemorySegment memory) throws IOException {
            ByteBuffer buffer = memory.asByteBuffer();
            while (buffer.hasRemaining()) {
                if (!reads) {
                    ((WritableByteChannel) channel).write(buffer);
                } else if (((ReadableByteChannel) channel).read(buffer) < 0) {
                    throw new EOFException(CUT_SHORT);
                }
            }
        }

        @Override
        public void close() {}
    }
}
