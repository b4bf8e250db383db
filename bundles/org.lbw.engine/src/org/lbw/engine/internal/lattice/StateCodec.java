package org.lbw.engine.internal.lattice;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.VelocitySet;
import org.lbw.engine.internal.ranks.Rows;
import org.lbw.engine.internal.ranks.Stretch;
import org.lbw.engine.internal.scheme.Inventory;
import org.lbw.engine.internal.scheme.Work;

/**
 * A lattice's state as little-endian bytes: the format, 2; the scheme's upgrades (a count, then the hash code of each
 * name), which format 1 lacks; more ints (bytes per value, nx, ny, nz, and the numbers of globals, fields and
 * directions); the step count; the globals; the painted cells (a count, then x, y, z and region of each); each field;
 * and each direction of each set of populations. Values are in rows along x. A direction covers the domain and the
 * layers into which it has just streamed, which hold what the walls received.
 *
 * <p>Writing and reading are collective. Each rank writes the rows that it owns, and reads those that it holds.
 */
public final class StateCodec {
    private static final int FORMAT = 2;

    /** Stands for the address of an array that the scheme no longer has. */
    private static final long DROPPED = 0;

    private final Lattice lattice;

    public StateCodec(Lattice lattice) {
        this.lattice = lattice;
    }

    /** The values of a field or a direction, which reach so far beyond the domain. */
    private record Array(long address, Offset beyond) {}

    public void write(WritableByteChannel out) throws IOException {
        lattice.borders()
                .update(
                        lattice.scheme().storage().populations(),
                        2 * lattice.partition().halo());
        Set<String> upgrades = lattice.scheme().programs().upgrades().keySet();
        MemorySegment start = MemorySegment.ofBuffer(start(upgrades));
        List<Array> arrays = arrays(upgrades);
        Stretch.write(lattice.ranks(), out, start.byteSize() + bytes(arrays), stretch -> {
            if (lattice.ranks().isLeader()) {
                stretch.move(0, start);
            }
            move(arrays, new Rows(lattice.partition().own(), 0, lattice.grid()), stretch, start.byteSize());
        });
    }

    /** All that comes before the arrays. It is the same on every rank. */
    private ByteBuffer start(Set<String> upgrades) {
        int[] header = header(upgrades);
        Map<Cell, Integer> painted = lattice.regions().painted();
        ByteBuffer buffer = ByteBuffer.allocate(
                        Math.toIntExact(Integer.BYTES * (3 + upgrades.size() + header.length + 4L * painted.size())
                                + Long.BYTES * (1L + lattice.globals().length)))
                .order(ByteOrder.LITTLE_ENDIAN);
        buffer.putInt(FORMAT).putInt(upgrades.size());
        upgrades.forEach(name -> buffer.putInt(name.hashCode()));
        Arrays.stream(header).forEach(buffer::putInt);
        buffer.putLong(lattice.step());
        Arrays.stream(lattice.globals()).forEach(buffer::putDouble);
        buffer.putInt(painted.size());
        painted.forEach((cell, region) ->
                buffer.putInt(cell.x()).putInt(cell.y()).putInt(cell.z()).putInt(region));
        return buffer.flip();
    }

    /** Gives the work of the upgrades that the state lacks, which is still to be done. */
    public List<List<Work>> read(ReadableByteChannel in) throws IOException {
        Set<String> upgrades = readUpgrades(in);
        for (int expected : header(upgrades)) {
            if (next(in, Integer.BYTES).getInt() != expected) {
                throw misfit();
            }
        }
        lattice.setStep(next(in, Long.BYTES).getLong());
        for (Inventory.Saved<Global> global : saved(Global.class, upgrades)) {
            double value = next(in, Double.BYTES).getDouble();
            if (global.isKept()) {
                lattice.globals()[lattice.slot(global.item())] = value;
            }
        }
        lattice.regions().reset();
        for (int left = next(in, Integer.BYTES).getInt(); left > 0; left--) {
            ByteBuffer entry = next(in, 4 * Integer.BYTES);
            Cell cell = new Cell(entry.getInt(), entry.getInt(), entry.getInt());
            int region = entry.getInt();
            if (!lattice.grid().contains(cell) || region < 0 || region > Short.MAX_VALUE) {
                throw new IOException("the saved state has a drawn wall that does not fit the lattice: " + cell);
            }
            lattice.regions().paint(cell, region);
        }
        lattice.scheme().storage().populations().forEach(lattice.borders()::written);
        List<Array> arrays = arrays(upgrades);
        Stretch.read(lattice.ranks(), in, bytes(arrays), stretch -> move(arrays, lattice.held(), stretch, 0));
        Map<String, List<Work>> lacking =
                new LinkedHashMap<>(lattice.scheme().programs().upgrades());
        lacking.keySet().removeAll(upgrades);
        return List.copyOf(lacking.values());
    }

