package org.lbw.engine.internal.lattice;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import org.lbw.engine.internal.run.AddressSpace;
import org.lbw.kernel.Precision;

/**
 * Zeroed off-heap memory, by address, that is freed all at once. On Linux large arrays ask for huge pages, since a
 * step reads dozens of arrays at a time.
 */
public final class Memory implements AutoCloseable {
    private static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);
    private static final long HUGE_PAGE = 2L << 20;
    private static final int LINE = 64;
    private static final int CHECKED_BYTES = 1 << 16;

    private final Arena arena = Arena.ofShared();

    /** The address of so many zero bytes, aligned to a cache line. */
    public long allocate(long bytes) {
        return allocate(bytes, Use.WHOLE);
    }

    /** How much of some memory will be touched. Only the pages that are take room. */
    enum Use {
        WHOLE,
        /** Long stretches, for which huge pages are still worth having. */
        STRETCHES,
        SCATTERED
    }

    long allocate(long bytes, Use use) {
        if (bytes >= CHECKED_BYTES && bytes > AddressSpace.room()) {
            throw new OutOfMemoryError("ulimit -v leaves no room for " + bytes + " more bytes of the lattice");
        }
        if (bytes >= 2 * HUGE_PAGE && System.getProperty("os.name", "").equals("Linux")) {
            return Linux.map(bytes, use, arena);
        }
        return arena.allocate(Math.max(bytes, 1), LINE).address();
    }

    public static double get(Precision precision, long array, long index) {
        return precision == Precision.FLOAT
                ? ALL.get(JAVA_FLOAT_UNALIGNED, address(array, index, Float.BYTES))
                : ALL.get(JAVA_DOUBLE_UNALIGNED, address(array, index, Double.BYTES));
    }

    public static void set(Precision precision, long array, long index, double value) {
        if (precision == Precision.FLOAT) {
            ALL.set(JAVA_FLOAT_UNALIGNED, address(array, index, Float.BYTES), (float) value);
        } else {
            ALL.set(JAVA_DOUBLE_UNALIGNED, address(array, index, Double.BYTES), value);
        }
    }

    public static long getLong(long array, long index) {
        return ALL.get(JAVA_LONG_UNALIGNED, address(array, index, Long.BYTES));
    }

    public static void setLong(long array, long index, long value) {
        ALL.set(JAVA_LONG_UNALIGNED, address(array, index, Long.BYTES), value);
    }

    /** The mask keeps every real address, and spares the JVM its check of the bounds. */
    private static long address(long array, long index, int size) {
        return array + index * size & (1L << 62) - 1;
    }

    public static MemorySegment segment(long address, long bytes) {
        return ALL.asSlice(address, bytes);
    }

    public static void copy(long from, long to, long bytes) {
        MemorySegment.copy(ALL, from, ALL, to, bytes);
    }

    @Override
    public void close() {
        arena.close();
    }

    /** An arena touches its memory before it can be advised, so large arrays are mapped directly. */
    private static final class Linux {
        private static final int READ_WRITE = 0x3;
        private static final int PRIVATE_ANONYMOUS = 0x22;
        private static final int NO_RESERVE = 0x4000;
        private static final int MADV_HUGEPAGE = 14;
        private static final int MADV_NOHUGEPAGE = 15;
        private static final MethodHandle MMAP = function(
                "mmap",
                FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_LONG));
        private static final MethodHandle MADVISE =
                function("madvise", FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_INT));
        private static final MethodHandle MUNMAP =
                function("munmap", FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG));

        static long map(long bytes, Use use, Arena arena) {
            long mapped = bytes + HUGE_PAGE;
            long start =
                    call(MMAP, 0L, mapped, READ_WRITE, PRIVATE_ANONYMOUS | (use == Use.WHOLE ? 0 : NO_RESERVE), -1, 0L);
            if (start == -1) {
                throw new OutOfMemoryError("the system refused " + bytes + " bytes for the lattice");
            }
            MemorySegment.ofAddress(start).reinterpret(arena, _ -> call(MUNMAP, start, mapped));
            long aligned = Math.ceilDiv(start, HUGE_PAGE) * HUGE_PAGE;
            call(MADVISE, aligned, bytes, use == Use.SCATTERED ? MADV_NOHUGEPAGE : MADV_HUGEPAGE);
            return aligned;
        }

        private static MethodHandle function(String name, FunctionDescriptor signature) {
            Linker linker = Linker.nativeLinker();
            return linker.downcallHandle(linker.defaultLookup().findOrThrow(name), signature);
        }

        private static long call(MethodHandle function, Object... arguments) {
            try {
                return ((Number) function.invokeWithArguments(arguments)).longValue();
            } catch (Throwable failure) {
                throw new IllegalStateException("a call to the C library failed", failure);
            }
        }
    }
}
