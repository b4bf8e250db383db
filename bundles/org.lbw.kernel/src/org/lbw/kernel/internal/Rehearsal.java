package org.lbw.kernel.internal;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.util.Arrays;

/** Calls a vector kernel on cells of its own. */
final class Rehearsal {
    private static final int CALLS_PER_TURN = 64;
    private static final int MAX_VECTORS = 3;

    private final VectorKernel kernel;

    /** Holding it keeps the memory behind the pointers. */
    private final MemorySegment cells;

    private final long[] pointers;
    private final double[] uniforms;
    private int calls;

    Rehearsal(Program program, VectorKernel kernel) {
        this.kernel = kernel;
        pointers = new long[length(program.slots(Code::hasPointer))];
        uniforms = new double[length(program.slots(Code.UNIFORM::equals))];
        Arrays.fill(uniforms, 1);
        long rowBytes = (MAX_VECTORS + 3L) * Scratch.ALIGNMENT;
        cells = Arena.ofAuto().allocate(rowBytes * pointers.length, Scratch.ALIGNMENT);
        Arrays.setAll(
                pointers,
                slot -> cells.address()
                        + slot * rowBytes
                        + slot % 3L * program.precision().bytes());
    }

    private static int length(int[] slots) {
        return slots.length == 0 ? 0 : slots[slots.length - 1] + 1;
    }

    int calls() {
        return calls;
    }

    /** Takes a turn, and says whether the kernel is warm. */
    boolean advance() {
        return Allocations.bytesOf(this::turn) == 0;
    }

    /** Short calls with every kind of tail. Long ones would have the JVM compile each loop twice. */
    private void turn() {
        int lanes = kernel.lanes();
        for (int i = 0; i < CALLS_PER_TURN; i++, calls++) {
            int tail = i % 4 == 0 ? i / 4 % lanes : lanes - 1;
            int vectors = i == 1 ? 0 : 1 + i % MAX_VECTORS;
            kernel.run(pointers, uniforms, i % 2, lanes * vectors + tail, i, calls);
        }
        Reference.reachabilityFence(cells);
    }
}
