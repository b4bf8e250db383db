package org.lbw.engine.internal.ranks;

import java.util.List;

/** A process that has no others. */
final class Alone implements Ranks {
    @Override
    public int rank() {
        return 0;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public byte[] broadcast(byte[] bytes) {
        return bytes;
    }

    @Override
    public List<byte[]> gather(byte[] bytes) {
        return List.of(bytes);
    }

    @Override
    public void sum(long[] values) {}

    @Override
    public void max(long[] values) {}

    @Override
    public Transfer start(List<Block> sends, List<Block> receives) {
        return Transfer.NONE;
    }

    @Override
    public void abandon() {}
}
