package org.lbw.kernel.internal;

import java.lang.foreign.ValueLayout;
import java.util.Objects;
import org.lbw.kernel.Precision;

/** The reference: runs a program one instruction at a time, before any reordering or cutting. */
final class Interpreter implements Kernel {
    private static final long LOW_HALF = 0xffffffffL;

    private final Instruction[] instructions;
    private final int[][] operands;
    private final boolean single;
    private final int size;

    Interpreter(Program program) {
        instructions = program.instructions().toArray(Instruction[]::new);
        operands = program.instructions().stream()
                .map(step ->
                        step.operands().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        single = program.precision() == Precision.FLOAT;
        size = program.precision().bytes();
    }

    @Override
    public void run(long[] pointers, double[] uniforms, long offset, int count, int first, long counter) {
        long[] words = new long[instructions.length];
        for (int k = 0; k < count; k++) {
            element(words, pointers, uniforms, offset + k, first + k, counter + k);
        }
    }

    /** Runs one element, and leaves the value of each instruction in the words. */
    void element(long[] words, long[] pointers, double[] uniforms, long element, int position, long counter) {
        for (int place = 0; place < instructions.length; place++) {
            Instruction step = instructions[place];
            int[] v = operands[place];
            words[place] = switch (step.code().group()) {
                case INVARIANT -> invariant(step, pointers, uniforms, counter);
                case ELEMENT -> step.code() == Code.POSITION ? word(position) : counter & LOW_HALF;
                case READ -> read(step, pointers, element);
                case WRITE -> write(address(step, pointers, element), words[v[0]]);
                case ARITHMETIC -> word(arithmetic(step.code(), words, v));
                case LOOKUP ->
                    word(Objects.requireNonNull(step.table())
                            .at(real(words[v[0]]), real(words[v[1]]), real(words[v[2]])));
                case CHOICE -> words[v[holds(step.code(), real(words[v[0]]), real(words[v[1]])) ? 2 : 3]];
                case BITS -> bits(step, words[v[0]], words[v[v.length - 1]]);
            };
        }
    }

    double real(long word) {
        return single ? Float.intBitsToFloat((int) word) : Double.longBitsToDouble(word);
    }

    private long word(double value) {
        return single ? Float.floatToRawIntBits((float) value) : Double.doubleToRawLongBits(value);
    }

    private long invariant(Instruction step, long[] pointers, double[] uniforms, long counter) {
        return switch (step.code()) {
            case UNIFORM -> word(uniforms[step.slot()]);
            case SEED_LOW -> Noise.seed(pointers[step.slot()], counter) & LOW_HALF;
            case SEED_HIGH -> Noise.seed(pointers[step.slot()], counter) >>> Integer.SIZE;
            default -> step.immediate();
        };
    }

    private long read(Instruction step, long[] pointers, long element) {
        if (step.code() == Code.GATHER_RANDOM) {
            long key = pointers[step.slot()];
            long counter = index(step, pointers, element);
            return word(single ? Noise.uniformFloat(key, counter) : Noise.uniformDouble(key, counter));
        }
        long address = address(step, pointers, element);
        return single
                ? Memory.ALL.get(ValueLayout.JAVA_INT_UNALIGNED, address)
                : Memory.ALL.get(ValueLayout.JAVA_LONG_UNALIGNED, address);
    }

    private long write(long address, long word) {
        if (single) {
            Memory.ALL.set(ValueLayout.JAVA_INT_UNALIGNED, address, (int) word);
        } else {
            Memory.ALL.set(ValueLayout.JAVA_LONG_UNALIGNED, address, word);
        }
        return word;
    }

    private long address(Instruction step, long[] pointers, long element) {
        return pointers[step.slot()] + size * (step.code().isGathered() ? index(step, pointers, element) : element);
    }

    private static long index(Instruction step, long[] pointers, long element) {
        return Memory.ALL.get(ValueLayout.JAVA_LONG_UNALIGNED, pointers[step.indexSlot()] + Long.BYTES * element);
    }

    /** Rounding a double result to float gives the float result for all of these but FMA (Figueroa 1995). */
    private double arithmetic(Code code, long[] words, int[] v) {
        double a = real(words[v[0]]);
        double b = real(words[v[v.length - 1]]);
        return switch (code) {
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case FMA -> fma(a, real(words[v[1]]), b);
            default -> throw new IllegalArgumentException(code.name());
        };
    }

    private double fma(double a, double b, double c) {
        return single ? Math.fma((float) a, (float) b, (float) c) : Math.fma(a, b, c);
    }

    private static boolean holds(Code code, double a, double b) {
        return code == Code.IF_LESS ? a < b : code == Code.IF_EQUAL ? a == b : a <= b;
    }

    private long bits(Instruction step, long a, long b) {
        return switch (step.code()) {
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case INTEGER_ADD -> a + b;
            case INTEGER_SUBTRACT -> a - b;
            case MULTIPLY_32 -> (a * b) & LOW_HALF;
            case SHIFT_LEFT -> a << step.immediate();
            case SHIFT_RIGHT -> (single ? a & LOW_HALF : a) >>> step.immediate();
            default -> throw new IllegalArgumentException(step.code().name());
        };
    }
}
