package org.lbw.kernel.internal;

import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;

/**
 * Writes a loop on the Vector API. Invariants are broadcast inside the loop, from where the JVM hoists them, so that no
 * vector lives from one turn to the next.
 */
final class VectorEmitter extends Emitter {
    private static final ClassDesc VECTOR = api("Vector");
    private static final ClassDesc SPECIES = api("VectorSpecies");
    private static final ClassDesc MASK = api("VectorMask");
    private static final ClassDesc OPERATORS = api("VectorOperators");
    private static final ClassDesc BYTE_ORDER = ClassDesc.of("java.nio.ByteOrder");

    private final int vectorBits;
    private final ClassDesc reals;
    private final ClassDesc integers;

    VectorEmitter(CodeBuilder out, Program program, int lanes, int chunk) {
        super(out, program, lanes, chunk);
        vectorBits = lanes * program.precision().bytes() * Byte.SIZE;
        reals = vectorOf(frame.real());
        integers = vectorOf(frame.integer());
    }

    private static ClassDesc api(String name) {
        return ClassDesc.of("jdk.incubator.vector", name);
    }

    private static String nameOf(TypeKind kind) {
        return switch (kind) {
            case INT -> "Int";
            case LONG -> "Long";
            case FLOAT -> "Float";
            default -> "Double";
        };
    }

    private static ClassDesc vectorOf(TypeKind kind) {
        return api(nameOf(kind) + "Vector");
    }

    @Override
    TypeKind kind(boolean integer) {
        return TypeKind.REFERENCE;
    }

    @Override
    void reinterpret(boolean toInteger) {
        reinterpretAs(primitive(toInteger));
    }

    private void reinterpretAs(TypeKind kind) {
        out.invokevirtual(VECTOR, "reinterpretAs" + nameOf(kind) + "s", MethodTypeDesc.of(vectorOf(kind)));
    }

    @Override
    void invariant(Instruction step) {
        broadcast(primitive(step.code().isInteger()), () -> frame.invariant(step));
    }

    private void broadcast(TypeKind kind, Runnable value) {
        species(kind);
        value.run();
        out.invokestatic(vectorOf(kind), "broadcast", MethodTypeDesc.of(vectorOf(kind), SPECIES, kind.upperBound()));
    }

    private void species(TypeKind kind) {
        out.getstatic(vectorOf(kind), "SPECIES_" + vectorBits, SPECIES);
    }

    @Override
    void element(Code code) {
        if (code == Code.COUNTER) {
            ascending(frame.integer(), frame::counter);
            return;
        }
        // Floats count in integers, since a float sum would round twice beyond 2^24.
        TypeKind kind = single ? TypeKind.INT : TypeKind.DOUBLE;
        ascending(kind, () -> out.iload(Frame.FIRST).iload(Frame.ELEMENT).iadd().conversion(TypeKind.INT, kind));
        if (single) {
            ClassDesc conversion = operator("I2F", "Conversion");
            out.iconst_0().invokevirtual(integers, "convert", MethodTypeDesc.of(VECTOR, conversion, CD_int));
            out.checkcast(reals);
        }
    }

    private void ascending(TypeKind kind, Runnable first) {
        broadcast(kind, first);
        out.iconst_1().invokevirtual(vectorOf(kind), "addIndex", MethodTypeDesc.of(vectorOf(kind), CD_int));
    }

    @Override
    void read(Instruction step) {
        species(frame.real());
        place(step);
        out.invokestatic(
                reals, "fromMemorySegment", MethodTypeDesc.of(reals, SPECIES, Frame.SEGMENT, CD_long, BYTE_ORDER));
    }

    @Override
    void write(Instruction step) {
        operands(step);
        place(step);
        out.invokevirtual(reals, "intoMemorySegment", MethodTypeDesc.of(CD_void, Frame.SEGMENT, CD_long, BYTE_ORDER));
    }

