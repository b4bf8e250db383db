package org.lbw.kernel.internal;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;

/** Native memory by address. */
final class Memory {
    /** As a constant, its bounds, owner and lifetime cost compiled code nothing. */
    static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    static final ByteOrder ORDER = ByteOrder.nativeOrder();

    private Memory() {}
}
