package org.lbw.kernel.internal;

import static java.lang.constant.ConstantDescs.CD_long;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.lbw.kernel.Precision;

/** The local variables of a generated {@link Loop#run}, and the code that computes addresses from them. */
final class Frame {
    static final ClassDesc SEGMENT = ClassDesc.of("java.lang.foreign.MemorySegment");
    static final ClassDesc NOISE = ClassDesc.of(Noise.class.getName());

    static final int COUNT = 5;
    static final int FIRST = 6;
    static final int COUNTER = 7;

    /** The element at which this turn of the loop starts. */
    static final int ELEMENT = 11;

    private static final int POINTERS = 1;
    private static final int UNIFORMS = 2;
    private static final int OFFSET = 3;
    private static final int SCRATCH = 9;
    private static final int ELEMENT_BYTES = 12;
    private static final int FIRST_FREE = 14;

    /** Keeps every real address, and proves to the JVM that it lies inside {@link Memory#ALL}. */
    private static final long ADDRESS_MASK = (1L << 62) - 1;

    private enum Role {
        STREAM,
        POINTER,
        INDICES,
        INDEX,
        UNIFORM,
        SEED
    }

    private record Local(Role role, int slot) {}

    private final CodeBuilder out;
    private final Precision precision;
    private final int chunk;
    private final int[] valueLocals;
    private final Map<Local, Integer> locals = new HashMap<>();
    private int nextLocal = FIRST_FREE;

    /** Values share locals, since the JVM compiles a method with few of them faster. */
    Frame(CodeBuilder out, Program program, int chunk, int localsPerValue) {
        this.out = out;
        this.precision = program.precision();
        this.chunk = chunk;
        valueLocals = new int[program.size()];
        int[] lastUses = program.lastUses();
        BitSet taken = new BitSet();
        for (int value = 0; value < program.size(); value++) {
            for (int operand : program.get(value).operands()) {
                taken.set((valueLocals[operand] - FIRST_FREE) / localsPerValue, lastUses[operand] > value);
            }
            int free = taken.nextClearBit(0);
            taken.set(free, lastUses[value] > value);
            valueLocals[value] = FIRST_FREE + free * localsPerValue;
            nextLocal = Math.max(nextLocal, valueLocals[value] + localsPerValue);
        }
    }

    TypeKind real() {
        return precision == Precision.FLOAT ? TypeKind.FLOAT : TypeKind.DOUBLE;
    }

    TypeKind integer() {
        return precision == Precision.FLOAT ? TypeKind.INT : TypeKind.LONG;
    }

    int local(int value) {
        return valueLocals[value];
    }

    /** Computes, before the loop, what the instruction needs and all elements share. */
    void prepare(Instruction step) {
        int slot = step.slot();
        switch (step.code()) {
            case LOAD, STORE -> define(Role.STREAM, slot, TypeKind.LONG, _ -> firstAddress(slot, precision.bytes()));
            case GATHER, GATHER_RANDOM, SCATTER -> {
                define(
                        Role.POINTER,
                        slot,
                        TypeKind.LONG,
                        _ -> element(POINTERS, slot).laload());
                define(Role.INDICES, step.indexSlot(), TypeKind.LONG, _ -> firstAddress(step.indexSlot(), Long.BYTES));
            }
            case UNIFORM ->
                define(
                        Role.UNIFORM,
                        slot,
                        real(),
                        _ -> element(UNIFORMS, slot).daload().conversion(TypeKind.DOUBLE, real()));
            case SEED_LOW, SEED_HIGH ->
                define(
                        Role.SEED,
                        slot,
                        TypeKind.LONG,
                        _ -> element(POINTERS, slot)
                                .laload()
                                .lload(COUNTER)
                                .invokestatic(NOISE, "seed", MethodTypeDesc.of(CD_long, CD_long, CD_long)));
            default -> {}
        }
    }

    void beforeLoop() {
        out.lload(SCRATCH).loadConstant(ADDRESS_MASK).land().lstore(SCRATCH);
        out.iconst_0().istore(ELEMENT);
    }

