package org.lbw.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lbw.kernel.Interpolant;
import org.lbw.kernel.Precision;

/** Builds a {@link Program}. A value is the place of its instruction, and equal instructions are added once. */
final class Assembler {
    private final Precision precision;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Instruction, Integer> places = new HashMap<>();

    Assembler(Precision precision) {
        this.precision = precision;
    }

    Program program() {
        return new Program(precision, instructions);
    }

    boolean isFloat() {
        return precision == Precision.FLOAT;
    }

    int wordBits() {
        return precision.bytes() * Byte.SIZE;
    }

    /** The stored bits of the significand. */
    int fractionBits() {
        return (isFloat() ? Float.PRECISION : Double.PRECISION) - 1;
    }

    int exponentBias() {
        return isFloat() ? Float.MAX_EXPONENT : Double.MAX_EXPONENT;
    }

    double rounded(double value) {
        return isFloat() ? (float) value : value;
    }

    long bits(double value) {
        return isFloat() ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
    }

    int emit(Code code, long immediate, int... operands) {
        return place(new Instruction(code, Arrays.stream(operands).boxed().toList(), immediate));
    }

    int lookUp(Interpolant table, int... operands) {
        return place(
                new Instruction(Code.LOOKUP, Arrays.stream(operands).boxed().toList(), 0, table));
    }

    private int place(Instruction instruction) {
        return places.computeIfAbsent(instruction, added -> {
            instructions.add(added);
            return instructions.size() - 1;
        });
    }

    int apply(Code code, int... operands) {
        return emit(code, 0, operands);
    }

    int real(double value) {
        return emit(Code.CONSTANT, bits(value));
    }

    int integer(long value) {
        return emit(Code.INTEGER, isFloat() ? (int) value : value);
    }

    int add(int a, int b) {
        return apply(Code.ADD, a, b);
    }

    int subtract(int a, int b) {
        return apply(Code.SUBTRACT, a, b);
    }

    int multiply(int a, int b) {
        return apply(Code.MULTIPLY, a, b);
    }

    int divide(int a, int b) {
        return apply(Code.DIVIDE, a, b);
    }

    int fma(int a, int b, int c) {
        return apply(Code.FMA, a, b, c);
    }

    int negate(int a) {
        return apply(Code.NEGATE, a);
    }

    int abs(int a) {
        return apply(Code.ABS, a);
    }

    int ifLess(int a, int b, int then, int otherwise) {
        return apply(Code.IF_LESS, a, b, then, otherwise);
    }

    int ifEqual(int a, int b, int then, int otherwise) {
        return apply(Code.IF_EQUAL, a, b, then, otherwise);
    }

    int and(int a, long mask) {
        return apply(Code.AND, a, integer(mask));
    }

    int xor(int a, int b) {
        return apply(Code.XOR, a, b);
    }

    int shiftLeft(int a, int distance) {
        return emit(Code.SHIFT_LEFT, distance, a);
    }

    int shiftRight(int a, int distance) {
        return emit(Code.SHIFT_RIGHT, distance, a);
    }

    /** The value, negated if the sign bit of the other is set. */
    int timesSignOf(int value, int other) {
        return xor(value, and(other, bits(-0.0)));
    }
}
