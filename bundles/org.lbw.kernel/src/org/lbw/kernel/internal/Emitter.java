package org.lbw.kernel.internal;

import static java.lang.constant.ConstantDescs.CD_double;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import org.lbw.kernel.Interpolant;
import org.lbw.kernel.Precision;

/** Writes the bytecode of one {@link Loop}. The subclasses know how each instruction is done. */
abstract sealed class Emitter permits ScalarEmitter, VectorEmitter {
    /**
     * HotSpot does not inline a method of more than 325 bytes. Padding keeps a small loop out of its callers, where it
     * would be compiled again under their limits.
     */
    private static final int PADDING = 326;

    final CodeBuilder out;
    final Frame frame;
    final boolean single;
    private final Program program;
    private final int lanes;

    Emitter(CodeBuilder out, Program program, int lanes, int chunk) {
        this.out = out;
        this.program = program;
        this.lanes = lanes;
        single = program.precision() == Precision.FLOAT;
        frame = new Frame(out, program, chunk, lanes == 1 && !single ? 2 : 1);
    }

    final void emit() {
        returnIfEmpty();
        program.instructions().forEach(frame::prepare);
        frame.beforeLoop();
        Label turn = out.newBoundLabel();
        Label end = out.newLabel();
        out.iload(Frame.ELEMENT).iload(Frame.COUNT).if_icmpge(end);
        frame.beginTurn();
        for (int value = 0; value < program.size(); value++) {
            Instruction step = program.get(value);
            instruction(step);
            if (!step.is(Code.Group.WRITE)) {
                out.storeLocal(kind(step.code().isInteger()), frame.local(value));
            }
        }
        out.iinc(Frame.ELEMENT, lanes).goto_(turn).labelBinding(end).return_();
    }

    /**
     * Returns from a call without elements, by a detour that HotSpot's first compiler refuses: it falls into an
     * exception handler. The loop then goes from the interpreter straight to the optimising compiler. Otherwise, from
     * about 50 memory accesses on, the first compiler can succeed at tier 2 and run out of virtual registers at tier 3,
     * and the loop stays at tier 2 for ever.
     */
    private void returnIfEmpty() {
        Label work = out.newLabel();
        out.iload(Frame.COUNT).ifne(work);
        Label padding = out.newBoundLabel();
        for (int i = 0; i < PADDING; i++) {
            out.nop();
        }
        out.aconst_null();
        Label handler = out.newBoundLabel();
        out.pop().return_().exceptionCatchAll(padding, handler, handler).labelBinding(work);
    }

    private void instruction(Instruction step) {
        switch (step.code().group()) {
            case INVARIANT -> invariant(step);
            case ELEMENT -> element(step.code());
            case READ -> read(step);
            case WRITE -> write(step);
            case ARITHMETIC -> arithmetic(step);
            case LOOKUP -> lookUp(step);
            case CHOICE -> choice(step);
            case BITS -> bits(step);
        }
    }

    private void lookUp(Instruction step) {
        ClassDesc table = ClassDesc.of(Interpolant.class.getName());
        out.aload(0).getfield(LoopClasses.LOOP, "tables", table.arrayType());
        out.loadConstant(program.tables().indexOf(step.table())).aaload();
        for (int place = 0; place < step.operands().size(); place++) {
            operand(step, place);
            out.conversion(frame.real(), TypeKind.DOUBLE);
        }
        out.invokevirtual(table, "at", MethodTypeDesc.of(CD_double, CD_double, CD_double, CD_double));
        out.conversion(TypeKind.DOUBLE, frame.real());
    }

    /** Pushes an operand, as the integer or real that the instruction takes. */
    final void operand(Instruction step, int place) {
        int value = step.operand(place);
        boolean integer = program.get(value).code().isInteger();
        out.loadLocal(kind(integer), frame.local(value));
        if (integer != step.code().isInteger()) {
            reinterpret(!integer);
        }
    }

    final void operands(Instruction step) {
        for (int place = 0; place < step.operands().size(); place++) {
            operand(step, place);
        }
    }

    final TypeKind primitive(boolean integer) {
        return integer ? frame.integer() : frame.real();
    }

    abstract TypeKind kind(boolean integer);

    abstract void reinterpret(boolean toInteger);

    abstract void invariant(Instruction step);

    abstract void element(Code code);

    abstract void read(Instruction step);

    abstract void write(Instruction step);

    abstract void arithmetic(Instruction step);

    abstract void choice(Instruction step);

    abstract void bits(Instruction step);
}
