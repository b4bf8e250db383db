package org.lbw.engine.internal.exec;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lbw.engine.Cell;
import org.lbw.engine.CellBox;
import org.lbw.engine.Grid;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.ranks.Part;
import org.lbw.engine.internal.ranks.Stretch;
import org.lbw.engine.internal.run.CellArray;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;

/** Writes {@link CellArray}s. Each rank evaluates and writes its own rows, a few megabytes at a time. */
record ArrayWriter(Lattice lattice, Measurer measurer) {
    private static final int BOX_CELLS = 1 << 17;

    /** Collective. */
    void write(List<CellArray> arrays, WritableByteChannel out) throws IOException {
        List<ArrayGroup> groups = ArrayGroup.of(arrays, lattice.grid().cells());
        groups.forEach(group -> measurer.fetchBorders(group.components()));
        Stretch.write(
                lattice.ranks(), out, arrays.stream().mapToLong(this::bytes).sum(), stretch -> {
                    long offset = 0;
                    for (ArrayGroup group : groups) {
                        offset = write(group, stretch, offset);
                    }
                });
    }

    /** Tells where the group ends. */
    private long write(ArrayGroup group, Stretch stretch, long start) {
        List<Expr> all = group.components();
        Function<CellBox, double[][]> fresh = box -> all.isEmpty() ? new double[0][] : measurer.sampleOwn(all, box, 1);
        Map<CellBox, double[][]> kept = new HashMap<>();
        Function<CellBox, double[][]> samples =
                group.arrays().size() == 1 ? fresh : box -> kept.computeIfAbsent(box, fresh);
        long offset = start;
        int next = 0;
        for (CellArray array : group.arrays()) {
            if (lattice.ranks().isLeader()) {
                stretch.move(offset, MemorySegment.ofBuffer(array.prefix()));
            }
            int first = next;
            writeOwn(
                    array,
                    samples.andThen(values -> Arrays.copyOfRange(
                            values, first, first + array.components().size())),
                    stretch,
                    offset + array.prefix().remaining());
            next += array.components().size();
            offset += bytes(array);
        }
        return offset;
    }

    private long bytes(CellArray array) {
        return array.prefix().remaining() + lattice.grid().cells() * array.entryBytes(lattice.precision());
    }

    private void writeOwn(CellArray array, Function<CellBox, double[][]> samples, Stretch stretch, long start) {
        Part own = lattice.partition().own();
        int nx = lattice.grid().nx();
        int height = Math.max(1, BOX_CELLS / nx);
        int depth = Math.max(1, height / Math.max(1, own.size(1)));
        for (long z = own.fromZ(); z < own.toZ(); z += depth) {
            for (long y = own.fromY(); y < own.toY(); y += height) {
                for (long x = 0; x < nx; x += BOX_CELLS) {
                    Cell to = new Cell((int) Math.min(x + BOX_CELLS, nx), (int) Math.min(y + height, own.toY()), (int)
                            Math.min(z + depth, own.toZ()));
                    CellBox box = new CellBox(new Cell((int) x, (int) y, (int) z), to);
                    writeBox(array, box, samples.apply(box), stretch, start);
                }
            }
        }
    }

    private void writeBox(CellArray array, CellBox box, double[][] values, Stretch stretch, long start) {
        Grid grid = lattice.grid();

        int entryBytes = array.entryBytes(lattice.precision());
        ByteBuffer row = ByteBuffer.allocate(box.size(0) * entryBytes).order(ByteOrder.LITTLE_ENDIAN);
        int sample = 0;
        for (int z = box.from().z(); z < box.to().z(); z++) {
            for (int y = box.from().y(); y < box.to().y(); y++) {
                short[] regions = lattice.regions().row(y, z);
                row.clear();
                for (int x = box.from().x(); x < box.to().x(); x++) {
                    putEntry(row, array.width(), values, sample++, regions[x] == Regions.OPEN);
                }
                long cell = box.from().x() + grid.nx() * (y + (long) grid.ny() * z);
                stretch.move(start + cell * entryBytes, MemorySegment.ofArray(row.array()));
            }
        }
    }

    private void putEntry(ByteBuffer row, int width, double[][] values, int sample, boolean isOpen) {
        if (values.length == 0) {
            row.put((byte) (isOpen ? 0 : 1));
            return;
        }
        for (int component = 0; component < width; component++) {
            double value = isOpen && component < values.length ? values[component][sample] : 0;
            if (lattice.precision() == Precision.FLOAT) {
                row.putFloat((float) value);
            } else {
                row.putDouble(value);
            }
        }
    }
}
