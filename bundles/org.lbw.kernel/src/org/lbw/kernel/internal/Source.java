package org.lbw.kernel.internal;

/**
 * Where element k of a {@link Kernel#run call} finds the value of a symbol. Below, size is the size of one value in the
 * kernel's precision, and index is the long at {@code pointers[indexPointer] + 8*(offset + k)}.
 */
public sealed interface Source {
    /** The memory at {@code pointers[pointer] + size*(offset + k)}. */
    record Stream(int pointer) implements Source, Target {}

    /** The memory at {@code pointers[pointer] + size*index}. */
    record Gathered(int pointer, int indexPointer) implements Source, Target {}

    /** {@code uniforms[slot]}, rounded to the precision. */
    record Uniform(int slot) implements Source {}

    /** {@code first + k}, which is exact in either precision below 2^24. */
    record Position() implements Source {}

    /** Uniform in (0, 1): a pure function of the key {@code pointers[keyPointer]} and of {@code counter + k}. */
    record Random(int keyPointer) implements Source {}

    /** The same function as {@link Random}, with the index as the counter. */
    record GatheredRandom(int keyPointer, int indexPointer) implements Source {}
}