    private void place(Instruction step) {
        frame.allMemory();
        frame.address(step);
        out.getstatic(ClassDesc.of(Memory.class.getName()), "ORDER", BYTE_ORDER);
    }

    @Override
    void arithmetic(Instruction step) {
        switch (step.code()) {
            case NEGATE -> lanewise(step, "NEG", "Unary");
            case ABS -> lanewise(step, "ABS", "Unary");
            case SQRT -> lanewise(step, "SQRT", "Unary");
            case ADD -> lanewise(step, "ADD", "Associative");
            case SUBTRACT -> lanewise(step, "SUB", "Binary");
            case MULTIPLY -> lanewise(step, "MUL", "Associative");
            case DIVIDE -> lanewise(step, "DIV", "Binary");
            case MIN -> lanewise(step, "MIN", "Associative");
            case MAX -> lanewise(step, "MAX", "Associative");
            default -> lanewise(step, "FMA", "Ternary");
        }
    }

    @Override
    void choice(Instruction step) {
        operand(step, 3);
        operand(step, 2);
        operand(step, 0);
        String test = step.code() == Code.IF_LESS ? "LT" : step.code() == Code.IF_EQUAL ? "EQ" : "LE";
        ClassDesc comparison = operator(test, "Comparison");
        operand(step, 1);
        out.invokevirtual(reals, "compare", MethodTypeDesc.of(MASK, comparison, VECTOR));
        out.invokevirtual(reals, "blend", MethodTypeDesc.of(reals, VECTOR, MASK));
    }

    @Override
    void bits(Instruction step) {
        switch (step.code()) {
            case AND -> lanewise(step, "AND", "Associative");
            case OR -> lanewise(step, "OR", "Associative");
            case XOR -> lanewise(step, "XOR", "Associative");
            case INTEGER_ADD -> lanewise(step, "ADD", "Associative");
            case INTEGER_SUBTRACT -> lanewise(step, "SUB", "Binary");
            case SHIFT_LEFT -> shift(step, "LSHL");
            case SHIFT_RIGHT -> shift(step, "LSHR");
            default -> multiply32(step);
        }
    }

    private void shift(Instruction step, String name) {
        operand(step, 0);
        ClassDesc binary = operator(name, "Binary");
        out.loadConstant((int) step.immediate()).conversion(TypeKind.INT, frame.integer());
        out.invokevirtual(
                integers,
                "lanewise",
                MethodTypeDesc.of(integers, binary, frame.integer().upperBound()));
    }

    /** AVX2 has no 64-bit product. As pairs of ints, the high halves are 0 and stay so. */
    private void multiply32(Instruction step) {
        if (single) {
            lanewise(step, "MUL", "Associative");
            return;
        }
        ClassDesc ints = vectorOf(TypeKind.INT);
        for (int place = 0; place < 2; place++) {
            operand(step, place);
            reinterpretAs(TypeKind.INT);
        }
        out.invokevirtual(ints, "mul", MethodTypeDesc.of(ints, VECTOR));
        reinterpretAs(TypeKind.LONG);
    }

    private void lanewise(Instruction step, String name, String operatorType) {
        ClassDesc type = step.code().isInteger() ? integers : reals;
        operand(step, 0);
        operator(name, operatorType);
        for (int place = 1; place < step.operands().size(); place++) {
            operand(step, place);
        }
        MethodTypeDesc method = switch (step.operands().size()) {
            case 1 -> MethodTypeDesc.of(type, OPERATORS.nested("Unary"));
            case 2 -> MethodTypeDesc.of(type, OPERATORS.nested("Binary"), VECTOR);
            default -> MethodTypeDesc.of(type, OPERATORS.nested("Ternary"), VECTOR, VECTOR);
        };
        out.invokevirtual(type, "lanewise", method);
    }

    private ClassDesc operator(String name, String operatorType) {
        ClassDesc type = OPERATORS.nested(operatorType);
        out.getstatic(OPERATORS, name, type);
        return type;
    }
}
