package org.lbw.kernel.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs vector loops on any count, without masks, which some processors lack and others do slowly.
 *
 * <p>The tail is done first, as one vector that ends at the last element and so overlaps the last whole vector; what
 * that one held is saved before and restored after. Only a call shorter than one vector goes to the scalar kernel.
 */
final class VectorKernel implements Kernel {
    private static final int COPIES_PER_LOOP = 48;

    private final Kernel scalar;
    private final Loops loops;
    private final Loop[] save;
    private final Loop[] restore;
    private final int lanes;
    private final long savedBytes;

    VectorKernel(Program program, int lanes, int budget, Kernel scalar) {
        this.scalar = scalar;
        this.lanes = lanes;
        loops = Loops.compile(program, lanes, budget);
        int[] targets = program.slots(Code.STORE::equals);
        savedBytes = (long) targets.length * Scratch.ALIGNMENT;
        save = copies(program, targets, Code.LOAD, Code.SPILL);
        restore = copies(program, targets, Code.RELOAD, Code.STORE);
    }

    /** Loops that copy one vector of each target to or from scratch memory. */
    private Loop[] copies(Program program, int[] targets, Code read, Code write) {
        List<Loop> copies = new ArrayList<>();
        for (int start = 0; start < targets.length; start += COPIES_PER_LOOP) {
            List<Instruction> steps = new ArrayList<>();
            for (int i = start; i < Math.min(targets.length, start + COPIES_PER_LOOP); i++) {
                steps.add(new Instruction(read, List.of(), read == Code.LOAD ? targets[i] : i));
                steps.add(new Instruction(write, List.of(steps.size() - 1), read == Code.LOAD ? i : targets[i]));
            }
            copies.add(LoopClasses.load(
                    LoopClasses.write(new Program(program.precision(), steps), lanes, lanes), List.of()));
        }
        return copies.toArray(Loop[]::new);
    }

    int lanes() {
        return lanes;
    }

    int parts() {
        return loops.parts();
    }

    @Override
    public void run(long[] pointers, double[] uniforms, long offset, int count, int first, long counter) {
        for (int done = 0; done < count; ) {
            int length = (int) Math.min(count - done, Loops.untilCarry(counter + done));
            runWithoutCarry(pointers, uniforms, offset + done, length, first + done, counter + done);
            done += length;
        }
    }

    private void runWithoutCarry(long[] pointers, double[] uniforms, long offset, int count, int first, long counter) {
        if (count < lanes) {
            scalar.run(pointers, uniforms, offset, count, first, counter);
            return;
        }
        int whole = count & -lanes;
        boolean overlap = whole < count;
        long saved = overlap || loops.scratchBytes() > 0 ? Scratch.reserve(savedBytes + loops.scratchBytes()) : 0;
        if (overlap) {
            int last = count - lanes;
            for (Loop copy : save) {
                copy.run(pointers, uniforms, offset + whole - lanes, lanes, 0, 0, saved);
            }
            loops.runWhole(pointers, uniforms, offset + last, lanes, first + last, counter + last, saved + savedBytes);
            for (Loop copy : restore) {
                copy.run(pointers, uniforms, offset + whole - lanes, lanes, 0, 0, saved);
            }
        }
        loops.runWhole(pointers, uniforms, offset, whole, first, counter, saved + savedBytes);
    }
}
