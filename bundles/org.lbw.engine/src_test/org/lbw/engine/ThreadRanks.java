package org.lbw.engine;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.engine.internal.lattice.Memory;
import org.lbw.engine.internal.ranks.Ranks;
import org.lbw.engine.internal.ranks.SharedFile;

/** Ranks that are threads of this process. */
final class ThreadRanks implements Ranks {
    private final int rank;
    private final List<List<BlockingQueue<Object>>> mail;

    /** Whether this rank sees the leader's files. */
    boolean sharesFiles = true;
    /** Whether its reads and writes fail. */
    boolean hasBadDisk;
    /** The bytes that it has read or written itself. */
    long fileBytes;

    private ThreadRanks(int rank, List<List<BlockingQueue<Object>>> mail) {
        this.rank = rank;
        this.mail = mail;
    }

    interface Work {
        void run(ThreadRanks ranks) throws IOException;
    }

    /** Runs the work as each of so many ranks. */
    static void run(int size, Work work) throws Exception {
        List<List<BlockingQueue<Object>>> mail = Stream.generate(
                        () -> Stream.<BlockingQueue<Object>>generate(LinkedBlockingQueue::new)
                                .limit(size)
                                .toList())
                .limit(size)
                .toList();
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            CompletionService<Object> done = new ExecutorCompletionService<>(threads);
            IntStream.range(0, size)
                    .forEach(rank -> done.submit(() -> {
                        work.run(new ThreadRanks(rank, mail));
                        return rank;
                    }));
            try {
                for (int i = 0; i < size; i++) {
                    done.take().get();
                }
            } finally {
                threads.shutdownNow();
            }
        }
    }

    private void send(int to, Object message) {
        mail.get(to).get(rank).add(message);
    }

    private <T> T receive(int from, Class<T> type) {
        try {
            return type.cast(Objects.requireNonNull(mail.get(rank).get(from).poll(2, TimeUnit.MINUTES), "a deadlock"));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return mail.size();
    }

    @Override
    public byte[] broadcast(byte[] bytes) {
        IntStream.range(0, isLeader() ? size() : 0).forEach(to -> send(to, bytes));
        return receive(0, byte[].class);
    }

    @Override
    public List<byte[]> gather(byte[] bytes) {
        send(0, bytes);
        return IntStream.range(0, isLeader() ? size() : 0)
                .mapToObj(from -> receive(from, byte[].class))
                .toList();
    }

    @Override
    public void sum(long[] values) {
        reduce(values, Long::sum);
    }

    @Override
    public void max(long[] values) {
        reduce(values, Math::max);
    }

    private void reduce(long[] values, LongBinaryOperator operator) {
        IntStream.range(0, size()).filter(to -> to != rank).forEach(to -> send(to, values.clone()));
        IntStream.range(0, size()).filter(from -> from != rank).forEach(from -> {
            long[] theirs = receive(from, long[].class);
            Arrays.setAll(values, i -> operator.applyAsLong(values[i], theirs[i]));
        });
    }

    /** Spoils what is to be received at once, and reads what is sent only at the end: a caller must touch neither. */
    @Override
    public Transfer start(List<Block> sends, List<Block> receives) {
        receives.forEach(block -> layers(block).forEach(layer -> layer.fill((byte) -1)));
        return new Transfer() {
            @Override
            public void poll() {}

            @Override
            public void await() {
                sends.forEach(block -> layers(block).forEach(layer -> send(block.peer(), layer.toArray(JAVA_BYTE))));
                receives.forEach(block -> layers(block)
                        .forEach(layer -> layer.copyFrom(MemorySegment.ofArray(receive(block.peer(), byte[].class)))));
            }
        };
    }

    private static Stream<MemorySegment> layers(Block block) {
        return IntStream.range(0, block.layers())
                .mapToObj(layer -> Memory.segment(
                        block.address() + layer * block.layerStride(), (long) block.rows() * block.rowBytes()));
    }

    @Override
    public Optional<SharedFile> open(Path path, SharedFile.Use use) {
        return any(!sharesFiles)
                ? Optional.empty()
                : Optional.of(new SharedFile() {
                    @Override
                    public void transfer(long position, MemorySegment memory) throws IOException {
                        if (hasBadDisk) {
                            throw new IOException("a bad disk");
                        }
                        try (FileChannel file =
                                FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                            ByteBuffer bytes = memory.asByteBuffer();
                            fileBytes += use == Use.READ ? file.read(bytes, position) : file.write(bytes, position);
                        }
                    }

                    @Override
                    public void close() {}
                });
    }

    @Override
    public void abandon() {}
}
