package org.lbw.kernel.internal;

import java.util.Arrays;
import java.util.List;

/** The generated loops of one program. The count of a call must be a multiple of the lanes. */
final class Loops implements Kernel {
    /** The most that one loop may weigh, see {@link Cutter#weight}. Heavier ones compile, but run out of registers. */
    static final int BUDGET = 320;

    /** Scratch memory should leave half of a 32 kB first-level cache to the lattice. */
    private static final int SCRATCH_GOAL_BYTES = 16 * 1024;

    private static final int MAX_CHUNK = 128;
    private static final int MIN_CHUNK = 32;

    private final Loop[] parts;
    private final int chunk;
    private final long scratchBytes;

    private Loops(List<Program> programs, List<byte[]> classFiles, int chunk, long scratchBytes) {
        this.parts = new Loop[programs.size()];
        Arrays.setAll(
                parts, i -> LoopClasses.load(classFiles.get(i), programs.get(i).tables()));
        this.chunk = chunk;
        this.scratchBytes = scratchBytes;
    }

    /** Compiles a scheduled program; one lane means scalar code. */
    static Loops compile(Program program, int lanes, int budget) {
        List<Program> parts = Cutter.cut(program, budget, lanes > 1);
        int slots = parts.stream()
                        .flatMapToInt(part -> Arrays.stream(part.slots(Code.SPILL::equals)))
                        .max()
                        .orElse(-1)
                + 1;
        int bytesPerElement = slots * program.precision().bytes();
        int chunk = slots == 0
                ? Loop.MAX_COUNT
                : Math.clamp(SCRATCH_GOAL_BYTES / bytesPerElement / MIN_CHUNK * MIN_CHUNK, MIN_CHUNK, MAX_CHUNK);
        List<byte[]> classFiles = parts.stream()
                .map(part -> LoopClasses.write(part, part.tables().isEmpty() ? lanes : 1, chunk))
                .toList();
        if (classFiles.stream().anyMatch(LoopClasses::isHuge)) {
            return compile(program, lanes, budget * 7 / 8);
        }
        return new Loops(parts, classFiles, chunk, (long) bytesPerElement * chunk);
    }

    int parts() {
        return parts.length;
    }

    long scratchBytes() {
        return scratchBytes;
    }

    @Override
    public void run(long[] pointers, double[] uniforms, long offset, int count, int first, long counter) {
        long scratch = scratchBytes == 0 ? 0 : Scratch.reserve(scratchBytes);
        for (int done = 0; done < count; ) {
            int length = (int) Math.min(Math.min(count - done, chunk), untilCarry(counter + done));
            runParts(pointers, uniforms, offset + done, length, first + done, counter + done, scratch);
            done += length;
        }
    }

    /** The elements from this counter on that share its high half. */
    static long untilCarry(long counter) {
        return (1L << Integer.SIZE) - Integer.toUnsignedLong((int) counter);
    }

    /** Runs whole vectors whose counters share their high half, with scratch memory that the caller reserved. */
    void runWhole(long[] pointers, double[] uniforms, long offset, int count, int first, long counter, long scratch) {
        for (int done = 0; done < count; ) {
            int length = Math.min(count - done, chunk);
            runParts(pointers, uniforms, offset + done, length, first + done, counter + done, scratch);
            done += length;
        }
    }

    private void runParts(
            long[] pointers, double[] uniforms, long offset, int count, int first, long counter, long scratch) {
        for (Loop part : parts) {
            part.run(pointers, uniforms, offset, count, first, counter, scratch);
        }
    }
}