    private Set<String> readUpgrades(ReadableByteChannel in) throws IOException {
        int format = next(in, Integer.BYTES).getInt();
        if (format < 1 || format > FORMAT) {
            throw misfit();
        }
        Set<String> upgrades = new HashSet<>();
        for (int left = format == 1 ? 0 : next(in, Integer.BYTES).getInt(); left > 0; left--) {
            int hash = next(in, Integer.BYTES).getInt();
            upgrades.add(lattice.scheme().programs().upgrades().keySet().stream()
                    .filter(name -> name.hashCode() == hash)
                    .findFirst()
                    .orElseThrow(StateCodec::misfit));
        }
        return upgrades;
    }

    private static IOException misfit() {
        return new IOException("the saved state is that of another lattice, precision, scheme or version");
    }

    private <T> List<Inventory.Saved<T>> saved(Class<T> kind, Set<String> upgrades) {
        return lattice.scheme().storage().inventory().saved(kind, upgrades);
    }

    private int[] header(Set<String> upgrades) {
        Grid grid = lattice.grid();
        return new int[] {
            lattice.precision().bytes(),
            grid.nx(),
            grid.ny(),
            grid.nz(),
            saved(Global.class, upgrades).size(),
            saved(Field.class, upgrades).size(),
            saved(Populations.class, upgrades).stream()
                    .mapToInt(saved -> saved.item().set().size())
                    .sum()
        };
    }

    private List<Array> arrays(Set<String> upgrades) {
        List<Array> arrays = new ArrayList<>();
        for (Inventory.Saved<Field> field : saved(Field.class, upgrades)) {
            arrays.add(new Array(field.isKept() ? lattice.array(field.item()) : DROPPED, Offset.ZERO));
        }
        for (Inventory.Saved<Populations> populations : saved(Populations.class, upgrades)) {
            VelocitySet set = populations.item().set();
            for (int i = 0; i < set.size(); i++) {
                arrays.add(new Array(
                        populations.isKept()
                                ? lattice.arrays(populations.item()).arrived(i)
                                : DROPPED,
                        set.velocity(i)));
            }
        }
        return arrays;
    }

    private long bytes(List<Array> arrays) {
        return arrays.stream()
                .mapToLong(array -> rowBytes(array)
                        * (lattice.grid().ny() + Math.abs(array.beyond().y()))
                        * (lattice.grid().nz() + Math.abs(array.beyond().z())))
                .sum();
    }

    private long rowBytes(Array array) {
        return ((long) lattice.grid().nx() + Math.abs(array.beyond().x()))
                * lattice.precision().bytes();
    }

    /** Moves these rows of each array. A row beyond the domain goes with the nearest one inside. */
    private void move(List<Array> arrays, Rows rows, Stretch stretch, long start) {
        long offset = start;
        for (Array array : arrays) {
            Offset beyond = array.beyond();
            long rowBytes = rowBytes(array);
            long height = lattice.grid().ny() + Math.abs(beyond.y());
            int[] ys = indices(rows, 1, beyond.y());
            for (int z : indices(rows, 2, beyond.z())) {
                for (int y : ys) {
                    long at =
                            offset + rowBytes * (y - Math.min(0, beyond.y()) + height * (z - Math.min(0, beyond.z())));
                    long index = lattice.layout().index(Math.min(0, beyond.x()), y, z);
                    if (array.address() == DROPPED) {
                        stretch.skip(at, rowBytes);
                    } else {
                        stretch.move(
                                at,
                                Memory.segment(
                                        array.address()
                                                + index * lattice.precision().bytes(),
                                        rowBytes));
                    }
                }
            }
            offset += bytes(List.of(array));
        }
    }

    private int[] indices(Rows rows, int axis, int beyond) {
        int size = lattice.grid().size(axis);
        return IntStream.range(Math.min(0, beyond), size + Math.max(0, beyond))
                .filter(index -> rows.has(axis, Math.clamp(index, 0, size - 1)))
                .toArray();
    }

    /** The next so many bytes of the leader's channel. If that fails, all ranks fail. */
    private ByteBuffer next(ReadableByteChannel in, int bytes) throws IOException {
        ByteBuffer read = ByteBuffer.allocate(lattice.ranks().isLeader() ? bytes : 0);
        try {
            while (read.hasRemaining()) {
                if (in.read(read) < 0) {
                    throw new EOFException(Stretch.CUT_SHORT);
                }
            }
        } catch (IOException failure) {
            lattice.ranks().broadcast(new byte[0]);
            throw failure;
        }
        byte[] shared = lattice.ranks().broadcast(read.array());
        if (shared.length != bytes) {
            throw new IOException("the leader could not read the saved state");
        }
        return ByteBuffer.wrap(shared).order(ByteOrder.LITTLE_ENDIAN);
    }
}
