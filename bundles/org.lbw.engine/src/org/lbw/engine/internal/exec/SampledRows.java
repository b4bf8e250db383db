package org.lbw.engine.internal.exec;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import org.lbw.engine.CellBox;
import org.lbw.engine.internal.ranks.Part;
import org.lbw.engine.internal.ranks.Partition;

/** The rows of a box that are a multiple of a stride from its first. They are numbered from 0 along y and z. */
record SampledRows(CellBox box, int stride) {
    int size(int axis) {
        return Math.ceilDiv(box.size(axis), stride);
    }

    int index(int axis, int number) {
        return box.from().get(axis) + number * stride;
    }

    /** The numbers of those that lie in a part of the lattice. */
    Part within(Part part) {
        return new Part(
                firstFrom(1, part.fromY()),
                firstFrom(1, part.toY()),
                firstFrom(2, part.fromZ()),
                firstFrom(2, part.toZ()));
    }

    private int firstFrom(int axis, int index) {
        return Math.clamp(Math.ceilDiv(index - box.from().get(axis), stride), 0, size(axis));
    }

    /** Collective: joins the samples of each rank's rows. Only the leader gets any. */
    double[] gather(double[] own, Partition partition) {
        if (partition.ranks().size() == 1) {
            return own;
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(own.length, Double.BYTES));
        bytes.asDoubleBuffer().put(own);
        List<byte[]> shares = partition.ranks().gather(bytes.array());
        double[] all = new double[shares.isEmpty() ? 0 : Math.toIntExact((long) size(0) * size(1) * size(2))];
        for (int rank = 0; rank < shares.size(); rank++) {
            DoubleBuffer share = ByteBuffer.wrap(shares.get(rank)).asDoubleBuffer();
            within(partition.parts().get(rank))
                    .forEachRow((j, k) -> share.get(all, (j + k * size(1)) * size(0), size(0)));
        }
        return all;
    }
}
