package org.lbw.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a scheduled program into consecutive parts that HotSpot can compile. The parts keep the order of loads and
 * stores, repeat the invariants and loads that still hold, and pass other values on through scratch memory.
 */
final class Cutter {
    /** The compiler's work for a memory access, in units of one arithmetic instruction. */
    private static final int ACCESS_WEIGHT = 3;

    private static final int CHOICE_WEIGHT = 2;

    private final Program program;
    private final int[] lastUses;

    /**
     * The place up to which a value can be had again by repeating its instruction: the end for an invariant, the first
     * store that may overwrite it for a load, and otherwise its own place.
     */
    private final int[] deadlines;

    private final int[] scratchSlots;
    private final BitSet takenSlots = new BitSet();

    private Cutter(Program program) {
        this.program = program;
        lastUses = program.lastUses();
        deadlines = deadlines(program);
        scratchSlots = new int[program.size()];
        Arrays.fill(scratchSlots, -1);
    }

    /** Targets do not overlap, so what is read from one stays there until that very target is stored. */
    private static int[] deadlines(Program program) {
        Map<Integer, Integer> stores = new HashMap<>();
        int firstStore = program.size();
        for (int place = program.size() - 1; place >= 0; place--) {
            Instruction step = program.get(place);
            firstStore = step.is(Code.Group.WRITE) ? place : firstStore;
            if (step.code() == Code.STORE) {
                stores.put(step.slot(), place);
            }
        }
        int[] deadlines = new int[program.size()];
        for (int place = 0; place < program.size(); place++) {
            Instruction step = program.get(place);
            int ofOthers = step.is(Code.Group.INVARIANT) ? program.size() : place;
            deadlines[place] = step.code() == Code.LOAD ? stores.getOrDefault(step.slot(), firstStore) : ofOthers;
        }
        return deadlines;
    }

    /**
     * The program in one part if it weighs no more than the budget, else in parts that do not.
     *
     * @param lookupsApart whether lookups get parts of their own, so that the others can be vector loops
     */
    static List<Program> cut(Program program, int budget, boolean lookupsApart) {
        Cutter cutter = new Cutter(program);
        List<Program> parts = new ArrayList<>();
        for (int start = 0; start < program.size(); ) {
            int end = cutter.end(start, lookupsApart ? cutter.endOfKind(start) : program.size(), budget);
            parts.add(cutter.new Part(end).from(start));
            start = end;
        }
        return parts;
    }

    static int weight(Instruction step) {
        return switch (step.code().group()) {
            case READ, WRITE, ELEMENT, LOOKUP -> ACCESS_WEIGHT;
            case CHOICE, BITS -> CHOICE_WEIGHT;
            case INVARIANT, ARITHMETIC -> 1;
        };
    }

    /** Where lookups begin, or where they end. Invariants go with either. */
    private int endOfKind(int start) {
        boolean looksUp = program.get(start).is(Code.Group.LOOKUP);
        int end = start + 1;
        while (end < program.size()
                && (program.get(end).is(Code.Group.INVARIANT)
                        || program.get(end).is(Code.Group.LOOKUP) == looksUp)) {
            end++;
        }
        return end;
    }

    /** Among the ends within the budget, the one with the fewest values in scratch memory for its length. */
    private int end(int start, int limit, int budget) {
        BitSet imported = new BitSet();
        BitSet exported = new BitSet();
        int weight = 0;
        int best = start + 1;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int value = start; value < limit && weight <= budget; value++) {
            weight += weight(program.get(value)) + account(value, start, imported, exported);
            int total = weight + ACCESS_WEIGHT * exported.cardinality();
            double cost = (exported.cardinality() + budget / 16.0) / weight;
            if (total <= budget && (cost <= bestCost || value == limit - 1)) {
                best = value + 1;
                bestCost = cost;
            }
        }
        return best;
    }

    /** Notes what the instruction takes from earlier parts and leaves for later ones; returns the weight it takes. */
    private int account(int value, int start, BitSet imported, BitSet exported) {
        int weight = 0;
        List<Integer> expiring = expiring(value);
        for (int operand : Stream.concat(program.get(value).operands().stream(), expiring.stream())
                .toList()) {
            if (operand < start && !imported.get(operand)) {
                imported.set(operand);
                weight += program.get(operand).is(Code.Group.INVARIANT) ? 1 : ACCESS_WEIGHT;
            }
            if (lastUses[operand] == value) {
                exported.clear(operand);
            }
        }
        expiring.forEach(exported::set);
        exported.set(value, lastUses[value] > value && deadlines[value] == value);
        return weight;
    }

    /** The loads that this instruction may overwrite, and that are needed after it. */
    private List<Integer> expiring(int place) {
        if (!program.get(place).is(Code.Group.WRITE)) {
            return List.of();
        }
        return IntStream.range(0, place)
                .filter(v -> deadlines[v] == place && lastUses[v] > place)
                .boxed()
                .toList();
    }

    private final class Part {
        private final List<Instruction> steps = new ArrayList<>();
        private final Map<Integer, Integer> places = new HashMap<>();
        private final int end;
        private boolean stored;

        Part(int end) {
            this.end = end;
        }

        Program from(int start) {
            for (int value = start; value < end; value++) {
                if (deadlines[value] == value) {
                    copy(value);
                }
            }
            for (int value = 0; value < start; value++) {
                if (scratchSlots[value] >= 0 && lastUses[value] >= start && lastUses[value] < end) {
                    takenSlots.clear(scratchSlots[value]);
                }
            }
            return new Program(program.precision(), steps);
        }

        private void copy(int value) {
            Instruction step = program.get(value);
            expiring(value).forEach(this::keep);
            places.put(
                    value,
                    add(step.with(step.operands().stream().map(this::placeOf).toList())));
            keep(value);
            if (!stored && step.is(Code.Group.WRITE)) {
                stored = true;
                // Reading a value again is cheaper than the copy on the stack that the JVM would make of it.
                places.keySet().removeIf(v -> program.get(v).code() == Code.LOAD && deadlines[v] > value);
            }
        }

        private void keep(int value) {
            int place = placeOf(value);
            if (lastUses[value] >= end) {
                scratchSlots[value] = takenSlots.nextClearBit(0);
                takenSlots.set(scratchSlots[value]);
                add(new Instruction(Code.SPILL, List.of(place), scratchSlots[value]));
            }
        }

        private int placeOf(int value) {
            int slot = scratchSlots[value];
            return places.computeIfAbsent(
                    value, _ -> add(slot < 0 ? program.get(value) : new Instruction(Code.RELOAD, List.of(), slot)));
        }

        private int add(Instruction step) {
            steps.add(step);
            return steps.size() - 1;
        }
    }
}
