package org.lbw.kernel.internal;

/**
 * The instructions that every back end implements. A value is a word of 32 or 64 bits, as the precision has it, which
 * each instruction reads as a real or as an integer.
 */
enum Code {
    /** The immediate holds the bits. */
    CONSTANT(Group.INVARIANT, false),
    INTEGER(Group.INVARIANT, true),
    UNIFORM(Group.INVARIANT, false),
    /** The low and the high 32 bits of {@link Noise#seed}. */
    SEED_LOW(Group.INVARIANT, true),
    SEED_HIGH(Group.INVARIANT, true),
    POSITION(Group.ELEMENT, false),
    /** The low 32 bits of the element's counter. */
    COUNTER(Group.ELEMENT, true),
    LOAD(Group.READ, false),
    GATHER(Group.READ, false),
    GATHER_RANDOM(Group.READ, false),
    STORE(Group.WRITE, false),
    SCATTER(Group.WRITE, false),
    /** Pass a value from one loop of a cut program to a later one. The immediate is its place in the scratch memory. */
    SPILL(Group.WRITE, false),
    RELOAD(Group.READ, false),
    NEGATE(Group.ARITHMETIC, false),
    ABS(Group.ARITHMETIC, false),
    SQRT(Group.ARITHMETIC, false),
    ADD(Group.ARITHMETIC, false),
    SUBTRACT(Group.ARITHMETIC, false),
    MULTIPLY(Group.ARITHMETIC, false),
    DIVIDE(Group.ARITHMETIC, false),
    MIN(Group.ARITHMETIC, false),
    MAX(Group.ARITHMETIC, false),
    FMA(Group.ARITHMETIC, false),
    /** The value of the instruction's table. It stands in scalar loops only. */
    LOOKUP(Group.LOOKUP, false),
    /** Compare the first two operands, and give the third if the comparison holds, else the fourth. */
    IF_LESS(Group.CHOICE, false),
    IF_AT_MOST(Group.CHOICE, false),
    IF_EQUAL(Group.CHOICE, false),
    AND(Group.BITS, true),
    OR(Group.BITS, true),
    XOR(Group.BITS, true),
    INTEGER_ADD(Group.BITS, true),
    INTEGER_SUBTRACT(Group.BITS, true),
    /** The product modulo 2^32 of two numbers below 2^32. */
    MULTIPLY_32(Group.BITS, true),
    /** Shift by the immediate, filling with zeros. */
    SHIFT_LEFT(Group.BITS, true),
    SHIFT_RIGHT(Group.BITS, true);

    enum Group {
        /** The same for all elements of a call. */
        INVARIANT,
        ELEMENT,
        READ,
        WRITE,
        ARITHMETIC,
        LOOKUP,
        CHOICE,
        BITS
    }

    private final Group group;
    private final boolean integer;

    Code(Group group, boolean integer) {
        this.group = group;
        this.integer = integer;
    }

    Group group() {
        return group;
    }

    /** Whether the operands and the result are integers. */
    boolean isInteger() {
        return integer;
    }

    boolean isGathered() {
        return this == GATHER || this == GATHER_RANDOM || this == SCATTER;
    }

    /** Whether {@link Instruction#slot} is a place in the call's pointers. */
    boolean hasPointer() {
        return isGathered() || this == LOAD || this == STORE || this == SEED_LOW || this == SEED_HIGH;
    }
}
