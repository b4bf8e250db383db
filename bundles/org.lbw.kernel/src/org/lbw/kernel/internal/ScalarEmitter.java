package org.lbw.kernel.internal;

import static java.lang.constant.ConstantDescs.CD_Double;
import static java.lang.constant.ConstantDescs.CD_Float;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.Collections;
import java.util.Locale;

/** Writes a loop that takes one element a turn. */
final class ScalarEmitter extends Emitter {
    private static final ClassDesc MATH = ClassDesc.of("java.lang.Math");
    private static final ClassDesc LAYOUT = ClassDesc.of("java.lang.foreign.ValueLayout");

    ScalarEmitter(CodeBuilder out, Program program, int chunk) {
        super(out, program, 1, chunk);
    }

    static CodeBuilder layout(CodeBuilder out, TypeKind kind) {
        return out.getstatic(LAYOUT, "JAVA_" + kind.name() + "_UNALIGNED", layoutClass(kind));
    }

    static void get(CodeBuilder out, TypeKind kind) {
        out.invokeinterface(Frame.SEGMENT, "get", MethodTypeDesc.of(kind.upperBound(), layoutClass(kind), CD_long));
    }

    private static ClassDesc layoutClass(TypeKind kind) {
        return LAYOUT.nested(kind == TypeKind.LONG ? "OfLong" : kind == TypeKind.FLOAT ? "OfFloat" : "OfDouble");
    }

    @Override
    TypeKind kind(boolean integer) {
        return primitive(integer);
    }

    @Override
    void reinterpret(boolean toInteger) {
        String toBits = single ? "floatToRawIntBits" : "doubleToRawLongBits";
        String fromBits = single ? "intBitsToFloat" : "longBitsToDouble";
        out.invokestatic(
                single ? CD_Float : CD_Double,
                toInteger ? toBits : fromBits,
                MethodTypeDesc.of(kind(toInteger).upperBound(), kind(!toInteger).upperBound()));
    }

    @Override
    void invariant(Instruction step) {
        frame.invariant(step);
    }

    @Override
    void element(Code code) {
        if (code == Code.POSITION) {
            out.iload(Frame.FIRST).iload(Frame.ELEMENT).iadd().conversion(TypeKind.INT, frame.real());
        } else {
            frame.counter();
        }
    }

    @Override
    void read(Instruction step) {
        if (step.code() == Code.GATHER_RANDOM) {
            frame.pointerAndIndex(step);
            MethodTypeDesc type = MethodTypeDesc.of(frame.real().upperBound(), CD_long, CD_long);
            out.invokestatic(Frame.NOISE, single ? "uniformFloat" : "uniformDouble", type);
        } else {
            layout(frame.allMemory(), frame.real());
            frame.address(step);
            get(out, frame.real());
        }
    }

    @Override
    void write(Instruction step) {
        TypeKind real = frame.real();
        layout(frame.allMemory(), real);
        frame.address(step);
        operands(step);
        out.invokeinterface(
                Frame.SEGMENT, "set", MethodTypeDesc.of(CD_void, layoutClass(real), CD_long, real.upperBound()));
    }

    @Override
    void arithmetic(Instruction step) {
        operands(step);
        switch (step.code()) {
            case NEGATE -> operator(Opcode.FNEG, Opcode.DNEG);
            case ADD -> operator(Opcode.FADD, Opcode.DADD);
            case SUBTRACT -> operator(Opcode.FSUB, Opcode.DSUB);
            case MULTIPLY -> operator(Opcode.FMUL, Opcode.DMUL);
            case DIVIDE -> operator(Opcode.FDIV, Opcode.DDIV);
            case SQRT -> {
                out.conversion(frame.real(), TypeKind.DOUBLE);
                math(step, TypeKind.DOUBLE).conversion(TypeKind.DOUBLE, frame.real());
            }
            default -> math(step, frame.real());
        }
    }

    private CodeBuilder math(Instruction step, TypeKind kind) {
        ClassDesc type = kind.upperBound();
        return out.invokestatic(
                MATH,
                step.code().name().toLowerCase(Locale.ROOT),
                MethodTypeDesc.of(type, Collections.nCopies(step.operands().size(), type)));
    }

    @Override
    void choice(Instruction step) {
        Label otherwise = out.newLabel();
        Label end = out.newLabel();
        operand(step, 0);
        operand(step, 1);
        operator(Opcode.FCMPG, Opcode.DCMPG);
        Opcode fails = switch (step.code()) {
            case IF_LESS -> Opcode.IFGE;
            case IF_AT_MOST -> Opcode.IFGT;
            default -> Opcode.IFNE;
        };
        out.branch(fails, otherwise);
        operand(step, 2);
        out.goto_(end).labelBinding(otherwise);
        operand(step, 3);
        out.labelBinding(end);
    }

    @Override
    void bits(Instruction step) {
        operands(step);
        if (step.operands().size() == 1) {
            out.loadConstant((int) step.immediate());
        }
        switch (step.code()) {
            case AND -> operator(Opcode.IAND, Opcode.LAND);
            case OR -> operator(Opcode.IOR, Opcode.LOR);
            case XOR -> operator(Opcode.IXOR, Opcode.LXOR);
            case INTEGER_ADD -> operator(Opcode.IADD, Opcode.LADD);
            case INTEGER_SUBTRACT -> operator(Opcode.ISUB, Opcode.LSUB);
            case SHIFT_LEFT -> operator(Opcode.ISHL, Opcode.LSHL);
            case SHIFT_RIGHT -> operator(Opcode.IUSHR, Opcode.LUSHR);
            default -> {
                if (single) {
                    out.imul();
                } else {
                    frame.lowHalf(out.lmul());
                }
            }
        }
    }

    private void operator(Opcode ofSingle, Opcode ofDouble) {
        out.with(OperatorInstruction.of(single ? ofSingle : ofDouble));
    }
}
