package org.lbw.kernel.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders a program so that few values are alive at once, and drops what no store needs. It works depth first towards
 * the store that is nearest to completion, and takes at once any instruction that frees a register. No store comes
 * before the last load.
 */
final class Scheduler {
    private final Program program;
    private final List<List<Integer>> users = new ArrayList<>();
    private final int[] depths;
    private final int[] places;
    private final int[] waitingUsers;
    private final List<Instruction> ordered = new ArrayList<>();
    private final List<Integer> heldStores = new ArrayList<>();
    private int waitingReads;

    private Scheduler(Program program) {
        this.program = program;
        depths = new int[program.size()];
        places = new int[program.size()];
        waitingUsers = new int[program.size()];
        Arrays.fill(places, -1);
        for (int value = 0; value < program.size(); value++) {
            users.add(new ArrayList<>());
            depths[value] =
                    1 + operands(value).stream().mapToInt(v -> depths[v]).max().orElse(0);
        }
    }

    static Program schedule(Program program) {
        return new Scheduler(program).schedule();
    }

    private Program schedule() {
        List<Integer> stores = new ArrayList<>(IntStream.range(0, program.size())
                .filter(value -> program.get(value).is(Code.Group.WRITE))
                .boxed()
                .toList());
        missing(stores).stream().forEach(this::register);
        while (!stores.isEmpty()) {
            complete(nearest(stores));
            stores.removeIf(this::isPlaced);
        }
        return new Program(program.precision(), ordered);
    }

    private void register(int value) {
        for (int operand : operands(value).stream().distinct().toList()) {
            users.get(operand).add(value);
            waitingUsers[operand]++;
        }
        if (program.get(value).is(Code.Group.READ)) {
            waitingReads++;
        }
    }

    private int nearest(List<Integer> stores) {
        return stores.stream()
                .min(Comparator.comparingInt(store -> missing(List.of(store)).cardinality()))
                .orElseThrow();
    }

    /** What the roots need and has no place yet. */
    private BitSet missing(List<Integer> roots) {
        BitSet needed = new BitSet();
        roots.forEach(needed::set);
        for (int value = needed.length() - 1; value >= 0; value = needed.previousSetBit(value - 1)) {
            for (int operand : operands(value)) {
                needed.set(operand, !isPlaced(operand));
            }
        }
        return needed;
    }

    private void complete(int root) {
        Deque<Integer> path = new ArrayDeque<>(List.of(root));
        while (!path.isEmpty()) {
            int deepest = -1;
            for (int operand : operands(path.getFirst())) {
                if (!isPlaced(operand) && (deepest < 0 || depths[operand] > depths[deepest])) {
                    deepest = operand;
                }
            }
            if (deepest >= 0) {
                path.push(deepest);
            } else if (!isPlaced(path.getFirst())) {
                placeWithFollowers(path.pop());
            } else {
                path.pop();
            }
        }
    }

    private void placeWithFollowers(int first) {
        Deque<Integer> candidates = new ArrayDeque<>();
        place(first, candidates);
        while (!candidates.isEmpty()) {
            int value = candidates.pop();
            if (!isPlaced(value) && freesRegister(value)) {
                operands(value).stream().filter(v -> !isPlaced(v)).forEach(this::append);
                place(value, candidates);
            }
        }
    }

    private boolean freesRegister(int value) {
        boolean frees = program.get(value).is(Code.Group.WRITE);
        for (int operand : operands(value)) {
            if (!isInvariant(operand)) {
                if (!isPlaced(operand)) {
                    return false;
                }
                frees |= waitingUsers[operand] == 1;
            }
        }
        return frees;
    }

    private void place(int value, Deque<Integer> candidates) {
        if (program.get(value).is(Code.Group.WRITE) && waitingReads > 0) {
            places[value] = Integer.MAX_VALUE;
            heldStores.add(value);
            return;
        }
        append(value);
        if (program.get(value).is(Code.Group.READ) && --waitingReads == 0) {
            heldStores.forEach(this::append);
        }
        for (int operand : operands(value).stream().distinct().toList()) {
            if (--waitingUsers[operand] == 1) {
                users.get(operand).forEach(candidates::push);
            }
        }
        users.get(value).reversed().forEach(candidates::push);
    }

    private void append(int value) {
        places[value] = ordered.size();
        ordered.add(program.get(value)
                .with(operands(value).stream().map(v -> places[v]).toList()));
    }

    private List<Integer> operands(int value) {
        return program.get(value).operands();
    }

    private boolean isInvariant(int value) {
        return program.get(value).is(Code.Group.INVARIANT);
    }

    private boolean isPlaced(int value) {
        return places[value] >= 0;
    }
}
