package org.lbw.engine.internal.ranks;

import java.io.IOException;
import java.lang.foreign.MemorySegment;

/** A file that all ranks have open, and in which each reads or writes by itself. The memory must be native. */
public interface SharedFile extends AutoCloseable {
    /** What a file is opened for. */
    enum Use {
        READ,
        WRITE,
        /** Closing waits until the bytes are on the disk itself. */
        WRITE_DURABLY
    }

    /** Reads or writes all of these bytes, as the file's use is. */
    void transfer(long position, MemorySegment memory) throws IOException;

    /** Collective. */
    @Override
    void close() throws IOException;
}
