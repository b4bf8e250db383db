package org.lbw.kernel.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lbw.kernel.Interpolant;

/** One step of a {@link Program}. Its operands are the places of earlier instructions. */
record Instruction(
        Code code,
        List<Integer> operands,
        long immediate,
        @Nullable Interpolant table) {
    Instruction(Code code, List<Integer> operands, long immediate) {
        this(code, operands, immediate, null);
    }

    /** The immediate of a gathered access. */
    static long slots(int pointer, int indexPointer) {
        return (long) indexPointer << Integer.SIZE | pointer;
    }

    int operand(int place) {
        return operands.get(place);
    }

    /** The place in the pointers, the uniforms or the scratch memory. */
    int slot() {
        return (int) immediate;
    }

    int indexSlot() {
        return (int) (immediate >>> Integer.SIZE);
    }

    boolean is(Code.Group group) {
        return code.group() == group;
    }

    Instruction with(List<Integer> newOperands) {
        return new Instruction(code, List.copyOf(newOperands), immediate, table);
    }
}
