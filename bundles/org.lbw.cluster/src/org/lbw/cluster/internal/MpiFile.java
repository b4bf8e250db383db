package org.lbw.cluster.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lbw.engine.internal.ranks.Ranks;
import org.lbw.engine.internal.ranks.SharedFile;

/** A file that all ranks have opened through MPI-IO. Its calls return their errors, and do not end the job. */
record MpiFile(MpiLibrary mpi, MemorySegment handle, SharedFile.Use use, Name name) implements SharedFile {
    /** Room for the {@code MPI_Status} of any interface. */
    private static final int STATUS_LONGS = 8;

    /**
     * What MPI is told that a file is called. MPICH takes all before a colon for the type of the file system, and Open
     * MPI 4 overruns a buffer with a long path. Such a file is reached through a link to its folder.
     */
    record Name(Path path, Optional<Path> link) {
        private static final int LONGEST = 200;

        /** Empty if this rank cannot use the file. */
        static Optional<Name> of(Path file, Use use) {
            if (!(use == Use.READ ? Files.isReadable(file) : Files.isWritable(file))) {
                return Optional.empty();
            }
            if (isPlain(file)) {
                return Optional.of(new Name(file, Optional.empty()));
            }
            try {
                Path link = Files.createSymbolicLink(
                        Files.createTempDirectory("lbw").resolve("folder"), file.getParent());
                return Optional.of(new Name(link.resolve(file.getFileName()), Optional.of(link)));
            } catch (IOException noTemporaryFolder) {
                return Optional.empty();
            }
        }

        private static boolean isPlain(Path file) {
            return !file.toString().contains(":") && file.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST;
        }

        void release() {
            link.map(Path::toFile).ifPresent(made -> {
                made.delete();
                made.getParentFile().delete();
            });
        }
    }

    /** Collective. It is empty on all ranks if one cannot open the file, or the library was built without MPI-IO. */
    static Optional<SharedFile> open(MpiLibrary mpi, Ranks ranks, Path file, Use use) {
        Optional<Name> name = Name.of(file, use);
        if (!ranks.any(name.isEmpty() || !mpi.has("MPI_File_open"))) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment handle = arena.allocate(ADDRESS);
                int error = mpi.attempt(
                        "MPI_File_open",
                        mpi.handle(Abi.Handle.COMM_WORLD),
                        arena.allocateFrom(name.orElseThrow().path().toString()),
                        use == Use.READ ? mpi.abi().modeReadOnly() : mpi.abi().modeWriteOnly(),
                        mpi.handle(Abi.Handle.INFO_NULL),
                        handle);
                if (!ranks.any(error != 0)) {
                    return Optional.of(new MpiFile(mpi, handle.get(ADDRESS, 0), use, name.orElseThrow()));
                }
            }
        }
        name.ifPresent(Name::release);
        return Optional.empty();
    }

    @Override
    public void transfer(long position, MemorySegment memory) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment status = arena.allocate(JAVA_LONG, STATUS_LONGS);
            MemorySegment moved = arena.allocate(JAVA_INT);
            Object bytes = mpi.handle(Abi.Handle.BYTE);
            int count = Math.toIntExact(memory.byteSize());
            String function = use == Use.READ ? "MPI_File_read_at" : "MPI_File_write_at";
            check(mpi.attempt(function, handle, position, memory, count, bytes, status));
            // Open MPI reports a full disk in this way only.
            mpi.call("MPI_Get_count", status, bytes, moved);
            if (moved.get(JAVA_INT, 0) != count) {
                throw new IOException("MPI-IO could " + (use == Use.READ ? "read" : "write") + " only a part of it");
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            int synced = use == Use.WRITE_DURABLY ? mpi.attempt("MPI_File_sync", handle) : 0;
            int closed = mpi.attempt("MPI_File_close", arena.allocateFrom(ADDRESS, handle));
            check(synced == 0 ? closed : synced);
        } finally {
            name.release();
        }
    }

    private void check(int error) throws IOException {
        if (error != 0) {
            throw new IOException(mpi.explain(error));
        }
    }
}
