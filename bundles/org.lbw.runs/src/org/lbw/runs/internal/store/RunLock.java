package org.lbw.runs.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The right to write the folder of a run or a study. The system takes it back when the process ends, however it ends. */
public final class RunLock implements Closeable {
    public static final String FILE = ".lock";

    /** Another process's {@link #isHeld} takes the lock for a moment, which must not pass for a writer. */
    private static final int ATTEMPTS = 5;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** On POSIX systems, closing any channel to a file drops the process's lock on it: never open one that we hold. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private RunLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The lock on a folder that exists, unless someone has it. */
    public static Optional<RunLock> take(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        synchronized (HELD) {
            if (HELD.contains(file)) {
                return Optional.empty();
            }
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                if (tryLock(channel, false)) {
                    HELD.add(file);
                    return Optional.of(new RunLock(file, channel));
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            channel.close();
            return Optional.empty();
        }
    }

    public static boolean isHeld(Path folder) throws IOException {
        if (!Files.exists(folder.resolve(FILE))) {
            return false;
        }
        Path file = folder.toRealPath().resolve(FILE);
        synchronized (HELD) {
            if (HELD.contains(file)) {
                return true;
            }
            try (FileChannel channel = FileChannel.open(file)) {
                return !tryLock(channel, true);
            }
        }
    }

    private static boolean tryLock(FileChannel channel, boolean shared) {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks. Running there without one beats not running.
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            if (channel.isOpen()) {
                HELD.remove(file);
                channel.close();
            }
        }
    }
}