    void beginTurn() {
        elementTimes(precision.bytes()).lstore(ELEMENT_BYTES);
    }

    /** Pushes the value of an invariant as a primitive. */
    void invariant(Instruction step) {
        long bits = step.immediate();
        boolean single = precision == Precision.FLOAT;
        switch (step.code()) {
            case CONSTANT -> {
                if (single) {
                    out.loadConstant(Float.intBitsToFloat((int) bits));
                } else {
                    out.loadConstant(Double.longBitsToDouble(bits));
                }
            }
            case INTEGER -> out.loadConstant(bits).conversion(TypeKind.LONG, integer());
            case UNIFORM -> out.loadLocal(real(), local(Role.UNIFORM, step.slot()));
            case SEED_LOW -> lowHalf(out.lload(local(Role.SEED, step.slot())));
            default ->
                out.lload(local(Role.SEED, step.slot()))
                        .loadConstant(Integer.SIZE)
                        .lushr()
                        .conversion(TypeKind.LONG, integer());
        }
    }

    /** Pushes the low half of the counter of {@link #ELEMENT}. */
    void counter() {
        lowHalf(out.lload(COUNTER).iload(ELEMENT).i2l().ladd());
    }

    void lowHalf(CodeBuilder withLongOnStack) {
        withLongOnStack.loadConstant(0xffffffffL).land().conversion(TypeKind.LONG, integer());
    }

    CodeBuilder allMemory() {
        return out.getstatic(ClassDesc.of(Memory.class.getName()), "ALL", SEGMENT);
    }

    /** Pushes the address that the instruction reads or writes for {@link #ELEMENT}. */
    void address(Instruction step) {
        switch (step.code()) {
            case LOAD, STORE ->
                out.lload(local(Role.STREAM, step.slot())).lload(ELEMENT_BYTES).ladd();
            case SPILL, RELOAD ->
                out.lload(SCRATCH)
                        .lload(ELEMENT_BYTES)
                        .ladd()
                        .loadConstant((long) step.slot() * chunk * precision.bytes())
                        .ladd();
            default -> {
                pointerAndIndex(step);
                out.loadConstant((long) precision.bytes())
                        .lmul()
                        .ladd()
                        .loadConstant(ADDRESS_MASK)
                        .land();
            }
        }
    }

    /** Pushes both longs of a gathered access. Each index is read once for each element. */
    void pointerAndIndex(Instruction step) {
        define(Role.INDEX, step.indexSlot(), TypeKind.LONG, _ -> {
            allMemory();
            ScalarEmitter.layout(out, TypeKind.LONG).lload(local(Role.INDICES, step.indexSlot()));
            elementTimes(Long.BYTES).ladd();
            ScalarEmitter.get(out, TypeKind.LONG);
        });
        out.lload(local(Role.POINTER, step.slot())).lload(local(Role.INDEX, step.indexSlot()));
    }

    private CodeBuilder elementTimes(long bytes) {
        return out.iload(ELEMENT)
                .loadConstant(Loop.MAX_COUNT - 1)
                .iand()
                .i2l()
                .loadConstant(bytes)
                .lmul();
    }

    private void firstAddress(int slot, long bytes) {
        element(POINTERS, slot)
                .laload()
                .lload(OFFSET)
                .loadConstant(bytes)
                .lmul()
                .ladd();
        out.loadConstant(ADDRESS_MASK).land();
    }

    private CodeBuilder element(int array, int slot) {
        return out.aload(array).loadConstant(slot);
    }

    private void define(Role role, int slot, TypeKind kind, Consumer<CodeBuilder> value) {
        if (locals.putIfAbsent(new Local(role, slot), nextLocal) == null) {
            nextLocal += kind.slotSize();
            value.accept(out);
            out.storeLocal(kind, local(role, slot));
        }
    }

    private int local(Role role, int slot) {
        return Objects.requireNonNull(locals.get(new Local(role, slot)));
    }
}
