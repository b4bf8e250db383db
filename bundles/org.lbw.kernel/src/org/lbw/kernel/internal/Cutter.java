package org.lbw.kernel.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a scheduled program into consecutive parts that HotSpot can compile. The parts keep the order of loads and
 * stores, repeat the invariants they need, and pass other values on through scratch memory.
 */
final class Cutter {
    /** The compiler's work for a memory access, in units of one arithmetic instruction. */
    private static final int ACCESS_WEIGHT = Integer.getInteger("aw", 3);

    private static final int CHOICE_WEIGHT = 2;

    private final Program program;
    private final int[] lastUses;
    private final int[] scratchSlots;
    private final BitSet takenSlots = new BitSet();

    private Cutter(Program program) {
        this.program = program;
        lastUses = program.lastUses();
        scratchSlots = new int[program.size()];
    }

    /** The program itself if it weighs no more than the budget, else parts that do not. */
    static List<Program> cut(Program program, int budget) {
        Cutter cutter = new Cutter(program);
        List<Program> parts = new ArrayList<>();
        for (int start = 0; start < program.size(); ) {
            int end = cutter.end(start, budget);
            parts.add(cutter.part(start, end));
            start = end;
        }
        return parts;
    }

    static int weight(Instruction step) {
        return switch (step.code().group()) {
            case READ, WRITE, ELEMENT -> ACCESS_WEIGHT;
            case CHOICE, BITS -> CHOICE_WEIGHT;
            case INVARIANT, ARITHMETIC -> 1;
        };
    }

    /** Among the ends that use most of the budget, the one with the fewest scratch accesses for its length. */
    private int end(int start, int budget) {
        BitSet imported = new BitSet();
        BitSet exported = new BitSet();
        int weight = 0;
        int best = start + 1;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int value = start; value < program.size() && weight <= budget; value++) {
            weight += weight(program.get(value)) + account(value, start, imported, exported);
            int total = weight + ACCESS_WEIGHT * exported.cardinality();
            double cost = (exported.cardinality() + budget / 16.0) / weight;
            if (total <= budget && (cost <= bestCost || value == program.size() - 1)) {
                best = value + 1;
                bestCost = cost;
            }
        }
        return best;
    }

    /** Notes what the instruction takes from earlier parts and leaves for later ones; returns the weight it takes. */
    private int account(int value, int start, BitSet imported, BitSet exported) {
        int weight = 0;
        for (int operand : program.get(value).operands()) {
            if (operand < start && !imported.get(operand)) {
                imported.set(operand);
                weight += isInvariant(operand) ? 1 : ACCESS_WEIGHT;
            }
            if (lastUses[operand] == value) {
                exported.clear(operand);
            }
        }
        exported.set(value, lastUses[value] > value && !isInvariant(value));
        return weight;
    }

    private Program part(int start, int end) {
        List<Instruction> part = new ArrayList<>();
        Map<Integer, Integer> places = new HashMap<>();
        for (int value = start; value < end; value++) {
            if (isInvariant(value)) {
                continue;
            }
            List<Integer> operands = program.get(value).operands().stream()
                    .map(operand -> places.computeIfAbsent(operand, _ -> add(part, imported(operand))))
                    .toList();
            int place = add(part, program.get(value).with(operands));
            places.put(value, place);
            if (lastUses[value] >= end) {
                scratchSlots[value] = takenSlots.nextClearBit(0);
                takenSlots.set(scratchSlots[value]);
                part.add(new Instruction(Code.SPILL, List.of(place), scratchSlots[value]));
            }
        }
        releaseSlots(start, end);
        return new Program(program.precision(), part);
    }

    private void releaseSlots(int start, int end) {
        for (int value = 0; value < start; value++) {
            if (!isInvariant(value) && lastUses[value] >= start && lastUses[value] < end) {
                takenSlots.clear(scratchSlots[value]);
            }
        }
    }

    private Instruction imported(int value) {
        return isInvariant(value) ? program.get(value) : new Instruction(Code.RELOAD, List.of(), scratchSlots[value]);
    }

    private static int add(List<Instruction> part, Instruction step) {
        part.add(step);
        return part.size() - 1;
    }

    private boolean isInvariant(int value) {
        return program.get(value).is(Code.Group.INVARIANT);
    }
}
