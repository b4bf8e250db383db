package org.lbw.kernel.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lbw.kernel.Interpolant;
import org.lbw.kernel.Precision;

/** Straight-line code for one element. It holds no symbols, so kernels of the same structure have equal programs. */
record Program(Precision precision, List<Instruction> instructions) {
    Program {
        instructions = List.copyOf(instructions);
    }

    int size() {
        return instructions.size();
    }

    Instruction get(int place) {
        return instructions.get(place);
    }

    int operations() {
        return (int) instructions.stream()
                .filter(step -> !step.operands().isEmpty() && !step.is(Code.Group.WRITE))
                .count();
    }

    /** For each value, the place of the last instruction that reads it; 0 if there is none. */
    int[] lastUses() {
        int[] lastUses = new int[size()];
        for (int place = 0; place < size(); place++) {
            for (int operand : get(place).operands()) {
                lastUses[operand] = place;
            }
        }
        return lastUses;
    }

    /** The tables that it looks into, each once. */
    List<Interpolant> tables() {
        return instructions.stream()
                .flatMap(step -> Stream.ofNullable(step.table()))
                .distinct()
                .toList();
    }

    boolean isGathered() {
        return instructions.stream().anyMatch(step -> step.code().isGathered());
    }

    /** The slots of the instructions with such a code, each once, in ascending order. */
    int[] slots(Predicate<Code> which) {
        return instructions.stream()
                .filter(step -> which.test(step.code()))
                .mapToInt(Instruction::slot)
                .distinct()
                .sorted()
                .toArray();
    }
}
